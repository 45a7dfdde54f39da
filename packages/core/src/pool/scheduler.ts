import type { Command } from '../protocol/messages.js'
import { CANCELLED, type Outcome } from '../seams/job.js'
import type { Channel } from '../seams/transport.js'
import { GROUP_MS } from '../values/small.js'
import { after, now, unref, type Timer } from '../values/time.js'
import { PoolThread, type ThreadOwner, type ThreadSettings } from './pool-thread.js'
import { RunQueue } from './queue.js'
import type { Run, RunOwner } from './run.js'
import { takeGroup } from './send-ahead.js'
import { Stopwatch, type PoolStats } from './stats.js'

export interface SchedulerSettings extends ThreadSettings {
  readonly size: number
  readonly idleTimeout: number
}

/** Decides which run goes to which thread, and when threads start and stop. */
export class Scheduler implements ThreadOwner, RunOwner {
  threads: PoolThread[] = []
  channel: Channel | null = null
  /** Runs that were accepted and have not ended. */
  outstanding = 0
  accepted = 0
  /** For each caller of `warm`, how many threads it waits for. */
  readonly warming: number[] = []
  /** Why the last thread did not start. No other is tried until someone asks for work again. */
  startError: Error | undefined
  /** Threads that are being terminated. */
  readonly stopping = new Set<Promise<unknown>>()
  readonly #queue = new RunQueue()
  readonly #outcomes = { completed: 0, cancelled: 0, failed: 0 }
  readonly #waits = new Stopwatch()
  readonly #runTimes = new Stopwatch()
  #idleTimer: Timer
  #dispatchIsDue = false
  #stopped = false

  /** @param changed Called when a run has ended or a thread has come or gone. */
  constructor(
    readonly settings: SchedulerSettings,
    readonly changed: () => void,
  ) {}

  get stats(): PoolStats {
    const busy = this.threads.filter((thread) => thread.load).length
    return {
      threads: this.threads.length,
      busy,
      queued: this.outstanding - busy,
      ...this.#outcomes,
      waitMs: this.#waits.read(),
      runMs: this.#runTimes.read(),
    }
  }

  submit(run: Run): void {
    this.outstanding++
    this.accepted++
    this.startError = undefined
    for (const thread of this.threads) {
      if (thread.load > 1 && thread.current!.priority < run.priority) thread.recall()
    }
    const isBacklogged = this.#queue.first && this.threads.length === this.settings.size
    this.#queue.push(run)
    if (isBacklogged && !this.threads.some(isIdle)) this.changed()
    else this.dispatch()
  }

  command(run: Run, command: Command, forceAfter?: number): void {
    run.thread?.recall()
    run.command = command
    if (run.thread) run.thread.command(run, forceAfter)
    else if (command === 'cancel') this.#drop(run, CANCELLED)
    // An abort may be about to cancel every run, and none of them should start meanwhile.
    this.#dispatchSoon()
  }

  requeue(run: Run): void {
    this.#queue.unshift(run)
    if (run.command === 'cancel') this.#drop(run, CANCELLED)
  }

