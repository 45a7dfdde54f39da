/// <reference lib="esnext.disposable" preserve="true" />
import { checkCount, invalid } from '../errors/checks.js'
import { MeanwhileError, QueueFullError } from '../errors/errors.js'
import { defineJob } from '../jobs/job.js'
import type { AnyJob } from '../jobs/run.js'
import type { GroupSettings, LaunchOptions, RunGroup } from '../seams/job.js'
import type { Channel, Transport } from '../seams/transport.js'
import { takeMarks, withoutMoves, type Marks } from '../values/transfer.js'
import { broadcast } from './broadcast.js'
import type { Group } from './group.js'
import type { BroadcastOf, JobOf, PoolArguments, UntypedJobs } from './job-types.js'
import type { Line } from './lines.js'
import { settingsOf, type PoolOptions } from './options.js'
import { PoolRun, type Observer } from './pool-run.js'
import type { PoolThread } from './pool-thread.js'
import { Scheduler } from './scheduler.js'
import type { PoolStats } from './stats.js'
import { Waiters } from './waiters.js'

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
  /** Refuses new runs, waits for the accepted ones, and stops the threads in order. `force` kills them now. */
  close(options?: { force?: boolean | undefined }): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

const poolClosed = () =>
  new MeanwhileError('POOL_CLOSED', 'The pool is closed. Close it later, or create a new one.')

/** Makes the job of each name once. */
function byName(sourceOf: (name: string) => AnyJob) {
  const jobs = new Map<string, unknown>()
  return (name: string) => {
    if (typeof name !== 'string') throw invalid('The name of a job', 'a string')
    if (!jobs.has(name)) jobs.set(name, defineJob(sourceOf(name)))
    return jobs.get(name) as never
  }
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
  ...options: PoolArguments<Jobs>
): Pool<Jobs> {
  const settings = settingsOf(transport, ...(options as [PoolOptions?]))
  const { size, runsPerThread, maxQueue } = settings
  const concurrency = size * runsPerThread
  const waiters = new Waiters()
  const scheduler = new Scheduler(settings, () => waiters.check())
  const { threads, groups, lines } = scheduler
  const acceptedGroups = new WeakSet<RunGroup>()
  let accepted = 0
  let closing: Promise<void> | undefined

  const hasRoom = () => scheduler.load < concurrency + maxQueue
  function checkOpen() {
    if (closing) throw poolClosed()
  }

  /** Accepts work, or throws. A group is accepted once, for all of its runs. */
  function admit({ group }: LaunchOptions) {
    if (group && acceptedGroups.has(group) && !scheduler.isStopped) return
    checkOpen()
    if (!hasRoom()) throw new QueueFullError()
    accepted++
    if (group) acceptedGroups.add(group)
  }

  function openGroup(groupSettings: GroupSettings, launchOptions: LaunchOptions) {
    checkCount('concurrency', groupSettings.concurrency, 1)
    admit(launchOptions)
    const group = scheduler.openGroup(groupSettings)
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
    const group = given && !line && groups.has(given) ? given : undefined
    // To capture a context slows a burst by a seventh, and a promise keeps its own.
    const hearsMore =
      !!observer.started || !!observer.progress || !!observer.chunk || !!observer.ask
    const own = group ? group.inContext : hearsMore && transport.captureContext?.()
    const inContext = own || scheduler.inContext
    const run = new PoolRun(
      scheduler,
      name,
      input,
      marks,
      observer,
      runOptions,
      group,
      line,
      inContext,
    )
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
    for (const thread of old) {
      thread.isRetiring = true
      thread.recall()
    }
    scheduler.dispatch()
    return waiters.until(() => old.every(({ connection }) => connection.isClosed))
  }

  const pool: Pool<Jobs> = {
    job: byName(jobOf),
    broadcast: byName(broadcastOf),
    get stats() {
      return scheduler.stats
    },
    get channel() {
      return scheduler.channel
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

    waitForRoom: () =>
      waiters.inTurn(
        () => (checkOpen(), hasRoom()),
        () => accepted,
      ),

    async recycle() {
      checkOpen()
      await retireAll()
    },

    close(closeOptions) {
      closing ??= waiters
        .until(() => !scheduler.outstanding && !groups.size)
        .then(async () => {
          threads.isClosing = true
          await retireAll()
          scheduler.stop(poolClosed())
          await Promise.all(threads.exits)
        })
      if (closeOptions?.force) scheduler.stop(poolClosed())
      waiters.check()
      return closing
    },

    // Where the symbol is missing, this is the one that compilers of `await using` look for.
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: () => pool.close(),
  }
  return pool
}
