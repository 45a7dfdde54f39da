// The runs of one `parallel` run are a group. Only the leader of each of its batches stands in the
// queue. The others wait in the group's backlog, to be sent behind a leader or to become one.
import { isPause } from '../protocol/messages.js'
import type { GroupSettings, RunGroup } from '../seams/job.js'
import type { InContext } from '../seams/transport.js'
import { nextTurn } from '../time/timers.js'
import { List } from '../values/list.js'
import { BATCH_MS, nextBatchSize } from './batch-size.js'
import type { PoolSettings } from './options.js'
import type { PoolRun } from './pool-run.js'

/** A few quick runs say little of the next, and a short list gains nothing from batches. */
const STREAK_TO_BATCH = 100

/** As a list, it is the backlog. */
export class Group extends List<PoolRun> implements RunGroup {
  /** Its runs that were accepted and have not ended. */
  outstanding = 0
  /** Its batches that are under way: from when the leader is queued until the last run is over. */
  batches = 0
  batchSize = 1
  #tinyStreak = 0

  constructor(
    readonly settings: GroupSettings,
    readonly poolSize: number,
    readonly inContext: InContext | undefined,
    readonly close: () => void,
  ) {
    super()
  }

  /** Room for the runs that were sent ahead, however long they wait, and for each batch to come. */
  get launchLimit(): number {
    const { concurrency } = this.settings
    const ahead = this.outstanding - this.size - this.batches
    const toCome = Math.max(0, Math.min(concurrency - this.batches, this.poolSize))
    return concurrency + ahead + toCome * (this.batchSize - 1)
  }

  /** Whether it may have another batch under way. */
  get hasRoom(): boolean {
    return this.batches < this.settings.concurrency
  }

  /** The next run of the backlog, unless it is paused. */
  get nextRun(): PoolRun | undefined {
    const { first } = this
    return first && !isPause(first.command) ? first : undefined
  }

  /** Learns from a batch that is over, in which `count` runs with small inputs ended. */
  resize(count: number, elapsed: number): void {
    this.#tinyStreak = elapsed < 4 * BATCH_MS * Math.max(count, 1) ? this.#tinyStreak + count : 0
    const isTiny = this.settings.batch && this.#tinyStreak >= STREAK_TO_BATCH
    this.batchSize = isTiny ? nextBatchSize(count, elapsed) : 1
  }
}

export const groupOf = ({ home }: PoolRun) => (home instanceof Group ? home : undefined)

/** What groups need of their pool. */
export interface GroupsOwner {
  /** Puts a leader in the queue. */
  lead(run: PoolRun): void
  changed(): void
}

/** The groups of a pool. */
export class Groups {
  readonly open = new Set<Group>()
  /** Accepted in this turn of the event loop, and with nothing launched yet. */
  readonly fresh = new Set<Group>()
  /** Runs have come back to their backlogs. They come last first, so none may lead until all are there. */
  readonly refilled = new Set<Group>()
  /** How many batches are under way in all. */
  batches = 0
  readonly #owner: GroupsOwner
  readonly #settings: PoolSettings

  constructor(owner: GroupsOwner, settings: PoolSettings) {
    this.#owner = owner
    this.#settings = settings
  }

  create(settings: GroupSettings): Group {
    const { size, transport } = this.#settings
    const group: Group = new Group(settings, size, transport.captureContext?.(), () => {
      this.open.delete(group)
      this.fresh.delete(group)
      this.#owner.changed()
    })
    this.open.add(group)
    this.fresh.add(group)
    // Its room is not kept for longer, since its inputs may be waiting for room themselves.
    nextTurn(() => this.fresh.delete(group) && this.#owner.changed())
    return group
  }

  /** Makes leaders of the runs in a group's backlog, while it has room for more batches. */
  promote(group: Group): void {
    while (group.hasRoom && group.nextRun) {
      this.beginBatch(group)
      this.#owner.lead(group.nextRun)
    }
  }

  promoteRefilled(): void {
    if (!this.refilled.size) return
    for (const group of this.refilled) this.promote(group)
    this.refilled.clear()
  }

  beginBatch(group: Group): void {
    this.fresh.delete(group)
    group.batches++
    this.batches++
  }

  endBatch(group: Group): void {
    group.batches--
    this.batches--
    this.promote(group)
  }
}
