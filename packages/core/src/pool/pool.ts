/// <reference lib="esnext.disposable" preserve="true" />
import { checkCount } from '../errors/checks.js'
import type { AnyJob } from '../jobs/run.js'
import type { Channel, Transport } from '../seams/transport.js'
import type { BroadcastOf, JobOf, ThreadArguments, UntypedJobs } from '../thread/job-types.js'
import { byName, closedError, contextFor, disposable } from '../thread/named-jobs.js'
import { checkCloseOptions, type CloseOptions } from '../thread/options.js'
import { Run, type Observer } from '../thread/run.js'
import { takeMarks, withoutMoves } from '../values/transfer.js'
import { Admission } from './admission.js'
import { broadcast } from './broadcast.js'
import { settingsOf, type PoolLimits, type PoolOptions } from './options.js'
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
  const { size, runsPerThread, concurrency } = settings
  const scheduler = new Scheduler(settings)
  const admission = new Admission(scheduler, concurrency + settings.maxQueue)
  const { threads, lines, queue, tally, waiters } = scheduler
  let closing: Promise<void> | undefined

  function checkOpen() {
    if (admission.isClosed) throw closedError('pool')
  }

  const jobOf = (name: string): AnyJob => ({
    concurrency,
    openGroup: admission.openGroup,
    launch(input, observer, runOptions) {
      const marks = takeMarks(input)
      admission.admit(runOptions)
      const { affinity } = runOptions
      const home = affinity === undefined ? queue : lines.forAffinity(affinity)
      const inContext = contextFor(observer, runOptions, settings)
      const run = new Run(scheduler, home, name, input, marks, observer, runOptions, inContext)
      scheduler.submit(run)
      return run
    },
  })

  const broadcastOf = (name: string): AnyJob => ({
    launch(input, whole, runOptions) {
      // What goes to many threads cannot be moved.
      const marks = withoutMoves(takeMarks(input))
      admission.admit(runOptions)
      const launchOn = (thread: PoolThread) => (part: Observer) => {
        const home = lines.forBroadcasts(thread)
        const inContext = contextFor(part, runOptions, settings)
        const run = new Run(scheduler, home, name, input, marks, part, runOptions, inContext)
        scheduler.submit(run)
        return run
      }
      const targets = threads.serving.sort((a, b) => a.index - b.index)
      return broadcast(targets.map(launchOn), whole)
    },
  })

  function stop() {
    const error = closedError('pool')
    for (const group of admission.groups.values()) group.abandon(error)
    scheduler.stop(error)
  }

  /** Resolves when the threads that there are now have stopped. */
  function retireAll() {
    const old = [...threads.live, ...threads.leaving]
    for (const thread of old) thread.retire()
    scheduler.dispatch()
    return waiters.until(() => old.every(({ connection }) => connection.isClosed))
  }

  // A batch would count as one run towards `recycle`, and its items could not overlap.
  const takesBatches = settings.maxRuns === Infinity && !settings.overlaps
  const pool: Pool<Jobs> & { '~queue': unknown } = {
    '~queue': queue,
    job: byName('pool.job', jobOf, settings, takesBatches),
    broadcast: byName('pool.broadcast', broadcastOf, settings, false),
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

    waitForRoom: waitInTurn(waiters, admission.hasRoom, () => admission.count),

    async recycle() {
      checkOpen()
      await retireAll()
    },

    close(closeOptions) {
      checkCloseOptions(closeOptions)
      admission.isClosed = true
      closing ??= waiters
        .until(() => !tally.outstanding && !admission.groups.size)
        .then(async () => {
          threads.isClosing = true
          await retireAll()
          stop()
          await Promise.all(threads.exits)
        })
      if (closeOptions?.force) stop()
      if (closeOptions?.cancelWaiting) scheduler.cancelsWaiting = true
      scheduler.dispatch()
      return closing
    },

    ...disposable(() => pool.close()),
  }
  return pool
}
