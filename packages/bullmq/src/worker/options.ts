import type { Pool } from '@meanwhile/core'
import { checkCount, checkOptions, invalid, isObject } from '@meanwhile/core/internal'
import { filesOf, listenerOf } from '@meanwhile/remote/internal'
import type { Files } from '@meanwhile/remote/files'
import type { RunEvent } from '@meanwhile/remote/server'
import { placeOf, type RedisOptions } from '../redis/clients.js'

/** Says whose attempt has failed. */
type FailedAttempt = Pick<RunEvent, 'id' | 'job' | 'owner' | 'key' | 'attempt' | 'trace'>

export interface WorkerOptions extends RedisOptions {
  /** How many runs it takes at once, where the pool has other work too. Default: as many as the pool can run. */
  concurrency?: number | undefined
  /** Milliseconds for which the worker may be silent, before its runs count as lost. Default: 30,000. */
  lockDuration?: number | undefined
  /** Hears of each attempt that fails here, and without `run` of trouble with Redis or the pool. Default: `console.error`. */
  onError?: ((error: Error, run?: FailedAttempt) => void) | undefined
  /** Hears when a run starts, is interrupted or ends. Each event goes to one of the queue's workers or servers. */
  onRun?: ((event: RunEvent) => void) | undefined
  /** The same store as that of `serveJobs`. */
  files?: Files | undefined
}

const OPTIONS: (keyof WorkerOptions)[] = [
  'connection',
  'prefix',
  'concurrency',
  'lockDuration',
  'onError',
  'onRun',
  'files',
]

export type Settings = Readonly<ReturnType<typeof settingsOf>>

/** Trouble that lasts is told again after this long. */
const REPEAT_MS = 30_000
/** For a pool whose `runsPerThread` is Infinity. */
const MOST_RUNS = 10_000

/** Checks the arguments of `bullWorker`, and fills in the defaults. */
export function settingsOf(name: string, pool: Pool, options: WorkerOptions) {
  if (typeof pool?.warm !== 'function') throw invalid('pool', 'a pool, from createPool')
  if (!isObject(options)) throw invalid('options', 'an object with connection')
  checkOptions('bullWorker', options, OPTIONS)
  const room = Math.min(pool.job('').concurrency ?? 1, MOST_RUNS)
  const {
    connection,
    prefix,
    concurrency = room,
    lockDuration = 30_000,
    onError = (error: Error, run?: FailedAttempt) =>
      console.error(
        run
          ? `Attempt ${run.attempt} at run ${run.id} of ${run.job} failed:`
          : `The worker of the queue "${name}":`,
        error,
      ),
    onRun,
    files,
  } = options as WorkerOptions
  const place = placeOf(name, connection, prefix)
  checkCount('concurrency', concurrency, 1)
  if (concurrency > room) {
    throw invalid(
      'concurrency',
      `at most ${room}, which is the pool's size times its runsPerThread`,
    )
  }
  if (!Number.isInteger(lockDuration) || lockDuration < 500 || lockDuration > 3_600_000) {
    throw invalid('lockDuration', 'a whole number from 500 to 3,600,000 milliseconds')
  }
  if (typeof onError !== 'function') throw invalid('onError', 'a function')
  const told = new Set<string>()
  const failed = (...args: [Error, FailedAttempt?]) =>
    void new Promise((resolve) => resolve(onError(...args))).catch(console.error)
  return {
    place,
    concurrency,
    lockDuration,
    onRun: listenerOf(onRun),
    files: filesOf(files),
    failed,
    report(this: void, error: Error) {
      const { message } = error
      if (told.has(message)) return
      told.add(message)
      setTimeout(() => told.delete(message), REPEAT_MS).unref()
      failed(error)
    },
  }
}
