import type { RunArguments } from '../controller/options.js'
import type { JobSource } from '../seams/job.js'
import { run, type AnyJob } from './run.js'
import { stream } from './stream.js'

/** Work that can run elsewhere. Get one from `thread.job`, `pool.job`, `parallel` or `defineJob`. */
export interface Job<
  Input,
  Result,
  Chunk = never,
  Question = never,
  Answer = unknown,
> extends JobSource<Input, Result, Chunk, Question, Answer> {
  /** Gives the result. An aborted run rejects with the signal's reason, once the job has stopped. */
  readonly run: (...args: RunArguments<Input, Result, Question, Answer, Chunk>) => Promise<Result>
  /**
   * Gives the chunks in order, starting the run at the first read. A slow reader slows the job.
   * Leaving early cancels the job, even while a read is pending, and waits for it to stop.
   */
  readonly stream: (
    ...args: RunArguments<Input, Result, Question, Answer>
  ) => AsyncGenerator<Chunk, void, undefined>
}

/** Makes a whole Job from a way to launch one run, for work that runs somewhere other than a pool. */
export function defineJob<Input, Result, Chunk = never, Question = never, Answer = unknown>(
  source: JobSource<Input, Result, Chunk, Question, Answer>,
): Job<Input, Result, Chunk, Question, Answer> {
  const job = {
    ...source,
    launch: source.launch.bind(source),
    run: run.bind(undefined, source as AnyJob),
    stream: stream.bind(undefined, source as AnyJob),
  }
  return job as unknown as Job<Input, Result, Chunk, Question, Answer>
}
