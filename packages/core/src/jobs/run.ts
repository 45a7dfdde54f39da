import { onAbort } from '../controller/abort.js'
import { Controller } from '../controller/controller.js'
import { checkRunOptions, type RunOptions } from '../controller/options.js'
import { CancelledError } from '../errors/errors.js'
import type { JobSource, Outcome, RunObserver } from '../seams/job.js'
import { takeMarks } from '../values/transfer.js'

export type AnyJob = JobSource<unknown, unknown, unknown, unknown, unknown>

export type AnyOptions = RunOptions<unknown, unknown, unknown, unknown>

const NO_OPTIONS = {}

/** Gives the result of an outcome, or throws why there is none. */
export function resultOf<Result>(outcome: Outcome<Result>, signal?: AbortSignal): Result {
  if (outcome.status === 'failed') throw outcome.error
  if (signal?.aborted) throw signal.reason
  if (outcome.status === 'cancelled') throw new CancelledError()
  return outcome.result
}

/** `job.run`. */
export function run(job: AnyJob, input: unknown, options?: AnyOptions): Promise<unknown> {
  const signal = options?.signal
  return new Promise((resolve) => {
    const observer = new PromiseObserver(resolve, signal)
    if (options?.onProgress || options?.onAsk || options?.onChunk || options?.title) {
      const controller = new Controller()
      return void controller.start(job, input, options).then((state) => {
        // Or it would go on looking for a run with a key that was out of reach.
        controller.dispose()
        observer.end(state)
      })
    }
    try {
      if (options != null) checkRunOptions(options)
      if (signal?.aborted) throw signal.reason
    } catch (error) {
      takeMarks(input)
      throw error
    }
    const handle = job.launch(input, observer, options ?? NO_OPTIONS)
    if (signal) observer.unlisten = onAbort(signal, () => handle.cancel())
  })
}

/** Settles the promise of a run. */
class PromiseObserver implements RunObserver<unknown, never> {
  unlisten: (() => void) | undefined

  constructor(
    /** It rejects through this too, since a `reject` kept for each run slows a burst measurably. */
    readonly resolve: (result: unknown) => void,
    readonly signal: AbortSignal | undefined,
  ) {}

  get neverSteers() {
    return !this.signal
  }

  get ignoresResult() {
    return !!this.signal?.aborted
  }

  end(outcome: Outcome<unknown>): void {
    this.unlisten?.()
    try {
      this.resolve(resultOf(outcome, this.signal))
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- A signal's reason may be anything.
      this.resolve(Promise.reject(error))
    }
  }
}
