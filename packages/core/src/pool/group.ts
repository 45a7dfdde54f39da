import { BATCH_MS, isPause } from '../protocol/messages.js'
import type { GroupSettings, RunGroup } from '../seams/job.js'
import type { InContext } from '../seams/transport.js'
import { nextBatchSize } from './batches.js'
import { List } from '../values/list.js'
import type { PoolRun } from './pool-run.js'

/** A few quick runs say little of the next, and a short list gains nothing from batches. */
const STREAK_TO_BATCH = 100

/**
 * The runs of one `parallel` run. Only the leader of each of its batches stands in the queue. The
 * others wait in the backlog, to be sent behind a leader or to become one.
 */
export class Group implements RunGroup {
  readonly backlog = new List<PoolRun>()
  /** Its runs that have not ended. */
  size = 0
  /** Its batches that are under way: from when the leader is queued until the last run is over. */
  batches = 0
  batchSize = 1
  #tinyStreak = 0

  constructor(
    readonly settings: GroupSettings,
    readonly poolSize: number,
    readonly inContext: InContext | undefined,
    readonly close: () => void,
  ) {}

  /** Room for the runs that were sent ahead, however long they wait, and for each batch to come. */
  get launchLimit(): number {
    const { concurrency } = this.settings
    const ahead = this.size - this.backlog.size - this.batches
    const toCome = Math.max(0, Math.min(concurrency - this.batches, this.poolSize))
    return concurrency + ahead + toCome * (this.batchSize - 1)
  }

  /** Whether it may have another batch under way. */
  get hasRoom(): boolean {
    return this.batches < this.settings.concurrency
  }

  /** The next run of the backlog, unless it is paused. */
  get first(): PoolRun | undefined {
    const { first } = this.backlog
    return first && !isPause(first.command) ? first : undefined
  }

  /** Learns from a batch that is over, in which `count` runs with small inputs ended. */
  resize(count: number, elapsed: number): void {
    this.#tinyStreak = elapsed < 4 * BATCH_MS * Math.max(count, 1) ? this.#tinyStreak + count : 0
    const isTiny = this.settings.batch && this.#tinyStreak >= STREAK_TO_BATCH
    this.batchSize = isTiny ? nextBatchSize(count, elapsed) : 1
  }
}
