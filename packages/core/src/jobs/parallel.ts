import { checkCount, invalid } from '../errors/checks.js'
import { checkOptions, PARALLEL_OPTIONS } from '../errors/options.js'
import type { JobSource } from '../seams/job.js'
import { hasMethod } from '../values/kinds.js'
import { defineJob, type Job } from './job.js'
import { ParallelRun, type ItemResult, type ParallelOptions } from './parallel-run.js'

/**
 * Makes one job of many inputs, spread over all threads, with one progress, one cancel and one
 * pause. Its result is the items' results in order, and each finished item is also a chunk.
 *
 * An item's own chunks are not passed on. Its questions are, and may come several at a time.
 *
 * A failure cancels the rest and gives an `ItemError`. After a cancel, the partial result has the
 * finished items in their places and holes elsewhere.
 *
 * @example
 * const digests = await parallel(pool.job('hash')).run(files)
 */
export function parallel<Input, Result, Question = never, Answer = unknown>(
  job: JobSource<Input, Result, unknown, Question, Answer>,
  options: ParallelOptions<Input> = {},
): Job<Iterable<Input> | AsyncIterable<Input>, Result[], ItemResult<Result>, Question, Answer> {
  if (!hasMethod(job, 'launch')) throw invalid('job', "a Job, such as pool.job('name')")
  checkOptions('parallel', options, PARALLEL_OPTIONS)
  const { concurrency = job.concurrency ?? 1 } = options
  checkCount('concurrency', concurrency, 1)
  return defineJob({
    openGroup: job.openGroup,
    launch: (inputs, observer, launchOptions) =>
      new ParallelRun(
        job as JobSource<Input, Result, unknown, unknown>,
        { ...options, concurrency },
        inputs,
        observer,
        launchOptions,
      ),
  })
}
