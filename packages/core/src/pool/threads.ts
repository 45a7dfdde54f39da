import { MeanwhileError } from '../errors/errors.js'
import type { Channel } from '../seams/transport.js'
import type { ThreadOwner } from '../thread/managed-thread.js'
import { now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import { userTimer, type Stop } from '../time/timers.js'
import { isThenable } from '../values/kinds.js'
import { BackOff } from './back-off.js'
import { Growth } from './growth.js'
import type { PoolSettings } from './options.js'
import { PoolThread } from './pool-thread.js'

/** `minSize` stops replacing its threads after so many of each have died young and unused. */
const MAX_LOSSES = 3
/** A thread that dies sooner has died young. After as long, a run makes `minSize` try again. */
const SHORT_LIFE_MS = 60_000

/** What `Threads` needs of its pool. */
export interface ThreadsOwner extends ThreadOwner {
  dispatch(): void
  /** Fails the waiting runs that no serving thread could take. False if there was none. */
  failStranded(error: Error): boolean
}

/** A pool's threads: when they start, when they stop, and what follows if they cannot start. */
export class Threads {
  /** Starting, idle or busy. */
  live: PoolThread[] = []
  /** In their orderly stop. They keep their index, and their place in `size`. */
  readonly leaving = new Set<PoolThread>()
  /** Killed, but still running, as a thread is until a native call returns. */
  killed = 0
  /** For each caller of `warm`, how many threads it waits for. */
  readonly warming: number[] = []
  /** Why the last thread that did not start did not. */
  startError: Error | undefined
  /** One for each thread that the transport has not finished with. */
  readonly exits = new Set<Promise<void>>()
  /** How many threads have become ready in all. */
  started = 0
  /** No more threads start. */
  isClosing = false
  /** They have all been killed, or are about to be. */
  isStopped = false
  /** That of the last thread to become ready. */
  channel: Channel | null = null
  readonly #owner: ThreadsOwner
  readonly #settings: PoolSettings
  readonly #growth = new Growth(() => this.#owner.dispatch())
  readonly #backOff = new BackOff(() => this.#owner.dispatch())
  /** How many more threads `minSize` may lose young and unused. It is 0 until the pool's first use. */
  #lossesLeft = 0
  #lossesAllowedAt = -Infinity
  #stopWaitForExit: Stop | undefined
  #stopExpiry: Stop | undefined

  constructor(owner: ThreadsOwner, settings: PoolSettings) {
    this.#owner = owner
    this.#settings = settings
  }

  get count(): number {
    return this.live.length + this.leaving.size + this.killed
  }

  get ready(): number {
    return this.live.filter((thread) => thread.connection.channel).length
  }

  /** Those that take runs, or will once they have started. */
  get serving(): PoolThread[] {
    return this.live.filter((thread) => !thread.isRetiring)
  }

  /** The thread with the fewest runs, of those that have room. One with no affinity wins a tie. */
  leastLoaded(isFit?: (thread: PoolThread) => boolean): PoolThread | undefined {
    let best: PoolThread | undefined
    for (const thread of this.live) {
      if (!thread.hasRoom || isFit?.(thread) === false) continue
      const lead = best ? best.runs.size - thread.runs.size : 1
      if (lead > 0 || (!lead && best!.hasAffinity)) best = thread
    }
    return best
  }

  /**
   * Stops the threads that have retired, starts enough for `demand` runs, and keeps Node alive while
   * it must.
   */
  adjust(demand: number, hasQueue: boolean, isFanOut: boolean): void {
    const { size, minSize, idleTimeout } = this.#settings
    let serving = 0
    for (const thread of this.live) {
      if (!thread.isRetiring) serving++
      else if (!thread.runs.size) this.#dismiss(thread)
    }

    const wanted = Math.min(demand, size)
    const allowed = this.#growth.allow(wanted, serving, () => this.ready > 0)
    const asked = Math.max(isFanOut ? wanted : allowed, ...this.warming)
    if (asked && minSize && now() - this.#lossesAllowedAt > SHORT_LIFE_MS) {
      this.#lossesAllowedAt = now()
      this.#lossesLeft = MAX_LOSSES * minSize
    }
    const kept = this.#lossesLeft > 0 ? minSize : 0
    const needed = this.isClosing ? 0 : Math.max(asked, kept)
    for (; serving < needed && this.#hasPlace() && this.#mayStart(); serving++) this.#start()

    this.#waitForExit(needed > 0 && this.killed >= 2 * size)
    const isAwaited = hasQueue || this.warming.length > 0
    for (const { connection, isIdle } of this.live) {
      connection.keepAlive(connection.channel ? !isIdle : isAwaited)
      if (isIdle && serving > minSize) this.#stopExpiry ??= this.#expireIn(idleTimeout)
    }
  }

  #hasPlace() {
    const { size, overlaps } = this.#settings
    // Where runs overlap, one that never ends would keep a retiring thread, and stall all the others.
    const placed = (overlaps ? this.serving : this.live).length + this.leaving.size
    // A killed thread is replaced at once, but those that will not stop must not pile up.
    return placed < size && placed + this.killed < 2 * size
  }

  /** After a failure, threads are tried one at a time, and ever less often. */
  #mayStart() {
    return !this.#backOff.isActive || (this.ready === this.live.length && this.#backOff.isDue())
  }

  #start() {
    const taken = [...this.live, ...this.leaving].map((thread) => thread.index)
    let index = 0
    while (taken.includes(index)) index++
    this.live.push(new PoolThread(this.#owner, this.#settings, index))
  }

  /** With no room for even one thread, runs must not wait for ever on a native call to return. */
  #waitForExit(isNeeded: boolean) {
    if (!isNeeded) {
      this.#stopWaitForExit?.()
      this.#stopWaitForExit = undefined
      return
    }
    const { startTimeout } = this.#settings
    this.#stopWaitForExit ??= deadline(startTimeout, () => {
      const text = `No thread could start within ${startTimeout} ms, since ${this.killed} that were killed have not stopped. Use nodeProcesses for native calls, or raise startTimeout.`
      this.#stopWaitForExit = undefined
      this.#owner.failStranded((this.startError = new MeanwhileError('START_TIMEOUT', text)))
    })
  }

  becameReady(thread: PoolThread): void {
    this.channel = thread.connection.channel!
    this.started++
    this.#afterStart()
  }

  /** A thread has become ready, or has failed to. */
  #afterStart() {
    const backOff = this.#backOff
    if (this.ready < this.live.length || !backOff.endAttempt()) return
    const isTaken = this.#owner.failStranded(this.startError!)
    if (!isTaken && !backOff.isReported) this.#settings.report(this.startError!)
    backOff.isReported = true
  }

  /** Begins the orderly stop of a thread that holds no run. */
  #dismiss(thread: PoolThread) {
    this.live = this.live.filter((other) => other !== thread)
    this.leaving.add(thread)
    thread.retire()
    thread.connection.stop()
  }

  remove(thread: PoolThread, closing: unknown, error: Error | undefined): void {
    const { connection } = thread
    this.live = this.live.filter((other) => other !== thread)
    this.leaving.delete(thread)
    const isUnasked = !!error || connection.isRetiring
    if (isUnasked && !thread.runCount && now() - thread.openedAt < SHORT_LIFE_MS) this.#lossesLeft--

    if (isThenable(closing)) {
      const count = connection.isGone ? 0 : 1
      this.killed += count
      const exit = Promise.resolve(closing)
        .then(undefined, console.error)
        .then(() => {
          this.killed -= count
          this.exits.delete(exit)
          this.#owner.dispatch()
        })
      this.exits.add(exit)
    }
    if (!error || this.isStopped) return
    if (connection.channel) return this.#settings.report(error)
    this.startError = error
    this.#backOff.isFailing = true
    // `warm` rejects with it.
    this.#backOff.isReported ||= this.warming.length > 0
    this.#afterStart()
  }

  /** One timer serves all threads, so that a run does not pay to set and clear one. */
  #expireIn(delay: number): Stop {
    const { idleTimeout, minSize, keepsState } = this.#settings
    const isKept = (thread: PoolThread) =>
      keepsState && (thread.hasAffinity || thread === this.serving[0])
    const isSpare = (thread: PoolThread) => thread.isIdle && !isKept(thread)
    const expire = () => {
      const left = (thread: PoolThread) => thread.connection.heardAt + idleTimeout - now()
      const spare = () => (this.serving.length > minSize ? this.live.filter(isSpare) : [])
      for (let due; !this.warming.length && (due = spare().findLast((t) => left(t) <= 0));) {
        this.#dismiss(due)
      }
      const waits = spare().map(left)
      this.#stopExpiry = waits.length ? this.#expireIn(Math.max(Math.min(...waits), 1)) : undefined
    }
    return userTimer(delay, expire, false)
  }

  /** Kills every thread, and fails the runs that they hold. */
  killAll(error: Error): void {
    this.#stopExpiry?.()
    this.#backOff.stop()
    this.#growth.reset()
    this.#waitForExit(false)
    for (const thread of [...this.live, ...this.leaving]) thread.kill({ status: 'failed', error })
  }
}
