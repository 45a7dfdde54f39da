// What `lasting` keeps in IndexedDB. It outlives a deploy, so a change of its meaning needs a new
// VERSION, and every earlier one must still be read. `docs/architecture.md` describes it.
import type { LaunchOptions, Progress } from '../seams/job.js'
import type { PackedError } from '../values/error-codec.js'

export const RUNS_DATABASE = 'meanwhile'
export const INPUTS_DATABASE = 'meanwhile inputs'
export const VERSION = 1

/** All of a run but its values. */
export interface RunRecord {
  readonly id: string
  /** The name of its job and its key, as JSON. */
  readonly address: string
  readonly options: Pick<LaunchOptions, 'priority' | 'timeout' | 'forceAfter' | 'affinity'>
  /** A run is listed for as long as it has one. */
  title?: string | undefined
  readonly startedAt?: number
  /** Who was signed in as the run started, once a list with a server has found that out. */
  owner?: string
  /** How it ended, once a list has found no error and no download there. It spares other lists the result. */
  listedEnd?: { status: StoredEnd['status'] }
  readonly expireAfter: number
  expiresAt: number
  /** A newer run has its address. */
  isReplaced: boolean
  isEnded: boolean
  /** Only the tab that raised it last may write what the job does. */
  attempt: number
  deaths: number
  spentMs: number
  /** Counts pauses and resumes. An odd one is a pause. */
  toggles: number
  /** The `toggles` after which the job came to rest. */
  restedAt: number
  cancel?: { forceAfter: number }
  isStarted: boolean
  progress?: Progress | undefined
  hasSave: boolean
  /** How many a reader may have. Later ones may be stored already, and wait for a save. */
  chunks: number
  /** The number of its latest question, and whether each open one has its answer. */
  asked: number
  open: Record<number, 'asked' | 'answered'>
}

/** A list of chunks goes by the count of chunks up to its last. */
export type ValueName = 'save' | 'end' | `${'question' | 'answer'} ${number}` | number

export type StoredAnswer = { value: unknown } | { error: PackedError }

export type StoredEnd =
  { status: 'completed' | 'cancelled'; result: unknown } | { status: 'failed'; error: PackedError }
