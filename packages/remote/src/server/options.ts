import type { JobOf, JobSource } from '@meanwhile/core'
import {
  checkClasses,
  checkCount,
  checkDuration,
  checkOptions,
  invalid,
  isObject,
} from '@meanwhile/core/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Files } from '../files/file-store.js'
import type { FilesInside } from '../files/served-files.js'
import { listenerOf, type OnRun } from '../store/run-events.js'
import type { QueueSide } from '../store/run-store.js'
import { isUnreachable } from '../wire/failures.js'
import { isHidden } from './shown-errors.js'
import { traceInHeaders, type TraceOf } from './trace.js'

/** What a server allows. Sizes are in bytes and times in milliseconds, and `Infinity` means no limit. */
export interface Limits {
  /** The body of one request. Binary data takes a third more than its size. Default: 16 MB. */
  body: number
  /** An input or answer once it is decoded. Each item and field adds 200 bytes. Default: 64 MB. */
  decodedSize: number
  /** How deeply an input or answer is nested. Default: 200. */
  depth: number
  /** One owner's active runs, queued ones included. Default: 2,000. */
  runs: number
  /** How many of those may be at work at once. The rest wait. Default: no limit. */
  running?: number
  /** One owner's uploads and downloads, with the option `files`. Default: 5 GB. */
  files?: number
  /** How long an upload may stand still before it is removed. Default: 10 minutes. */
  upload?: number
  /** One owner's open streams: one for each tab that has a run. Default: 50. */
  streams: number
  /** All that one owner's runs hold: inputs, chunks and results. Default: 256 MB. */
  memory: number
  /** The chunks that one run holds. Default: 32 MB. */
  chunkLog: number
  /** How long a run may stay paused, or wait for its chunks to be read. Default: 30 minutes. */
  pause: number
  /** How long a question waits for its answer. Default: 30 minutes. */
  answer: number
  /** How long an ended run with a key or a download can still be found. Default: an hour. */
  keepEnded: number
  /** The longest `timeout`, and that of a run which names none. Default: 24 hours. */
  timeout: number
  /** The range that a client's `priority` is brought into. Default: -10 to 10. */
  priority: readonly [least: number, most: number]
  /** The same for `forceAfter`. A cancel that names none gets the most. Default: 1 s to 60 s. */
  forceAfter: readonly [least: number, most: number]
}

const MINUTE = 60_000

export const DEFAULT_ABANDON_AFTER = MINUTE

const DEFAULT_LIMITS: Required<Limits> = {
  body: 16e6,
  decodedSize: 64e6,
  depth: 200,
  runs: 2000,
  running: Infinity,
  files: 5e9,
  upload: 10 * MINUTE,
  streams: 50,
  memory: 256e6,
  chunkLog: 32e6,
  pause: 30 * MINUTE,
  answer: 30 * MINUTE,
  keepEnded: 60 * MINUTE,
  timeout: 24 * 60 * MINUTE,
  priority: [-10, 10],
  forceAfter: [1000, MINUTE],
}

/** A Standard Schema, or a function that makes one for the owner of the run. */
type SchemaFor<Value> =
  StandardSchemaV1<unknown, Value> | ((owner: string) => StandardSchemaV1<unknown, Value>)

/** An IWorker travels as its fields, and a job that takes no input is given whatever passes. */
type Sent<Definition, Input> = Definition extends abstract new (...args: never[]) => unknown
  ? Partial<Input>
  : [Input] extends [void]
    ? unknown
    : Input

type InputOf<Definition> =
  JobOf<Definition> extends JobSource<infer Input, unknown, unknown, unknown, never>
    ? Sent<Definition, Input>
    : unknown

type AnswerOf<Definition> =
  JobOf<Definition> extends JobSource<never, unknown, unknown, unknown, infer Answer>
    ? Answer
    : unknown

type Owner = string | number | null | undefined | false

export interface ServeOptions<Jobs> {
  /** The jobs that are offered, each with the schema of its input. The job gets what the schema gives. */
  jobs: { readonly [Name in keyof Jobs & string]?: SchemaFor<InputOf<Jobs[Name]>> }
  /** The schemas of the answers to jobs' questions. Without one, an answer is whatever a client sends. */
  answers?: { readonly [Name in keyof Jobs & string]?: SchemaFor<AnswerOf<Jobs[Name]>> } | undefined
  /** For a queue: how often a run of each job may be started. Default: once. */
  attempts?: { readonly [Name in keyof Jobs & string]?: number } | undefined
  /** Called for each request. Gives the id of whoever sent it, or nothing to refuse it. */
  authorize: (request: Request) => Owner | PromiseLike<Owner>
  /**
   * The error classes whose name, message and fields a client may see. Other errors reach it as
   * `JOB_FAILED`. With `'whole'` it sees all of every error, stacks too.
   */
  errors?: readonly (abstract new (...args: never[]) => Error)[] | 'whole' | undefined
  /** Hears each error that is kept from a client. Default: `console.error`. */
  onError?: ((error: Error, run?: { owner: string; id: string; job: string }) => void) | undefined
  /** Hears when a run starts, is interrupted or ends, whether or not anybody watches it. */
  onRun?: OnRun | undefined
  /** Gives the trace context for the runs that a request starts. Default: its headers `traceparent` and `tracestate`. */
  trace?: TraceOf | undefined
  /** Where the files of inputs and downloads are kept: `diskFiles` or `s3Files`. Without it, a file travels whole in its request. */
  files?: Files | undefined
  /** Milliseconds for which a run without a key may be unwatched, before it is cancelled. Default: 60,000. */
  abandonAfter?: number | undefined
  /** Milliseconds between signs of life on a stream. Default: 5,000. */
  heartbeat?: number | undefined
  limits?: { readonly [Name in keyof Limits]?: Limits[Name] | undefined } | undefined
}

