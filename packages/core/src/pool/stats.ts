import type { Outcome } from '../seams/job.js'

/** Milliseconds, over all the runs that started and have ended. */
export interface Timing {
  readonly mean: number
  readonly max: number
}

/** A snapshot of a pool. */
export interface PoolStats {
  /** Threads that are starting, idle, busy, or killed and still stopping. */
  readonly threads: number
  readonly busy: number
  /** Runs that were accepted and have not started. */
  readonly queued: number
  readonly completed: number
  readonly cancelled: number
  readonly failed: number
  /** From a run's acceptance to its start. */
  readonly waitMs: Timing
  /** From a run's start to its end. */
  readonly runMs: Timing
}

/** Counts a pool's runs. */
export class Tally {
  /** Runs that were accepted and have not ended. */
  outstanding = 0
  readonly #outcomes = { completed: 0, cancelled: 0, failed: 0 }
  /** How many runs the times below are of. */
  #timed = 0
  readonly #waits = { sum: 0, max: 0 }
  readonly #runTimes = { sum: 0, max: 0 }

  /** For a run that has ended. */
  add(outcome: Outcome<unknown>, acceptedAt: number, startedAt?: number, endedAt?: number): void {
    this.outstanding--
    this.#outcomes[outcome.status]++
    if (startedAt === undefined) return
    const waitMs = startedAt - acceptedAt
    const runMs = Math.max(endedAt! - startedAt, 0)
    this.#timed++
    this.#waits.sum += waitMs
    this.#waits.max = Math.max(this.#waits.max, waitMs)
    this.#runTimes.sum += runMs
    this.#runTimes.max = Math.max(this.#runTimes.max, runMs)
  }

  /** For the items of a batch before its last. Their time is in that of the batch. */
  addItems(count: number): void {
    this.#outcomes.completed += count
    this.#timed += count
  }

  read(threads: number, busy: number, running: number): PoolStats {
    const timing = ({ sum, max }: { sum: number; max: number }) => ({
      mean: sum / (this.#timed || 1),
      max,
    })
    return {
      threads,
      busy,
      queued: this.outstanding - running,
      ...this.#outcomes,
      waitMs: timing(this.#waits),
      runMs: timing(this.#runTimes),
    }
  }
}
