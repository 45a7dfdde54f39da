/// <reference lib="esnext.disposable" preserve="true" />
import { checkCount } from '../errors/checks.js'
import { QueueFullError } from '../errors/errors.js'
import type { AnyJob } from '../jobs/run.js'
import type { GroupSettings, LaunchOptions, RunGroup } from '../seams/job.js'
import type { Channel, Transport } from '../seams/transport.js'
import type { BroadcastOf, JobOf, ThreadArguments, UntypedJobs } from '../thread/job-types.js'
import { byName, closedError, contextFor, disposable } from '../thread/named-jobs.js'
import { checkCloseOptions, type CloseOptions } from '../thread/options.js'
import type { Observer } from '../thread/run.js'
import { Waiters } from '../thread/waiters.js'
import { takeMarks, withoutMoves, type Marks } from '../values/transfer.js'
import { broadcast } from './broadcast.js'
import type { Group } from './groups.js'
import type { Line } from './lines.js'
import { settingsOf, type PoolLimits, type PoolOptions } from './options.js'
import { PoolRun } from './pool-run.js'
import type { PoolThread } from './pool-thread.js'
import { waitInTurn } from './room.js'
import { Scheduler } from './scheduler.js'
import type { PoolStats } from './stats.js'

/** Threads that run the jobs of one worker file. An idle pool does not keep Node alive. */
export interface Pool<Jobs = UntypedJobs> {
  /** The job of that name. It is the same object each time. */
  job<Name extends keyof Jobs & string>(name: Name): JobOf<Jobs[Name]>
  /**
   * A job that runs the job of that name once on each live thread, and gives the results in the order
   * of the threads' indexes. It starts no thread.
   */
  broadcast<Name extends keyof Jobs & string>(name: Name): BroadcastOf<JobOf<Jobs[Name]>>
  readonly stats: PoolStats
  /** How a cancel reaches a busy thread. Null until the first thread is ready. */
  readonly channel: Channel | null
  /** Starts threads ahead of the first run: all of them by default. Rejects if one cannot start. */
  warm(threads?: number): Promise<void>
  /** Resolves when `maxQueue` has room for one run. Start that run before any other `await`. */
  waitForRoom(): Promise<void>
  /** Replaces each thread once it is free, so later runs see a new `setup`. Resolves when the old are gone. */
  recycle(): Promise<void>
  /** Refuses new runs, waits for the accepted ones, and stops the threads in order. */
  close(options?: CloseOptions): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

/**
 * Makes a pool. It starts threads on demand, and reuses them.
 *
 * @example
 * const pool = createPool<typeof jobs>(nodeThreads(new URL('./primes.worker.js', import.meta.url)))
 * const count = await pool.job('countPrimes').run(1e7)
 */
export function createPool<Jobs = UntypedJobs>(
  transport: Transport,
  ...options: ThreadArguments<Jobs, PoolLimits>
): Pool<Jobs> {
  const settings = settingsOf(transport, ...(options as [PoolOptions?]))
  const { size, runsPerThread, maxQueue } = settings
  const concurrency = size * runsPerThread
  const waiters = new Waiters()
  const scheduler = new Scheduler(settings, () => waiters.check())
  const { threads, groups, lines, queue, tally } = scheduler
  const acceptedGroups = new WeakSet<RunGroup>()
  let accepted = 0
  let closing: Promise<void> | undefined

  const hasRoom = () => scheduler.demand + groups.fresh.size < concurrency + maxQueue
  function checkOpen() {
    if (closing) throw closedError('pool')
  }

  function isOpenWithRoom() {
    checkOpen()
    return hasRoom()
  }

  /** Accepts work, or throws. A group is accepted once, for all of its runs. */
  function admit({ group }: LaunchOptions) {
    if (group && acceptedGroups.has(group) && !threads.isStopped) return
    checkOpen()
    if (!hasRoom()) throw new QueueFullError()
    accepted++
    if (group) acceptedGroups.add(group)
  }

  function openGroup(groupSettings: GroupSettings, launchOptions: LaunchOptions) {
    checkCount('concurrency', groupSettings.concurrency, 1)
    admit(launchOptions)
    const group = groups.create(groupSettings)
    acceptedGroups.add(group)
    return group
  }

  function submit(
    name: string,
    input: unknown,
    marks: Marks | undefined,
    observer: Observer,
    runOptions: LaunchOptions,
    line: Line | undefined,
  ) {
    // Behind a job that wraps this one, the group may not be the pool's own.
    const given = runOptions.group as Group | undefined
    const group = given && !line && groups.open.has(given) ? given : undefined
    const inContext = group?.inContext ?? contextFor(observer, settings)
    const home = line ?? group ?? queue
    const run = new PoolRun(scheduler, name, input, marks, observer, runOptions, inContext, home)
    scheduler.submit(run)
    return run
  }

  const jobOf = (name: string): AnyJob => ({
    concurrency,
    openGroup,
    launch(input, observer, runOptions) {
      const marks = takeMarks(input)
      admit(runOptions)
      const { affinity } = runOptions
      const line = affinity === undefined ? undefined : lines.forAffinity(affinity)
      return submit(name, input, marks, observer, runOptions, line)
    },
  })

  const broadcastOf = (name: string): AnyJob => ({
    launch(input, whole, runOptions) {
      // What goes to many threads cannot be moved.
      const marks = withoutMoves(takeMarks(input))
      admit(runOptions)
      const targets = threads.serving.sort((a, b) => a.index - b.index)
      const launchOn = (thread: PoolThread) => (part: Observer) =>
        submit(name, input, marks, part, runOptions, lines.forBroadcasts(thread))
      return broadcast(targets.map(launchOn), whole)
    },
  })

  /** Resolves when the threads that there are now have stopped. */
  function retireAll() {
    const old = [...threads.live, ...threads.leaving]
    for (const thread of old) thread.retire()
    scheduler.dispatch()
    return waiters.until(() => old.every(({ connection }) => connection.isClosed))
  }

  const pool: Pool<Jobs> & { '~queue': unknown } = {
    '~queue': queue,
    job: byName('pool.job', jobOf, settings),
    broadcast: byName('pool.broadcast', broadcastOf, settings),
    get stats() {
      const loads = threads.live.map(({ runs }) => Math.min(runs.size, runsPerThread))
      const running = loads.reduce((sum, load) => sum + load, 0)
      return tally.read(threads.count, loads.filter(Boolean).length, running)
    },
    get channel() {
      return threads.channel
    },

    async warm(wanted = size) {
      checkCount('threads', wanted, 0)
      checkOpen()
      const count = Math.min(wanted, size)
      const { warming, startError, started } = threads
      warming.push(count)
      try {
        scheduler.dispatch()
        await waiters.until(() => {
          checkOpen()
          if (threads.startError !== startError) throw threads.startError!
          const ready = threads.serving.filter(({ connection }) => connection.channel).length
          // Threads that retire or die as soon as they are ready may never be so all at once.
          return ready >= count || threads.started - started >= 2 * count
        })
      } finally {
        warming.splice(warming.indexOf(count), 1)
        scheduler.dispatch()
      }
    },

    waitForRoom: waitInTurn(waiters, isOpenWithRoom, () => accepted),

    async recycle() {
      checkOpen()
      await retireAll()
    },

    close(closeOptions) {
      checkCloseOptions(closeOptions)
      closing ??= waiters
        .until(() => !tally.outstanding && !groups.open.size)
        .then(async () => {
          threads.isClosing = true
          await retireAll()
          scheduler.stop(closedError('pool'))
          await Promise.all(threads.exits)
        })
      if (closeOptions?.force) scheduler.stop(closedError('pool'))
      if (closeOptions?.cancelWaiting) scheduler.cancelsWaiting = true
      scheduler.dispatch()
      waiters.check()
      return closing
    },

    ...disposable(() => pool.close()),
  }
  return pool
}
