// What a list of runs is told by the places where runs are kept. A server sends these shapes as JSON,
// so they are part of its wire.
import type { Progress, Waiting } from './job.js'

/** A list holds this many active runs, the oldest, and this many ended ones, the newest. */
export const MAX_LISTED = 200

/** A page watches its list as it does a run, under this id. */
export const LIST_ID = 'list'

export interface ListedError {
  readonly name: string
  readonly message: string
  /** Only the library's own errors have it here. */
  readonly code?: string | undefined
  readonly reason?: string | undefined
}

export interface SummaryEnd<Failure = ListedError> {
  readonly status: 'completed' | 'cancelled' | 'failed'
  readonly error?: Failure | undefined
  readonly downloads?: { name: string; type: string; size: number; url: string }[] | undefined
}

/** All that a list knows of a run. It has no input, chunk or result. */
export interface RunSummary<Failure = ListedError> {
  readonly id: string
  readonly title: string
  readonly job: string
  readonly key?: string | undefined
  readonly startedAt: number
  readonly isStarted?: boolean | undefined
  readonly progress?: Progress | undefined
  readonly waiting?: Waiting | undefined
  /** Counts pauses and resumes. An odd one is a pause. */
  readonly toggles: number
  readonly isAtRest?: boolean | undefined
  readonly isCancelled?: boolean | undefined
  readonly end?: SummaryEnd<Failure> | undefined
}

export interface ListUpdate {
  /** What earlier updates said no longer holds. */
  readonly isWhole: boolean
  /** Those that are new or have changed, oldest first. */
  readonly runs: RunSummary[]
  /** The ids of those that have left. */
  readonly gone: string[]
}
