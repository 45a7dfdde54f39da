import { invalid, type RunInfo } from '@meanwhile/core/internal'
import { within } from './within.js'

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

/** How long a close waits for `onRun`, which may hang, or await that very close. */
const CLOSING_MS = 10_000

/** The option `onRun`, and its calls that are under way. */
export interface RunListener {
  /** Resolves once `onRun` has dealt with the event, or has failed to. */
  tell(event: RunEvent): Promise<void>
  /** For a close. */
  drain(): Promise<void>
}

/** Checks the option `onRun`. */
export function listenerOf(onRun: OnRun | undefined): RunListener | undefined {
  if (onRun === undefined) return
  if (typeof onRun !== 'function') throw invalid('onRun', 'a function')
  const calls = new Set<Promise<void>>()
  return {
    tell(event) {
      const call = new Promise<void>((resolve) => resolve(onRun(event)))
        .catch(console.error)
        .finally(() => calls.delete(call))
      calls.add(call)
      return call
    },
    async drain() {
      await within(CLOSING_MS, Promise.all(calls))
      if (calls.size) console.error(`A close has stopped waiting for onRun after ${CLOSING_MS} ms.`)
    },
  }
}
