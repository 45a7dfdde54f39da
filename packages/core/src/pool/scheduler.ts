import { CANCEL } from '../protocol/messages.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import type { RunOwner } from '../thread/run.js'
import { soon } from '../time/timers.js'
import { Group, groupOf, Groups, type GroupsOwner } from './groups.js'
import { Line, Lines, SKIPPED } from './lines.js'
import type { PoolSettings } from './options.js'
import type { Place, PoolRun } from './pool-run.js'
import type { PoolThread } from './pool-thread.js'
import { RunQueue } from './queue.js'
import { Tally } from './stats.js'
import { Threads, type ThreadsOwner } from './threads.js'

const hasRoom = (thread: PoolThread) => thread.hasRoom
const isOverfull = ({ batch }: PoolThread) => batch?.isOverfull
const waitingSince = ({ runs }: PoolThread) => runs.first?.next?.run.acceptedAt ?? 0

/** Decides which run goes to which thread. */
export class Scheduler implements ThreadsOwner, GroupsOwner, RunOwner<PoolRun> {
  readonly queue = new RunQueue()
  readonly tally = new Tally()
  readonly threads: Threads
  readonly lines: Lines
  readonly groups: Groups
  /** No more runs start: those that wait are cancelled. */
  cancelsWaiting = false
  /** The runs outside groups that were accepted and have not ended. */
  #loneRuns = 0
  readonly #settings: PoolSettings
  #isDispatching = false
  #isDispatchDue = false

  /** @param changed Called when a run has ended or a thread has come or gone. */
  constructor(
    settings: PoolSettings,
    readonly changed: () => void,
  ) {
    this.#settings = settings
    this.threads = new Threads(this, settings)
    this.lines = new Lines(this.threads, settings.size)
    this.groups = new Groups(this, settings)
  }

  /** How many threads could be kept busy: one for each run outside a group, and for each batch of one. */
  get demand(): number {
    return this.#loneRuns + this.groups.batches
  }

