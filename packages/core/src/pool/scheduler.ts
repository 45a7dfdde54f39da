import { CANCEL } from '../protocol/messages.js'
import { NO_RESULT, type GroupSettings, type Outcome } from '../seams/job.js'
import type { Channel, InContext } from '../seams/transport.js'
import { nextTurn, soon } from '../time/timers.js'
import {
  emptyOpenBatches,
  isHoldingUp,
  isOverfull,
  nextBatchSize,
  nextOpenSize,
  sendBatch,
  topUp,
  type Batch,
} from './batches.js'
import { Group } from './group.js'
import { Lines, SKIPPED, type Line } from './lines.js'
import type { PoolSettings } from './options.js'
import type { PoolRun, RunOwner } from './pool-run.js'
import type { PoolThread } from './pool-thread.js'
import { RunQueue } from './queue.js'
import { Stopwatch, type PoolStats } from './stats.js'
import { Threads, type ThreadsOwner } from './threads.js'

const hasRoom = (thread: PoolThread) => thread.hasRoom

/** Decides which run goes to which thread, and keeps the count of them all. */
export class Scheduler implements ThreadsOwner, RunOwner {
  readonly threads: Threads
  readonly lines: Lines
  readonly groups = new Set<Group>()
  /** The context that the pool was made in. Threads and timers would otherwise keep some run's. */
  readonly inContext: InContext
  channel: Channel | null = null
  isStopped = false
  /** Runs that were accepted and have not ended. */
  outstanding = 0
  /** How many threads could be kept busy: one for each run outside a group, and for each batch of one. */
  #demand = 0
  /** Accepted in this turn of the event loop, and with nothing launched yet. */
  readonly #newGroups = new Set<Group>()
  readonly #settings: PoolSettings
  readonly #queue = new RunQueue()
  /** Groups to whose backlog runs have come back. */
  readonly #refilled = new Set<Group>()
  readonly #outcomes = { completed: 0, cancelled: 0, failed: 0 }
  readonly #waits = new Stopwatch()
  readonly #runTimes = new Stopwatch()
  #isDispatching = false
  #isDispatchDue = false

  /** @param changed Called when a run has ended or a thread has come or gone. */
  constructor(
    settings: PoolSettings,
    readonly changed: () => void,
  ) {
    this.#settings = settings
    this.inContext = settings.transport.captureContext?.() ?? ((callback) => callback())
    this.threads = new Threads(this, settings)
    this.lines = new Lines(this.threads, settings.size)
  }

  /** What `maxQueue` limits. */
  get load(): number {
    return this.#demand + this.#newGroups.size
  }

  get stats(): PoolStats {
    const { live, count } = this.threads
    const busy = live.filter((thread) => thread.runs.size).length
    const running = this.#settings.overlaps ? live.reduce((sum, t) => sum + t.runs.size, 0) : busy
    return {
      threads: count,
      busy,
      queued: this.outstanding - running,
      ...this.#outcomes,
      waitMs: this.#waits.read(),
      runMs: this.#runTimes.read(),
    }
  }

  openGroup(settings: GroupSettings): Group {
    const { size, transport } = this.#settings
    const group: Group = new Group(settings, size, transport.captureContext?.(), () => {
      this.groups.delete(group)
      this.#newGroups.delete(group)
      this.changed()
    })
    this.groups.add(group)
    this.#newGroups.add(group)
    // Its room is not kept for longer, since its inputs may be waiting for room themselves.
    nextTurn(() => this.#newGroups.delete(group) && this.changed())
    return group
  }

  submit(run: PoolRun): void {
    const { group } = run
    this.outstanding++
    if (group) group.size++
    if (group && (group.batchSize > 1 || group.backlog.size)) {
      run.place = 'backlog'
      group.backlog.push(run)
      return this.#promote(group)
    }
    if (group) this.#countBatch(group, 1)
    else this.#demand++
    if (run.line) {
      this.#makeWayFor(run)
      this.lines.outstanding++
      this.lines.add(run, 'push')
      return this.dispatch()
    }
    // Behind a queue, with every thread at work, there is nothing to decide.
    const hadQueue = !!this.#queue.first
    this.#enqueue(run)
    const { live } = this.threads
    if (hadQueue && live.length === this.#settings.size && !live.some(hasRoom)) this.changed()
    else this.dispatch()
  }

  /** Takes back the runs that were sent ahead, and that this one should pass. */
  #makeWayFor(run: PoolRun) {
    for (const thread of this.threads.live) {
      if (thread.runs.size > 1 && thread.runs.last!.run.priority < run.priority) thread.recall()
    }
  }

  #enqueue(run: PoolRun) {
    this.#makeWayFor(run)
    run.place = 'queue'
    this.#queue.push(run)
  }