  /** Ends a queued run. Its observer hears later, as it would of a run that had started. */
  #drop(run: Run, outcome: Outcome<unknown>) {
    this.#queue.remove(run)
    this.#count(run, outcome)
    queueMicrotask(() => run.observer.end(outcome))
  }

  #dropQueued(error: Error) {
    while (this.#queue.first) this.#drop(this.#queue.first, { status: 'failed', error })
  }

  settle(run: Run, outcome: Outcome<unknown>, startedAt: number, endedAt: number): void {
    const isThreadFree = !run.thread!.load
    this.#count(run, outcome)
    this.#waits.add(startedAt - run.acceptedAt)
    this.#runTimes.add(endedAt - startedAt)
    if (isThreadFree) this.dispatch()
    else this.changed()
    run.observer.end(outcome)
  }

  #count(run: Run, outcome: Outcome<unknown>) {
    run.ended = true
    run.thread = undefined
    this.outstanding--
    this.#outcomes[outcome.status]++
  }

  threadReady(thread: PoolThread): void {
    this.channel = thread.connection.channel!
    this.dispatch()
  }

  threadGone(thread: PoolThread, stopping: Promise<void>, startError?: Error): void {
    this.threads = this.threads.filter((other) => other !== thread)
    const stopped: Promise<unknown> = stopping
      .catch(console.error)
      .then(() => this.stopping.delete(stopped))
    this.stopping.add(stopped)
    // While other threads live, they serve the queue.
    this.startError = startError ?? (this.threads.length ? this.startError : undefined)
    if (startError && !this.threads.length) this.#dropQueued(startError)
  }

  #dispatchSoon() {
    if (this.#dispatchIsDue) return
    this.#dispatchIsDue = true
    queueMicrotask(() => {
      this.#dispatchIsDue = false
      this.dispatch()
    })
  }

  dispatch(): void {
    if (this.#stopped) return
    for (let idle; (idle = this.threads.find(isIdle));) {
      this.#recallStuckRuns()
      if (!this.#queue.first) break
      this.#feed(idle)
    }

    const wanted = Math.min(Math.max(this.outstanding, ...this.warming), this.settings.size)
    while (!this.startError && this.threads.length < wanted) this.threads.push(new PoolThread(this))

    const isAwaited = !!this.#queue.first || this.warming.length > 0
    for (const thread of this.threads) {
      thread.connection.keepAlive(thread.connection.channel ? thread.load > 0 : isAwaited)
      if (thread.isIdle) this.#idleTimer ??= this.#expireIn(this.settings.idleTimeout)
    }
    this.changed()
  }

  /** With a thread idle, no run may sit in another's group behind a long job or a lesser queue. */
  #recallStuckRuns() {
    for (const thread of this.threads) {
      if (thread.load < 2) continue
      const next = this.#queue.first
      const isBetter = !next || thread.current!.priority > next.priority
      if (isBetter || now() - thread.changedAt > 4 * GROUP_MS) thread.recall()
    }
  }

  #feed(thread: PoolThread) {
    const { size, transport } = this.settings
    const canRecall = !!thread.connection.memory
    // Runs that cannot be recalled could sit behind a long job while a second thread is idle.
    const mayGroup = canRecall || (size === 1 && transport.diesInOrder)
    const share = mayGroup ? Math.min(thread.groupSize, Math.floor(this.outstanding / size)) : 1
    const group = takeGroup(this.#queue, share, canRecall)
    if (group) return thread.sendGroup(group)

    const run = this.#queue.first!
    this.#queue.remove(run)
    try {
      thread.send(run)
    } catch (error) {
      this.#queue.unshift(run)
      this.#drop(run, { status: 'failed', error: error as Error })
    }
  }

  /** One timer serves all threads, so that a run does not pay to set and clear one. */
  #expireIn(delay: number): Timer {
    return unref(
      after(delay, () => {
        const left = (thread: PoolThread) => thread.changedAt + this.settings.idleTimeout - now()
        for (const thread of this.threads) {
          if (thread.isIdle && !this.warming.length && left(thread) <= 0) thread.kill(CANCELLED)
        }
        const waits = this.threads.filter(isIdle).map(left)
        this.#idleTimer = waits.length ? this.#expireIn(Math.max(Math.min(...waits), 1)) : undefined
      }),
    )
  }

  /** Ends every thread and every run. */
  stop(error: Error): void {
    this.#stopped = true
    clearTimeout(this.#idleTimer)
    const threads = this.threads
    this.threads = []
    for (const thread of threads) thread.kill({ status: 'failed', error })
    this.#dropQueued(error)
    this.changed()
  }
}

const isIdle = (thread: PoolThread) => thread.isIdle