const OPTIONS: (keyof ServeOptions<unknown>)[] = [
  'jobs',
  'answers',
  'attempts',
  'authorize',
  'errors',
  'onError',
  'onRun',
  'trace',
  'files',
  'abandonAfter',
  'heartbeat',
  'limits',
]

export type Settings = Readonly<ReturnType<typeof settingsOf>>

export type Schemas = ReadonlyMap<string, (owner: string) => StandardSchemaV1>

function schemasOf(option: string, schemas: unknown): Schemas {
  if (!isObject(schemas) || Array.isArray(schemas)) {
    throw invalid(option, 'an object with a schema for each job, such as { count: z.number() }')
  }
  const entries = Object.entries(schemas).map(([name, schema]) => {
    // Some libraries' schemas are functions themselves.
    if ('~standard' in Object(schema)) return [name, () => schema]
    if (typeof schema === 'function') return [name, schema]
    throw invalid(`${option}.${name}`, 'a Standard Schema, as of Zod, Valibot or ArkType')
  })
  return new Map(entries as [string, () => StandardSchemaV1][])
}

function attemptsOf(given: unknown, jobs: object, isQueue: boolean): ReadonlyMap<string, number> {
  if (!isObject(given)) throw invalid('attempts', 'an object, such as { report: 3 }')
  const attempts = new Map(Object.entries(given as Record<string, number>))
  if (attempts.size && !isQueue)
    throw invalid('attempts', 'left out: only a queue starts a run again')
  for (const [name, count] of attempts) {
    if (!Object.hasOwn(jobs, name)) throw invalid(`attempts.${name}`, 'left out, or listed in jobs')
    checkCount(`attempts.${name}`, count, 1)
  }
  return attempts
}

export function limitsOf(given: unknown, defaults?: Partial<Limits>): Required<Limits> {
  if (!isObject(given)) throw invalid('limits', 'an object, such as { runs: 10 }')
  const limits: Record<string, unknown> = { ...DEFAULT_LIMITS, ...defaults }
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) {
      throw invalid(`limits.${name}`, `left out. The limits are ${Object.keys(limits).join(', ')}`)
    }
    if (value === undefined) continue
    const isRange = Array.isArray(limits[name])
    const ends = (isRange ? value : [0, value]) as [number, number]
    const isValid =
      Array.isArray(ends) &&
      typeof ends[0] === 'number' &&
      typeof ends[1] === 'number' &&
      ends[0] <= ends[1]
    if (!isValid) throw invalid(`limits.${name}`, isRange ? '[least, most]' : 'a number, 0 or more')
    limits[name] = value
  }
  checkCount('limits.running', limits.running, 1)
  return limits as unknown as Required<Limits>
}

/** Checks the option `files`. */
export function filesOf(files: Files | undefined): FilesInside | undefined {
  if (files === undefined) return
  if (!isObject(files?.['~files'])) throw invalid('files', 'diskFiles(folder) or s3Files({ … })')
  return files['~files'] as unknown as FilesInside
}

const log: NonNullable<ServeOptions<unknown>['onError']> = (error, run) =>
  console.error(run ? `Run ${run.id} of ${run.job} failed:` : 'A request for jobs failed:', error)

/** Checks the options of `serveJobs`, and fills in the defaults. */
export function settingsOf(options: ServeOptions<unknown>, queue?: QueueSide) {
  if (!isObject(options)) throw invalid('options', 'an object with jobs and authorize')
  for (const name in DEFAULT_LIMITS) {
    if (name !== 'files' && name in options) throw invalid(name, 'given in the option limits')
  }
  checkOptions('serveJobs', options, OPTIONS)
  const {
    jobs,
    answers = {},
    attempts = {},
    authorize,
    errors = [],
    onError = log,
    onRun,
    trace = traceInHeaders,
    files,
    abandonAfter = queue?.defaults.abandonAfter ?? DEFAULT_ABANDON_AFTER,
    heartbeat = 5000,
    limits = {},
  } = options as ServeOptions<unknown>
  if (typeof authorize !== 'function') {
    throw invalid('authorize', "a function that gives the id of a request's owner")
  }
  if (typeof onError !== 'function') throw invalid('onError', 'a function')
  if (typeof trace !== 'function') throw invalid('trace', 'a function')
  if (errors !== 'whole') checkClasses('errors', errors, ", or 'whole'")
  checkDuration('abandonAfter', abandonAfter)
  if (typeof heartbeat !== 'number' || !(heartbeat >= 10 && heartbeat <= 10 * MINUTE)) {
    throw invalid('heartbeat', 'from 10 to 600,000 milliseconds')
  }
  const logged = new WeakSet<Error>()
  return {
    jobs: schemasOf('jobs', jobs),
    answers: schemasOf('answers', answers),
    attempts: attemptsOf(attempts, jobs, !!queue),
    limits: limitsOf(limits, queue?.defaults.limits),
    authorize,
    onRun: listenerOf(onRun),
    trace,
    files: filesOf(files),
    errors,
    abandonAfter,
    heartbeat,
    /** Logs an error, unless it is of a run whose client gets to see it. */
    failed(...[error, run]: Parameters<typeof log>) {
      if (logged.has(error) || (run && !isHidden(error, errors))) return
      // A store that is out of reach fails every request with one error, for as long as that lasts.
      if (isUnreachable(error)) logged.add(error)
      new Promise((resolve) => resolve(onError(error, run))).catch(console.error)
    },
  }
}
