// What a run's keeper and its save point say to each other.
import { MeanwhileError } from '../errors/errors.js'

/** The two headers of W3C Trace Context, in the form that OpenTelemetry's `propagation.extract` takes. */
export type TraceContext = { readonly traceparent: string; readonly tracestate?: string }

/** Which run a job is doing. */
export interface RunInfo {
  /** The same on every attempt. Behind `serveJobs` the page makes it, so it is unique only for one `owner`. */
  readonly id: string
  /** What `authorize` gave, for a run that came through `serveJobs`. */
  readonly owner: string | undefined
  readonly key: string | undefined
  /** Counts the run's starts from 1, whatever ended the one before. */
  readonly attempt: number
  /** Of the request that started a run through `serveJobs`, if it had one. */
  readonly trace?: TraceContext | undefined
}

/** Without a `value`, it only says that the job has taken a save point. */
export interface Save {
  readonly version: number | string
  readonly value?: unknown
}

/** Goes ahead of the run. */
export interface Brief extends Pick<RunInfo, 'id' | 'attempt'> {
  owner?: string
  key?: string
  trace?: TraceContext
  /** A server or a queue's worker gives it. It has a `seal` if the input has stored files. */
  files?: { seal?: string }
  readonly keepsSaves: boolean
  save?: Save
  /** A reader has had chunks of an earlier attempt. */
  readonly hasChunks: boolean
}

export type Note =
  // The job has taken its save point.
  | { version: Save['version']; isResumed: boolean }
  // A commit is to be answered, in order, with whether it was stored. A save that is sent late does
  // not cover the chunks that the job sent after it.
  | { save: unknown; isCommit: boolean; chunksAfter: number }

export const saveMismatch = (reason: string) =>
  new MeanwhileError(
    'SAVE_MISMATCH',
    `${reason} To start over would repeat chunks that a reader has had. Start a new run.`,
  )