  get #places(): Place[] {
    return [this.queue, ...this.lines.waiting, ...this.groups.open]
  }

  submit(run: PoolRun): void {
    const { home } = run
    const { queue, threads, groups, lines } = this
    this.tally.outstanding++
    if (home instanceof Group) {
      home.outstanding++
      if (home.batchSize > 1 || home.size) {
        run.waitIn(home)
        return groups.promote(home)
      }
      groups.beginBatch(home)
    } else this.#loneRuns++
    if (home instanceof Line) lines.outstanding++

    // Behind a queue, with every thread at work, there is nothing to decide.
    const isBehindQueue = !!queue.first && !(home instanceof Line)
    this.#enter(run, home instanceof Line ? home : queue)
    const { live } = threads
    if (isBehindQueue && live.length === this.#settings.size && !live.some(hasRoom)) this.changed()
    else this.dispatch()
  }

  /** First takes back the runs that were sent ahead, and that this one should pass. */
  #enter(run: PoolRun, place: Place) {
    for (const { runs, batch } of this.threads.live) {
      if (runs.size > 1 && runs.last!.run.priority < run.priority) batch?.recall()
    }
    run.waitIn(place)
  }

  lead(run: PoolRun): void {
    this.#enter(run, this.queue)
    // Not at once: the runs that could follow this one are about to be launched.
    this.#dispatchSoon()
  }

  commanded(run: PoolRun): void {
    const group = groupOf(run)
    if (run.place && run.command === CANCEL) this.#drop(run, NO_RESULT)
    if (group) this.groups.promote(group)
    // An abort may be about to cancel every run, and none of them should start meanwhile.
    this.#dispatchSoon()
  }

  requeue(run: PoolRun): void {
    const group = groupOf(run)
    run.goBack()
    if (group) this.groups.refilled.add(group)
    this.#dispatchSoon()
  }

  batchOver(run: PoolRun): void {
    const group = groupOf(run)
    if (group) this.groups.endBatch(group)
  }

  end(run: PoolRun, outcome: Outcome<unknown>, startedAt?: number, endedAt?: number): void {
    const { home } = run
    if (home instanceof Group) home.outstanding--
    else this.#loneRuns--
    if (home instanceof Line) this.lines.outstanding--
    this.tally.add(outcome, run.acceptedAt, startedAt, endedAt)
    run.end(outcome, startedAt !== undefined)
    this.changed()
    // No packet may follow a run that was never started.
    if (startedAt === undefined) this.#dispatchSoon()
  }

  /** Ends a run that waits. */
  #drop(run: PoolRun, outcome: Outcome<unknown>) {
    const isLeader = run.place === this.queue
    run.leave()
    this.end(run, outcome)
    if (isLeader) this.batchOver(run)
  }

  #dropAll(place: Place, outcome: Outcome<unknown>) {
    while (place.first) this.#drop(place.first, outcome)
  }

  failStranded(error: Error): boolean {
    const before = this.tally.outstanding
    const { serving } = this.threads
    const outcome = { status: 'failed', error } as const
    if (!serving.length) this.#dropAll(this.queue, outcome)
    if (serving.every((thread) => thread.hasAffinity)) {
      for (const line of this.lines.homeless) this.#dropAll(line, outcome)
    }
    this.changed()
    return this.tally.outstanding < before
  }

  #dispatchSoon() {
    if (this.#isDispatchDue) return
    this.#isDispatchDue = true
    soon(() => {
      this.#isDispatchDue = false
      this.dispatch()
    })
  }

  dispatch(): void {
    if (this.threads.isStopped) return
    // Sending reads an input, and its getters may call back into the pool.
    if (this.#isDispatching) return this.#dispatchSoon()
    this.#isDispatching = true
    try {
      this.#settings.inContext(this.#decide)
    } finally {
      this.#isDispatching = false
    }
    this.changed()
  }

  readonly #decide = () => {
    const { threads, lines, queue, groups } = this
    if (this.cancelsWaiting) this.#cancelWaiting()
    else {
      this.#emptyIfOverfull()
      this.#feedFreeThreads()
      this.#topUp()
    }
    if (threads.isStopped) return
    const hasQueue = !!queue.first || lines.waiting.size > 0
    threads.adjust(lines.threadsFor(this.demand), hasQueue, groups.open.size > 0)
  }

  /** Takes back every batch, so that later runs do not start long before earlier ones. */
  #emptyIfOverfull() {
    const { live } = this.threads
    if (!live.some(isOverfull)) return
    // Each goes to the front of the queue, so the oldest goes last.
    const newestFirst = [...live].sort((a, b) => waitingSince(b) - waitingSince(a))
    for (const { batch } of newestFirst) batch?.empty()
  }

  #feedFreeThreads() {
    const { threads, lines, queue, groups } = this
    groups.promoteRefilled()
    for (;;) {
      if (lines.waiting.size) this.#feedLines()
      const free = threads.leastLoaded()
      if (!free) return
      this.#recallFor(free)
      groups.promoteRefilled()
      if (!queue.first) return
      const mayBatch = !lines.awaits(free)
      free.send(queue.first)
      if (mayBatch) free.fill(queue, this.demand)
      else free.managed.review()
    }
  }

  #feedLines() {
    for (const line of this.lines.waiting) {
      const { holder } = line
      if (line.isForBroadcasts && (!holder || holder.isRetiring)) this.#dropAll(line, SKIPPED)
    }
    this.lines.feed(this.queue.first)
  }

  #topUp() {
    const { threads, lines, queue } = this
    for (const thread of threads.live) {
      if (!queue.first || !thread.batch?.isRunningLow || lines.awaits(thread)) continue
      this.#recallFor(thread)
      thread.batch.resize()
      thread.fill(queue, this.demand)
    }
  }

  /** Or runs behind a long one would wait, while later ones pass them on `thread`. */
  #recallFor(thread: PoolThread) {
    for (const { batch } of this.threads.live) {
      if (batch !== thread.batch && batch?.isHoldingUp(this.queue.first)) batch.recall()
    }
  }

  #cancelWaiting() {
    const { live } = this.threads
    for (const { batch } of live) batch?.recall()
    // To cancel an item of `parallel` would cancel those of its items that are running.
    const isBusy = live.some(({ runs }) => runs.size)
    for (const run of this.#places.flatMap((place) => [...place])) {
      if (run.place && !(isBusy && run.options.group)) this.#drop(run, NO_RESULT)
    }
  }

  /** Ends every thread and every run. */
  stop(error: Error): void {
    this.threads.isStopped = true
    for (const { settings } of this.groups.open) settings.abandon(error)
    this.threads.killAll(error)
    for (const place of this.#places) this.#dropAll(place, { status: 'failed', error })
    this.changed()
  }
}
