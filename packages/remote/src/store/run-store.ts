// The seam between the HTTP handler and the place where runs are kept and done. Stored state is the
// truth: a watcher is only woken, and then reads. Every id is looked up under its owner alone.
import type { LaunchOptions } from '@meanwhile/core'
import type { RunSummary, TraceContext } from '@meanwhile/core/internal'
import type { Encoded, End, RunState, StoredDownload, Toggles } from '../wire/messages.js'
import type { RunLimits } from './hosted-run.js'
import type { RunListener } from './run-events.js'

export interface RunName {
  readonly owner: string
  readonly id: string
}

/** What a run needs to know of files, on a server that has a store for them. */
export interface FilesOrder {
  readonly limits: { readonly files: number; readonly runs: number }
  /** It is there if the input has stored files, which carry this `seal`. */
  readonly upload?: { readonly size: number; readonly seal: string } | undefined
}

/**
 * How far a run is from being forgotten. An `unlisted` one was replaced or reset, and of one that is
 * `gone` only the id is still known. An `unknown` one has not begun, or is long gone. Of a `foreign` one
 * this deployment has never heard, so its files may be another's.
 */
export type Stage = 'foreign' | 'unknown' | 'active' | 'ended' | 'unlisted' | 'gone'

export interface RunFacts {
  readonly id: string
  readonly job: string
  readonly key: string | undefined
  /** When it was accepted, in milliseconds since 1970. */
  readonly createdAt: number
  /** When its job started. Undefined while it waits. */
  readonly startedAt: number | undefined
}

export interface NewRun extends RunName {
  readonly job: string
  readonly key: string | undefined
  /** Decoded and valid. */
  readonly input: unknown
  /** About how many bytes the input holds. */
  readonly size: number
  readonly options: LaunchOptions
  readonly files: FilesOrder | undefined
  readonly trace: TraceContext | undefined
  readonly title: string | undefined
  readonly wantsChunks: boolean
  readonly toggles: Toggles
  /** When it was first sent, if that try may have arrived. By this machine's `Date.now()`. */
  readonly firstSentAt: number | undefined
}

/** An error in `end` is whole. It is for the handler to keep back what a client may not see. */
export interface StoredRun extends RunState {
  readonly job: string
  /** More chunks wait than were given, so nothing that comes after them is given either. */
  readonly hasMore: boolean
}

/** An error that is larger is not kept for a list, which then says only that the job failed. */
export const MAX_LISTED_ERROR = 16_000

/** A run that has waited for less time is not said to wait, or each quick run would flash a place. */
export const TURN_MS = 300

/** A run with a title. Its error is whole, as that of a `StoredRun` is. */
export interface StoredSummary extends Omit<RunSummary, 'end'> {
  readonly end?:
    | {
        readonly status: End['status']
        readonly error?: Encoded | undefined
        readonly downloads?: StoredDownload[] | undefined
      }
    | undefined
}

/** Each owner's runs that have a title. An ended one stays for `keepEnded`, even if the run itself goes. */
export interface RunLists {
  /** Gives `MAX_LISTED` active runs at most, and as many ended ones. It keeps no run from being abandoned. */
  read(owner: string): Promise<StoredSummary[]>
  /** Calls `wake` when a run joins the list or is dismissed. That holds from a read until two heartbeats later. */
  watch(owner: string, wake: () => void): () => void
  dismiss(name: RunName): Promise<void>
}

export interface StoreSettings {
  readonly limits: RunLimits & { runs: number; running: number; memory: number; keepEnded: number }
  readonly abandonAfter: number
  readonly heartbeat: number
  /** How often a run of each job may be started, where that is not once. */
  readonly attempts: ReadonlyMap<string, number>
  /** Is to hear once of each run that has failed. */
  readonly failed: (error: Error, run: RunName & { job: string }) => void
  readonly onRun: RunListener | undefined
}

/** What a queue knows of its files. Another deployment may have a queue of the same name, and share the store. */
export interface QueueScope {
  /** Sets its files apart from those of other queues and pools. */
  readonly name: string
  /** @param isOwn Notes that the run's files are this deployment's, so that it is not `foreign`. */
  stageOf(runDigest: string, isOwn?: boolean): Promise<Stage>
  /** Lets go of the notes of runs whose stage nobody has asked for in so long. */
  forgetIdle(ms: number): Promise<unknown>
}

/** What a queue gives to `serveJobs`. */
export interface QueueSide {
  /** The queue's own options, which hold where the handler names none. */
  readonly defaults: { abandonAfter: number; limits: Partial<StoreSettings['limits']> }
  readonly scope: QueueScope
  open(settings: StoreSettings): RunStore
}

export type Answer = { value: unknown } | { error: Error }

/**
 * Each write may come twice, or late. One that names no known run does nothing, but for an early cancel.
 * Calls take effect in the order in which they are made. A store that is out of reach rejects with
 * `UNREACHABLE`, and a start that rejects so has started nothing.
 */
export interface RunStore {
  readonly lists: RunLists
  /** Does nothing if the id is known. A refusal is stored as the run's end, or thrown if there is no room. */
  start(run: NewRun): Promise<void>
  /** Whether a start with this id would do nothing. */
  has(name: RunName): Promise<boolean>
  /** The id of the run with this key, active or recently ended. */
  find(owner: string, job: string, key: string): Promise<string | undefined>
  /**
   * Gives the chunks from number `from` on, or as many as make one piece.
   *
   * @param most If the run holds more bytes, a store that is elsewhere may give only `job` and `hasMore`.
   */
  read(name: RunName, from: number, most?: number): Promise<StoredRun | undefined>
  /** Calls `wake` whenever there may be news. While watched, a run is not abandoned. Gives a way to stop. */
  watch(name: RunName, wake: () => void): () => void
  /** @param isEarly If the run is not known yet, it never starts. */
  cancel(name: RunName, forceAfter: number, isEarly: boolean): Promise<void>
  toggle(name: RunName, toggles: Toggles): Promise<void>
  /** The caller of a run without a key has no more need of its first `count` chunks. */
  taken(name: RunName, count: number): Promise<void>
  answer(name: RunName, number: number, answer: Answer): Promise<void>
  /**
   * Does nothing while the run is active. Says whether files of it may now go.
   *
   * @param isUnread Then a run without a key goes though it has downloads.
   */
  forget(name: RunName, isUnread?: boolean): Promise<boolean>
  /** In the order in which they were accepted. */
  active(owner: string): Promise<RunFacts[]>
  /** Takes the digest of a run's name, which is all that a store of files knows. */
  stageOf(runDigest: string): Promise<Stage>
  /** Resolves once no run depends on this process. Those that are left after `cancelAfter` are stopped. */
  drain(cancelAfter: number): Promise<void>
}
