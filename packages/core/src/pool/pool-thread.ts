import { CANCEL } from '../protocol/messages.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { ManagedThread, type ThreadOwner } from '../thread/managed-thread.js'
import { now } from '../time/clock.js'
import { Batch } from './batch.js'
import type { PoolSettings } from './options.js'
import { overlapOn } from './overlap.js'
import type { PoolRun } from './pool-run.js'
import type { RunQueue } from './queue.js'
import type { Held, Sharing } from './sharing.js'

/** What a thread tells its pool of runs. */
export interface RunEvents {
  requeue(run: PoolRun): void
  /** The last run of a batch has ended or was returned. */
  batchOver(run: PoolRun): void
  /** Ends a run. Its observer hears at once if its job was started, and otherwise soon. */
  end(run: PoolRun, outcome: Outcome<unknown>, startedAt?: number, endedAt?: number): void
  dispatch(): void
}

/** What a thread tells its pool of itself. */
export interface LifeEvents {
  becameReady(thread: PoolThread): void
  /** As for `ThreadOwner.gone`. */
  remove(thread: PoolThread, exit: unknown, error: Error | undefined): void
}

/** One thread of a pool: a `ManagedThread`, and what the pool's policies know of it. */
export class PoolThread implements ThreadOwner<PoolRun> {
  readonly managed: ManagedThread<PoolRun>
  /** There is none where runs overlap. */
  readonly batch: Batch | undefined
  readonly openedAt = now()
  /** How many runs it has been sent, broadcasts aside. */
  runCount = 0
  /** A line of runs with an affinity waits for this thread. */
  hasAffinity = false
  #isRetired = false
  #isReady = false
  readonly #sharing: Sharing
  readonly #pool: RunEvents
  readonly #life: LifeEvents
  readonly #settings: PoolSettings

  constructor(
    pool: RunEvents,
    life: LifeEvents,
    settings: PoolSettings,
    readonly index: number,
  ) {
    this.#pool = pool
    this.#life = life
    this.#settings = settings
    this.managed = new ManagedThread(this, settings, index)
    this.batch = settings.overlaps ? undefined : new Batch(this.managed, settings)
    this.#sharing = this.batch ?? overlapOn(this.managed)
  }

  get connection() {
    return this.managed.connection
  }

  get runs() {
    return this.managed.runs
  }

  /** It takes no more runs, and stops once it holds none. */
  get isRetiring(): boolean {
    return this.#isRetired || this.connection.isRetiring || this.runCount >= this.#settings.maxRuns
  }

  get isIdle(): boolean {
    return !this.runs.size && !!this.connection.channel
  }

  /** Whether it can start a run now. */
  get hasRoom(): boolean {
    const { runs } = this
    const isFull = runs.size >= this.#settings.runsPerThread || runs.last?.isBeingRead
    return !isFull && !this.isRetiring && !!this.connection.channel
  }

  retire(): void {
    this.#isRetired = true
    this.batch?.recall()
  }

  /** Takes a run from where it waits. It goes with the next `review` or `fill`. */
  send(run: PoolRun, isCounted = true): void {
    if (isCounted) this.runCount++
    run.leave()
    this.#sharing.send(run)
  }

  /** Sends ahead what its batch has room for, given the pool's `demand`. */
  fill(queue: RunQueue, demand: number): void {
    while (!this.isRetiring) {
      const run = this.batch?.nextRun(queue, demand)
      if (!run) break
      this.send(run)
    }
    this.managed.review()
  }

  changed(): void {
    const { batch } = this
    if (!this.#isReady && this.connection.isOpen) {
      this.#isReady = true
      this.#life.becameReady(this)
    }
    if (!batch || !this.runs.size || batch.isRunningLow || batch.isOverfull) this.#pool.dispatch()
  }

  returned({ run }: Held): void {
    // First, since the end of its batch may let the next of its group lead.
    this.#pool.requeue(run)
    if (this.#sharing.release(false)) this.#pool.batchOver(run)
  }

  ended(held: Held, given: Outcome<unknown>, hasRun: boolean): void {
    const { run } = held
    const { isClosed, heardAt } = this.connection
    const isBystander = given === NO_RESULT && run.command !== CANCEL
    const outcome = isBystander ? this.#sharing.bystander() : given
    const startedAt = hasRun ? this.#sharing.startOf(held) : undefined
    if (this.#sharing.release(hasRun)) this.#pool.batchOver(run)
    this.#pool.end(run, outcome, startedAt, isClosed ? now() : heardAt)
  }

  gone(exit: unknown, error: Error | undefined): void {
    this.#life.remove(this, exit, error)
  }

  mayInterrupt(held: Held): boolean {
    return this.#sharing.mayInterrupt(held)
  }
}
