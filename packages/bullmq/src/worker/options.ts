import type { Pool } from '@meanwhile/core'
import { checkCount, invalid, isObject } from '@meanwhile/core/internal'
import { placeOf, type RedisOptions } from '../redis/clients.js'

export interface WorkerOptions extends RedisOptions {
  /** How many runs it takes at once, where the pool has other work too. Default: as many as the pool can run. */
  concurrency?: number | undefined
  /** Milliseconds for which the worker may be silent, before its runs count as lost. Default: 30,000. */
  lockDuration?: number | undefined
  /** Hears of trouble with Redis or the pool. A job's own error goes to its caller. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

export type Settings = Readonly<ReturnType<typeof settingsOf>>

/** Trouble that lasts is told again after this long. */
const REPEAT_MS = 30_000
/** For a pool whose `runsPerThread` is Infinity. */
const MOST_RUNS = 10_000

/** Checks the arguments of `bullWorker`, and fills in the defaults. */
export function settingsOf(name: string, pool: Pool, options: WorkerOptions) {
  if (typeof pool?.warm !== 'function') throw invalid('pool', 'a pool, from createPool')
  if (!isObject(options)) throw invalid('options', 'an object with connection')
  const room = Math.min(pool.job('').concurrency ?? 1, MOST_RUNS)
  const {
    connection,
    prefix,
    concurrency = room,
    lockDuration = 30_000,
    onError = (error: Error) => console.error(`The worker of the queue "${name}":`, error),
    ...unknown
  } = options as WorkerOptions
  for (const option in unknown) throw invalid(option, 'left out: bullWorker has no such option')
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
  return {
    place,
    concurrency,
    lockDuration,
    report(this: void, error: Error) {
      const { message } = error
      if (told.has(message)) return
      told.add(message)
      setTimeout(() => told.delete(message), REPEAT_MS).unref()
      new Promise((resolve) => resolve(onError(error))).catch(console.error)
    },
  }
}
