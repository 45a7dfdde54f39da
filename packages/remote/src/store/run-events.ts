import { invalid, type RunInfo } from '@meanwhile/core/internal'

interface EventOf<Type, Status = undefined, EndedAt = undefined> extends RunInfo {
  readonly type: Type
  readonly job: string
  /** How often the run has been started. It is 0 for one that ended while it waited. */
  readonly attempt: number
  /** When the run was accepted. Each time is in milliseconds since 1970. */
  readonly createdAt: number
  /** When this attempt, or the last one, started. */
  readonly startedAt: number | undefined
  /** When the run ended, or its attempt was interrupted. */
  readonly endedAt: EndedAt
  readonly status: Status
  /** Whole, with its stack. An interruption has none if it was a hand-over. */
  readonly error: Error | undefined
}

/** `interrupted` says that an attempt is over, and the run waits for another. */
export type RunEvent =
  | EventOf<'started'>
  | EventOf<'interrupted', undefined, number>
  | EventOf<'ended', 'completed' | 'cancelled' | 'failed', number>

export type OnRun = (event: RunEvent) => void

/** Checks the option `onRun`, and gives a way to call it that cannot throw. */
export function listenerOf(onRun: OnRun | undefined): OnRun | undefined {
  if (onRun === undefined) return
  if (typeof onRun !== 'function') throw invalid('onRun', 'a function')
  return (event) => void new Promise((resolve) => resolve(onRun(event))).catch(console.error)
}
