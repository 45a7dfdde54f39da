import { CANCEL } from '../protocol/messages.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import type { CommandListener, Run, WaitingRuns } from '../thread/run.js'
import { Waiters } from '../thread/waiters.js'
import { soon } from '../time/timers.js'
import { Lines, SKIPPED } from './lines.js'
import type { PoolSettings } from './options.js'
import type { PoolThread } from './pool-thread.js'
import { RunQueue } from './queue.js'
import { isRunningLow, LATE_MS, recallIfLate, sendAhead } from './send-ahead.js'
import { Tally } from './stats.js'
import { Threads, type ThreadsOwner } from './threads.js'

/** Decides which run goes to which thread. */
export class Scheduler implements ThreadsOwner, CommandListener {
  readonly queue = new RunQueue()
  readonly tally = new Tally()
  /** They are checked when a run has ended, and when a thread has come or gone. */
  readonly waiters = new Waiters()
  readonly threads: Threads
  readonly lines: Lines
  /** No more runs start: those that wait are cancelled. */
  cancelsWaiting = false
  /** The caller has said that the work is worth spreading, so threads start with no proof of that. */
  isFanOut = false
  readonly #settings: PoolSettings
  #isDispatching = false
  #isDispatchDue = false

  constructor(settings: PoolSettings) {
    this.#settings = settings
    this.threads = new Threads(this, settings)
    this.lines = new Lines(this.threads, settings.size)
  }

  submit(run: Run): void {
    const isInLine = run.home !== this.queue
    for (const thread of this.threads.live) {
      if (thread.runs.size > 1 && thread.runs.last!.priority < run.priority) thread.recall()
    }
    run.home.push(run)
    this.tally.outstanding++
    if (isInLine) this.lines.outstanding++
    // If no thread can be free for it, the rest of a burst is about to follow.
    if (isInLine || this.tally.outstanding <= this.#settings.concurrency) this.dispatch()
    else if (!this.#isDispatchDue) this.changed()
  }

  /** For a run that waits. */
  commanded(run: Run): void {
    if (run.command === CANCEL) this.#drop(run, NO_RESULT)
  }

  ended(run: Run, outcome: Outcome<unknown>, hasRun: boolean, thread: PoolThread): void {
    const startedAt = hasRun ? thread.noteEnd(run) : undefined
    const { first } = thread.runs
    const hasRoom = !first || this.#settings.overlaps
    const isLate = first && thread.lastEndAt - first.sentAt > LATE_MS
    if (hasRoom || isLate || (isRunningLow(thread) && this.queue.first)) this.changed()
    this.#end(run, outcome, startedAt, thread.lastEndAt)
  }

  #end(run: Run, outcome: Outcome<unknown>, startedAt?: number, endedAt?: number) {
    if (run.home !== this.queue) this.lines.outstanding--
    this.tally.add(outcome, run.acceptedAt, startedAt, endedAt)
    run.end(outcome, startedAt !== undefined)
    this.waiters.check()
  }

  completedItems(count: number): void {
    this.tally.addItems(count)
  }

  ready(thread: PoolThread): void {
    this.threads.becameReady(thread)
  }

  gone(thread: PoolThread, exit: unknown, error: Error | undefined): void {
    this.threads.remove(thread, exit, error)
  }

  /** Ends a run that waits. */
  #drop(run: Run, outcome: Outcome<unknown>) {
    run.home.remove(run)
    this.#end(run, outcome)
    this.changed()
  }

  #dropAll(runs: WaitingRuns, outcome: Outcome<unknown>) {
    while (runs.first) this.#drop(runs.first, outcome)
  }

  failStranded(error: Error): boolean {
    const before = this.tally.outstanding
    const { serving } = this.threads
    const outcome = { status: 'failed', error } as const
    if (!serving.length) this.#dropAll(this.queue, outcome)
    if (serving.every((thread) => thread.hasAffinity)) {
      for (const line of this.lines.homeless) this.#dropAll(line, outcome)
    }
    this.waiters.check()
    return this.tally.outstanding < before
  }

  /** Dispatches in a microtask. An abort may be about to cancel every run, and none should start meanwhile. */
  changed(): void {
    if (!this.#isDispatchDue) soon(() => this.#isDispatchDue && this.dispatch())
    this.#isDispatchDue = true
  }

  dispatch(): void {
    // Sending reads an input, and its getters may call back into the pool.
    if (this.#isDispatching) return this.changed()
    this.#isDispatchDue = false
    this.#isDispatching = true
    try {
      if (!this.threads.isStopped) this.#settings.inContext(this.#decide)
    } finally {
      this.#isDispatching = false
    }
    this.waiters.check()
  }

  readonly #decide = () => {
    const { threads, lines, queue } = this
    if (this.cancelsWaiting) this.#cancelWaiting()
    else {
      threads.live.forEach(recallIfLate)
      this.#feedFreeThreads()
      this.#topUp()
    }
    if (threads.isStopped) return
    const hasQueue = !!queue.first || lines.waiting.size > 0
    threads.adjust(lines.threadsFor(this.tally.outstanding), hasQueue, this.isFanOut)
  }

  #feedFreeThreads() {
    const { threads, lines, queue } = this
    for (;;) {
      if (lines.waiting.size) this.#feedLines()
      const free = threads.leastLoaded()
      if (!free) return
      // No run may wait on a busy thread while this one is idle.
      for (const thread of threads.live) if (!queue.first) thread.recall()
      const run = queue.first
      if (!run) return
      free.start(run)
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
    const { size, maxRuns, sendsAhead } = this.#settings
    const share = Math.ceil(this.tally.outstanding / size)
    for (const thread of this.threads.live) {
      const mayTake = sendsAhead && this.queue.first && !thread.isRetiring
      if (mayTake && !this.lines.awaits(thread)) {
        sendAhead(thread, this.queue, Math.min(share, thread.runs.size + maxRuns - thread.runCount))
      }
    }
  }

  #cancelWaiting() {
    const { live } = this.threads
    for (const thread of live) thread.recall()
    // To cancel an item of `parallel` would cancel those of its items that are running.
    const isBusy = live.some(({ runs }) => runs.size)
    for (const run of [this.queue, ...this.lines.waiting].flatMap((runs) => [...runs])) {
      if (!(isBusy && run.options.group)) this.#drop(run, NO_RESULT)
    }
  }

  /** Ends every thread and every run. */
  stop(error: Error): void {
    this.threads.isStopped = true
    this.threads.killAll(error)
    for (const runs of [this.queue, ...this.lines.waiting]) {
      this.#dropAll(runs, { status: 'failed', error })
    }
    this.waiters.check()
  }
}
