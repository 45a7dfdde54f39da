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

class Stopwatch {
  #count = 0
  #sum = 0
  #max = 0

  add(ms: number): void {
    this.#count++
    this.#sum += ms
    if (ms > this.#max) this.#max = ms
  }

  read(): Timing {
    return { mean: this.#sum / (this.#count || 1), max: this.#max }
  }
}

/** Counts a pool's runs. */
export class Tally {
  /** Runs that were accepted and have not ended. */
  outstanding = 0
  readonly #outcomes = { completed: 0, cancelled: 0, failed: 0 }
  readonly #waits = new Stopwatch()
  readonly #runTimes = new Stopwatch()

  /** For a run that has ended. */
  add(outcome: Outcome<unknown>, acceptedAt: number, startedAt?: number, endedAt?: number): void {
    this.outstanding--
    this.#outcomes[outcome.status]++
    if (startedAt === undefined) return
    this.#waits.add(startedAt - acceptedAt)
    this.#runTimes.add(Math.max(endedAt! - startedAt, 0))
  }

  read(threads: number, busy: number, running: number): PoolStats {
    return {
      threads,
      busy,
      queued: this.outstanding - running,
      ...this.#outcomes,
      waitMs: this.#waits.read(),
      runMs: this.#runTimes.read(),
    }
  }
}
