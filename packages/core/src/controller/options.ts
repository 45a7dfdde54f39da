import { checkDuration, invalid } from '../errors/checks.js'
import { RUN_OPTIONS, unknownOption } from '../errors/options.js'
import type { LaunchOptions } from '../seams/job.js'
import { hasMethod, isObject } from '../values/kinds.js'
import type { State } from './state.js'

/** Typed as a method, so that options whose type names no `Chunk` fit every job, in both directions. */
type ChunkTaker<Chunk> = { take(chunk: Chunk): unknown }['take']

/** The options of one run. */
export interface RunOptions<
  Result = unknown,
  Question = never,
  Answer = unknown,
  Chunk = unknown,
> extends LaunchOptions {
  /** Cancels the run when it aborts. */
  signal?: AbortSignal | undefined
  /** Called with each new state of the run, the final one included. Progress comes once a frame. */
  onProgress?: ((state: State<Result>) => void) | undefined
  /** Answers the job's questions, in place of the client's `ask`. */
  onAsk?: ((question: Question) => Answer | PromiseLike<Answer>) | undefined
  /** Takes the job's chunks, in place of the client's `chunk`. Return a promise to hold back the next. */
  onChunk?: ChunkTaker<Chunk> | undefined
}

/** The arguments after a job. The input may be left out if the job takes none. */
export type RunArguments<
  Input,
  Result,
  Question = never,
  Answer = unknown,
  Chunk = unknown,
> = undefined extends Input
  ? [input?: Input, options?: RunOptions<Result, Question, Answer, Chunk>]
  : [input: Input, options?: RunOptions<Result, Question, Answer, Chunk>]

export const MAX_TITLE = 500

export function checkRunOptions(options: unknown): void {
  if (!isObject(options) || Array.isArray(options))
    throw invalid('options', 'an object: a job takes only one input')
  for (const name in options) {
    // A job that wraps another may pass on all that it was launched with.
    const isKnown = RUN_OPTIONS.includes(name) || name === 'group' || name === 'keeper'
    if (!isKnown && options[name] !== undefined) throw unknownOption('a run', name, RUN_OPTIONS)
  }
  const { priority = 0, signal, affinity = '', title = '' } = options
  checkDuration('timeout', options.timeout)
  checkDuration('forceAfter', options.forceAfter)
  if (typeof priority !== 'number' || Number.isNaN(priority)) throw invalid('priority', 'a number')
  if (signal != null && !hasMethod(signal, 'addEventListener')) {
    throw invalid('signal', 'an AbortSignal')
  }
  if (typeof affinity !== 'string') throw invalid('affinity', 'a string')
  if (typeof title !== 'string' || title.length > MAX_TITLE) {
    throw invalid('title', `a string of at most ${MAX_TITLE} characters`)
  }
  for (const name of ['onProgress', 'onAsk', 'onChunk']) {
    if (options[name] != null && !hasMethod(options, name)) throw invalid(name, 'a function')
  }
}
