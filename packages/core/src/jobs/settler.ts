import type { Outcome, RunObserver } from '../seams/job.js'
import { CancelledError } from '../values/errors.js'

/** Gives the result of an outcome, or throws why there is none. */
export function resultOf<Result>(outcome: Outcome<Result>, signal?: AbortSignal): Result {
  if (outcome.status === 'failed') throw outcome.error
  if (signal?.aborted) throw signal.reason
  if (outcome.status === 'cancelled') throw new CancelledError()
  return outcome.result
}

/**
 * The fast path of `job.run`: a run that nobody watches needs only its promise settled, without a
 * Controller and its snapshots. Only `signal` can stop it, which the pool relies on to send it ahead.
 */
export class Settler<Result> implements RunObserver<Result, never> {
  unlisten: (() => void) | undefined

  constructor(
    /** It rejects through this too, since a `reject` kept for each run slows a burst measurably. */
    readonly resolve: (result: Result | Promise<never>) => void,
    readonly signal: AbortSignal | undefined,
  ) {}

  end(outcome: Outcome<Result>): void {
    this.unlisten?.()
    try {
      this.resolve(resultOf(outcome, this.signal))
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- A signal's reason may be anything.
      this.resolve(Promise.reject(error))
    }
  }
}
