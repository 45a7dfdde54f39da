/// <reference lib="esnext.disposable" preserve="true" />
import { checkCount, checkDuration } from '../controller/options.js'
import { defineJob } from '../jobs/job.js'
import type { ErrorClass } from '../protocol/error-codec.js'
import { BATCH, WANTS_CHUNKS, WATCHED } from '../protocol/messages.js'
import type { Launch, LaunchOptions, RunObserver } from '../seams/job.js'
import type { Channel, Transport } from '../seams/transport.js'
import { invalid, MeanwhileError, QueueFullError } from '../values/errors.js'
import { hasMethod } from '../values/kinds.js'
import type { JobOf, UntypedJobs } from './job-types.js'
import { Run } from './run.js'
import { Scheduler } from './scheduler.js'
import type { PoolStats } from './stats.js'
import { Waiters } from './waiters.js'

export interface PoolOptions {
  /** The most threads at once. Default: the core count. */
  size?: number | undefined
  /** Milliseconds after which an idle thread stops. Default: 60,000. */
  idleTimeout?: number | undefined
  /** Milliseconds that a new thread has to load and call `expose`. Default: 20,000. */
  startTimeout?: number | undefined
  /** How many runs may wait beyond the `size` that can run. More get `QueueFullError`. Default: any. */
  maxQueue?: number | undefined
  /** Your own error classes, for `instanceof` to work on what a job throws. */
  errors?: readonly ErrorClass[] | undefined
}

/** Threads that run the jobs of one worker file. An idle pool does not keep Node alive. */
export interface Pool<Jobs = UntypedJobs> {
  /** The job of that name. It is the same object each time. */
  job<Name extends keyof Jobs & string>(name: Name): JobOf<Jobs[Name]>
  readonly stats: PoolStats
  /** How a cancel reaches a busy thread. Null until the first thread is ready. */
  readonly channel: Channel | null
  /** Starts threads ahead of the first run: all of them by default. Rejects if one cannot start. */
  warm(threads?: number): Promise<void>
  /** Resolves when `maxQueue` has room for one run. Start that run before any other `await`. */
  waitForRoom(): Promise<void>
  /** Refuses new runs, waits for the accepted ones, and stops the threads. `force` fails them now. */
  close(options?: { force?: boolean | undefined }): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

type Observer = RunObserver<unknown, unknown>

const poolClosed = () =>
  new MeanwhileError('POOL_CLOSED', 'The pool is closed. Close it later, or create a new one.')

/**
 * Makes a pool. It starts threads on demand, and reuses them.
 *
 * @example
 * const pool = createPool<typeof jobs>(nodeThreads(new URL('./primes.worker.js', import.meta.url)))
 * const count = await pool.job('countPrimes').run(1e7)
 */
export function createPool<Jobs = UntypedJobs>(
  transport: Transport,
  options: PoolOptions = {},
): Pool<Jobs> {
  if (!hasMethod(transport, 'open'))
    throw invalid('transport', 'webWorkers(…), nodeThreads(…) or the like')
  const {
    size = transport.cores ?? 1,
    maxQueue = Infinity,
    errors = [],
    idleTimeout = 60_000,
    startTimeout = 20_000,
    ...unknown
  } = options
  for (const name in unknown) throw invalid(name, 'left out: a pool has no such option')
  checkCount('size', size === Infinity ? 0 : size, 1)
  checkCount('maxQueue', maxQueue, 0)
  checkDuration('idleTimeout', idleTimeout)
  checkDuration('startTimeout', startTimeout)
  if (!Array.isArray(errors) || errors.some((type) => typeof type !== 'function')) {
    throw invalid('errors', 'an array of error classes')
  }

  const waiters = new Waiters()
  const scheduler = new Scheduler({ transport, size, idleTimeout, startTimeout, errors }, () =>
    waiters.check(),
  )
  const jobs = new Map<string, unknown>()
  const holds = new Set<(error: Error) => void>()
  let closing: Promise<void> | undefined

  const hasRoom = () => scheduler.outstanding < size + maxQueue
  function checkOpen() {
    if (closing) throw poolClosed()
  }

  function admit({ isHeld }: LaunchOptions) {
    if (isHeld) return
    checkOpen()
    if (!hasRoom()) throw new QueueFullError()
  }

  function hold(abandon: (error: Error) => void, launchOptions: LaunchOptions) {
    admit(launchOptions)
    holds.add(abandon)
    return () => {
      holds.delete(abandon)
      waiters.check()
    }
  }

  const launcher =
    (name: string, kind: number): Launch<unknown, unknown, unknown> =>
    (input, observer, launchOptions) => {
      admit(launchOptions)
      const isWatched = !!observer.started || !!observer.progress
      const flags = kind | (isWatched ? WATCHED : 0) | (observer.chunk ? WANTS_CHUNKS : 0)
      const inContext = flags && transport.captureContext?.()
      if (inContext) observer = bindObserver(observer, inContext)
      const run = new Run(scheduler, name, input, flags, observer, launchOptions)
      scheduler.submit(run)
      return run
    }

  const pool: Pool<Jobs> = {
    job(name) {
      if (typeof name !== 'string') throw invalid('The name of a job', 'a string')
      if (!jobs.has(name)) {
        const launchBatch = launcher(name, BATCH)
        jobs.set(
          name,
          defineJob({ launch: launcher(name, 0), launchBatch, hold, concurrency: size }),
        )
      }
      return jobs.get(name) as never
    },
    get stats() {
      return scheduler.stats
    },
    get channel() {
      return scheduler.channel
    },

    async warm(threads = size) {
      checkCount('threads', threads, 0)
      checkOpen()
      const count = Math.min(threads, size)
      const isWarm = () => scheduler.threads.filter((one) => one.connection.channel).length >= count
      scheduler.startError = undefined
      scheduler.warming.push(count)
      try {
        scheduler.dispatch()
        await waiters.until(() => {
          checkOpen()
          if (scheduler.startError) throw scheduler.startError
          return isWarm()
        })
      } finally {
        scheduler.warming.splice(scheduler.warming.indexOf(count), 1)
        scheduler.dispatch()
      }
    },

    waitForRoom: () =>
      waiters.inTurn(
        () => (checkOpen(), hasRoom()),
        () => scheduler.accepted,
      ),

    close(closeOptions) {
      closing ??= waiters
        .until(() => !scheduler.outstanding && !holds.size)
        .then(async () => {
          scheduler.stop(poolClosed())
          await Promise.all(scheduler.stopping)
        })
      if (closeOptions?.force) {
        for (const abandon of holds) abandon(poolClosed())
        scheduler.stop(poolClosed())
      }
      waiters.check()
      return closing
    },

    // Where the symbol is missing, this is the one that compilers of `await using` look for.
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: () => pool.close(),
  }
  return pool
}

function bindObserver(observer: Observer, inContext: <T>(callback: () => T) => T): Observer {
  const bound: Record<string, unknown> = {}
  for (const key of ['started', 'progress', 'paused', 'chunk', 'end'] as const) {
    if (observer[key]) bound[key] = (value: never) => inContext(() => observer[key]!(value))
  }
  return bound as unknown as Observer
}
