import { checkCount } from '../errors/checks.js'
import { QueueFullError } from '../errors/errors.js'
import type { GroupSettings, LaunchOptions, RunGroup } from '../seams/job.js'
import { closedError } from '../thread/named-jobs.js'
import { nextTurn } from '../time/timers.js'
import type { Scheduler } from './scheduler.js'

/** Accepts a pool's work, or refuses it. The items of one `parallel` run are a group, which is accepted once. */
export class Admission {
  isClosed = false
  /** How many pieces of work were accepted in all. */
  count = 0
  /** The groups that may launch more items. */
  readonly groups = new Map<RunGroup, GroupSettings>()
  /** Accepted in this turn of the event loop, and with nothing launched yet. Each keeps room for one run. */
  readonly #fresh = new Set<RunGroup>()
  /** Behind a job that wraps the pool's, a group may not be the pool's own. */
  readonly #accepted = new WeakSet<RunGroup>()
  readonly #scheduler: Scheduler
  readonly #capacity: number

  /** @param capacity How many runs may be running or waiting. */
  constructor(scheduler: Scheduler, capacity: number) {
    this.#scheduler = scheduler
    this.#capacity = capacity
  }

  /** Throws if the pool is closed. */
  readonly hasRoom = (): boolean => {
    if (this.isClosed) throw closedError('pool')
    return this.#scheduler.tally.outstanding + this.#fresh.size < this.#capacity
  }

  admit({ group }: LaunchOptions): void {
    if (group && this.#accepted.has(group) && !this.#scheduler.threads.isStopped) {
      return void this.#fresh.delete(group)
    }
    if (!this.hasRoom()) throw new QueueFullError()
    this.count++
    if (group) this.#accepted.add(group)
  }

  readonly openGroup = (settings: GroupSettings, options: LaunchOptions): RunGroup => {
    const scheduler = this.#scheduler
    checkCount('concurrency', settings.concurrency, 1)
    this.admit(options)
    const group: RunGroup = {
      launchLimit: settings.concurrency,
      close: () => {
        this.groups.delete(group)
        this.#fresh.delete(group)
        scheduler.isFanOut = this.groups.size > 0
        scheduler.waiters.check()
      },
    }
    this.groups.set(group, settings)
    this.#accepted.add(group)
    this.#fresh.add(group)
    scheduler.isFanOut = true
    // Its room is not kept for longer, since its inputs may be waiting for room themselves.
    nextTurn(() => this.#fresh.delete(group) && scheduler.waiters.check())
    return group
  }
}
