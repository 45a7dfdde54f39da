import { MeanwhileError } from '../errors/errors.js'
import { guarded } from '../errors/thrown.js'
import { NO_RESULT } from '../seams/job.js'
import { now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import { ownTimer, userTimer, type Stop } from '../time/timers.js'
import { isThenable } from '../values/kinds.js'
import type { ThreadSettings } from './connection.js'
import { Growth } from './growth.js'
import { PoolThread, type ThreadOwner } from './pool-thread.js'

/** After two failed attempts to start threads, the next waits this long, and each further one twice as long. */
const MIN_BACK_OFF_MS = 50
/** Runs wait for the next attempt, so this bounds how long they take to fail. */
const MAX_BACK_OFF_MS = 500

export interface ThreadsSettings extends ThreadSettings {
  readonly size: number
  readonly idleTimeout: number
  readonly onError: (error: Error) => void
}

/** What `Threads` needs of its pool. */
export interface ThreadsOwner extends ThreadOwner {
  /** Fails every queued run. False if there was none. */
  failQueued(error: Error): boolean
}

/** A pool's threads: when they start, when they stop, and what follows if they cannot start. */
export class Threads {
  /** Starting, idle or busy. */
  live: PoolThread[] = []
  /** For each caller of `warm`, how many threads it waits for. */
  readonly warming: number[] = []
  /** Why the last thread that did not start did not. */
  startError: Error | undefined
  /** Killed, but still running, as a thread is until a native call returns. */
  stopping = 0
  /** One for each thread that the transport has not finished with. */
  readonly exits = new Set<Promise<void>>()
  readonly #owner: ThreadsOwner
  readonly #settings: ThreadsSettings
  readonly #growth = new Growth(() => this.#owner.dispatch())
  /** A thread of the attempt in hand has failed. An attempt lasts until no thread is starting. */
  #isFailing = false
  /** How many attempts in a row have failed. */
  #failures = 0
  #isReported = false
  #retryAt = -Infinity
  #stopRetry: Stop | undefined
  #stopWaitForExit: Stop | undefined
  #stopExpiry: Stop | undefined

  constructor(owner: ThreadsOwner, settings: ThreadsSettings) {
    this.#owner = owner
    this.#settings = settings
  }

  get ready(): number {
    return this.live.filter((thread) => thread.connection.channel).length
  }

  /**
   * Starts threads until there are enough for `demand` runs, and keeps Node alive while it must.
   *
   * @param isFanOut The caller has said that the work is worth spreading, so no proof is awaited.
   */
  adjust(demand: number, hasQueue: boolean, isFanOut: boolean): void {
    const { size, idleTimeout } = this.#settings
    const wanted = Math.min(demand, size)
    const allowed = this.#growth.allow(wanted, this.live.length, () => this.ready > 0)
    const needed = Math.max(isFanOut ? wanted : allowed, ...this.warming)
    // A killed thread is replaced at once, but those that will not stop must not pile up.
    while (this.live.length < Math.min(needed, 2 * size - this.stopping) && this.#mayStart()) {
      this.live.push(new PoolThread(this.#owner, this.#settings))
    }
    this.#waitForExit(needed > 0 && this.stopping >= 2 * size)
    const isAwaited = hasQueue || this.warming.length > 0
    for (const { connection, isIdle } of this.live) {
      connection.keepAlive(connection.channel ? !isIdle : isAwaited)
      if (isIdle) this.#stopExpiry ??= this.#expireIn(idleTimeout)
    }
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
      const text = `No thread could start within ${startTimeout} ms, since ${this.stopping} that were killed have not stopped. Use nodeProcesses for native calls, or raise startTimeout.`
      this.#stopWaitForExit = undefined
      this.#owner.failQueued((this.startError = new MeanwhileError('START_TIMEOUT', text)))
    })
  }

  /** After a failure, threads are tried one at a time, and ever less often. */
  #mayStart() {
    if (!this.#isFailing && !this.#failures) return true
    if (this.ready < this.live.length) return false
    const wait = Math.min(this.#retryAt - now(), MAX_BACK_OFF_MS)
    if (wait <= 0) return true
    this.#stopRetry ??= ownTimer(wait, () => {
      this.#retryAt = -Infinity
      this.#stopRetry = undefined
      this.#owner.dispatch()
    })
    return false
  }

  /** A thread has become ready, or has failed to. */
  afterStart(): void {
    if (this.ready < this.live.length) return
    if (!this.#isFailing) {
      this.#failures = 0
      this.#isReported = false
      return
    }
    this.#isFailing = false
    const delay = Math.min(MIN_BACK_OFF_MS * 2 ** (this.#failures - 1), MAX_BACK_OFF_MS)
    if (this.#failures++) this.#retryAt = now() + delay
    // While other threads live, they serve the queue.
    const isTaken = !this.live.length && this.#owner.failQueued(this.startError!)
    const isNews = !isTaken && !this.#isReported
    this.#isReported = true
    if (isNews) this.#report(this.startError!)
  }

  /** Stops a thread. `error` is given if it died, or did not start, and no run has failed for that. */
  remove(thread: PoolThread, error?: Error): void {
    const { connection } = thread
    this.live = this.live.filter((other) => other !== thread)
    const closing = guarded(() => connection.close())
    if (isThenable(closing)) {
      const count = connection.isGone ? 0 : 1
      this.stopping += count
      const exit = Promise.resolve(closing)
        .then(undefined, console.error)
        .then(() => {
          this.stopping -= count
          this.exits.delete(exit)
          this.#owner.dispatch()
        })
      this.exits.add(exit)
    }
    if (!error) return
    if (connection.channel) return this.#report(error)
    this.startError = error
    this.#isFailing = true
    // `warm` rejects with it.
    this.#isReported ||= this.warming.length > 0
    this.afterStart()
  }

  /** Later, since the user's handler may call back into the pool. */
  #report(error: Error) {
    const { onError } = this.#settings
    Promise.resolve(error).then(onError).catch(console.error)
  }

  /** One timer serves all threads, so that a run does not pay to set and clear one. */
  #expireIn(delay: number): Stop {
    const expire = () => {
      const left = (thread: PoolThread) => thread.heardAt + this.#settings.idleTimeout - now()
      for (const thread of this.live) {
        if (thread.isIdle && !this.warming.length && left(thread) <= 0) thread.kill(NO_RESULT)
      }
      const waits = this.live.filter((thread) => thread.isIdle).map(left)
      this.#stopExpiry = waits.length ? this.#expireIn(Math.max(Math.min(...waits), 1)) : undefined
    }
    return userTimer(delay, expire, false)
  }

  /** Kills every thread, and fails the runs that they hold. */
  stop(error: Error): void {
    this.#stopExpiry?.()
    this.#stopRetry?.()
    this.#growth.reset()
    this.#waitForExit(false)
    for (const thread of this.live) thread.kill({ status: 'failed', error })
  }
}