  /** Moves a group's runs from its backlog to the queue, while it has room for more batches. */
  #promote(group: Group) {
    for (let run; group.hasRoom && (run = group.first);) {
      group.backlog.remove(run)
      this.#countBatch(group, 1)
      this.#enqueue(run)
      // Not at once: the runs that could follow this one are about to be launched.
      this.#dispatchSoon()
    }
  }

  #countBatch(group: Group, change: 1 | -1) {
    this.#newGroups.delete(group)
    group.batches += change
    this.#demand += change
    if (change < 0) this.#promote(group)
  }

  commanded(run: PoolRun, forceAfter?: number): void {
    if (typeof run.place === 'object') run.place.thread.command(run.place, forceAfter)
    else if (run.command === CANCEL) this.#drop(run, NO_RESULT)
    if (run.group) this.#promote(run.group)
    // An abort may be about to cancel every run, and none of them should start meanwhile.
    this.#dispatchSoon()
  }

  requeue(run: PoolRun): void {
    const { group } = run
    if (run.line) this.lines.add(run, 'unshift')
    else {
      run.place = group ? 'backlog' : 'queue'
      ;(group?.backlog ?? this.#queue).unshift(run)
    }
    // Runs come back last first, so none may lead until all are here.
    if (group) this.#refilled.add(group)
    this.#dispatchSoon()
  }

  /** Ends a run that waits. */
  #drop(run: PoolRun, outcome: Outcome<unknown>) {
    const { group, place } = run
    ;(place === 'queue' ? this.#queue : (group?.backlog ?? this.lines)).remove(run)
    this.end(run, outcome)
    if (group && place === 'queue') this.#countBatch(group, -1)
  }

  #dropAll(runs: RunQueue | Line | Group['backlog'], outcome: Outcome<unknown>) {
    while (runs.first) this.#drop(runs.first, outcome)
  }

  failStranded(error: Error): boolean {
    const before = this.outstanding
    const { serving } = this.threads
    const outcome = { status: 'failed', error } as const
    if (!serving.length) this.#dropAll(this.#queue, outcome)
    if (serving.every((thread) => thread.hasAffinity)) {
      for (const line of this.lines.homeless) this.#dropAll(line, outcome)
    }
    this.changed()
    return this.outstanding < before
  }

  report(error: Error): void {
    this.threads.report(error)
  }

  end(run: PoolRun, outcome: Outcome<unknown>, startedAt?: number, endedAt?: number): void {
    run.place = 'ended'
    this.outstanding--
    if (run.group) run.group.size--
    else this.#demand--
    if (run.line) this.lines.outstanding--
    this.#outcomes[outcome.status]++
    if (startedAt === undefined) soon(() => run.tell('end', outcome))
    else {
      this.#waits.add(startedAt - run.acceptedAt)
      this.#runTimes.add(endedAt! - startedAt)
      run.tell('end', outcome)
    }
    this.changed()
  }

  batchOver(thread: PoolThread, { group, isOpen, sentAt, ended, large }: Batch): void {
    const elapsed = thread.heardAt - sentAt
    if (isOpen) thread.batchSize = nextOpenSize(thread.batchSize, ended, elapsed)
    else if (!group) thread.batchSize = nextBatchSize(ended, elapsed)
    else {
      // To batch large inputs, `parallel` would have to read and keep many of them.
      group.resize(Math.max(ended - large, 0), elapsed)
      this.#countBatch(group, -1)
    }
  }

  threadReady(thread: PoolThread): void {
    this.channel = thread.connection.channel!
    this.threads.started++
    this.threads.afterStart()
    this.dispatch()
  }

  threadGone(thread: PoolThread, error?: Error): void {
    this.threads.remove(thread, this.isStopped ? undefined : error)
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
    if (this.isStopped) return
    // Sending reads an input, and its getters may call back into the pool.
    if (this.#isDispatching) return this.#dispatchSoon()
    this.#isDispatching = true
    try {
      this.inContext(this.#feedThreads)
    } finally {
      this.#isDispatching = false
    }
    this.changed()
  }

  readonly #feedThreads = () => {
    const { threads, lines } = this
    const queue = this.#queue
    this.#promoteRefilled()
    if (this.#settings.size > 1 && threads.live.some(isOverfull)) emptyOpenBatches(threads.live)
    for (;;) {
      if (lines.waiting.size) this.#feedLines()
      const free = threads.leastLoaded()
      if (!free) break
      for (const thread of threads.live) if (isHoldingUp(thread, queue.first)) thread.recall()
      this.#promoteRefilled()
      if (!queue.first) break
      const mayBatch = !lines.waiting.size || !lines.awaits(free)
      sendBatch(free, queue, mayBatch ? this.#demand : 0, this.#settings)
    }
    for (const thread of threads.live) {
      if (!queue.first || !thread.isRunningLow || lines.awaits(thread)) continue
      // Or runs behind a long one would wait while later ones pass them here.
      for (const other of threads.live) {
        if (other !== thread && isHoldingUp(other, queue.first)) other.recall()
      }
      topUp(thread, queue, this.#demand, this.#settings)
    }
    if (this.isStopped) return
    const hasQueue = !!queue.first || lines.waiting.size > 0
    threads.adjust(lines.threadsFor(this.#demand), hasQueue, this.groups.size > 0)
  }

  #feedLines() {
    for (const line of this.lines.waiting) {
      const { holder } = line
      if (line.isForBroadcasts && (!holder || holder.isRetiring)) this.#dropAll(line, SKIPPED)
    }
    this.lines.feed(this.#queue.first)
  }

  #promoteRefilled() {
    if (!this.#refilled.size) return
    for (const group of this.#refilled) this.#promote(group)
    this.#refilled.clear()
  }

  /** Ends every thread and every run. */
  stop(error: Error): void {
    this.isStopped = true
    for (const { settings } of this.groups) settings.abandon(error)
    this.threads.stop(error)
    const backlogs = [...this.groups].map(({ backlog }) => backlog)
    for (const runs of [this.#queue, ...this.lines.waiting, ...backlogs]) {
      this.#dropAll(runs, { status: 'failed', error })
    }
    this.changed()
  }
}
