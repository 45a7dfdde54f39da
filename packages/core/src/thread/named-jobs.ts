/// <reference lib="esnext.disposable" />
// What `createThread` and `createPool` both offer.
import { invalid } from '../errors/checks.js'
import { MeanwhileError } from '../errors/errors.js'
import { checkIfOptions } from '../errors/options.js'
import { defineJob } from '../jobs/job.js'
import type { AnyJob } from '../jobs/run.js'
import { takeBatches, type LaunchOptions } from '../seams/job.js'
import type { ThreadSettings } from './options.js'
import type { Observer } from './run.js'

export const closedError = (what: 'pool' | 'thread') =>
  new MeanwhileError('POOL_CLOSED', `The ${what} is closed. Close it later, or create a new one.`)

/** For `await using`. Where the symbol is missing, compilers look for the registered one. */
export const disposable = (close: () => Promise<void>) => ({
  [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: () => close(),
})

/** Makes the job of each name once. */
export function byName(
  method: string,
  sourceOf: (name: string) => AnyJob,
  { errors }: ThreadSettings,
  takesBatches: boolean,
) {
  const jobs = new Map<string, unknown>()
  return (name: string, options?: never) => {
    checkIfOptions(method, options, [])
    if (typeof name !== 'string') throw invalid('The name of a job', 'a string')
    if (!jobs.has(name)) {
      const job = defineJob({ ...sourceOf(name), origin: [name, errors] })
      jobs.set(name, job)
      if (takesBatches) takeBatches.add(job.launch)
    }
    return jobs.get(name) as never
  }
}

/** The async context for an observer. To capture one slows a burst, and a promise keeps its own. */
export function contextFor(observer: Observer, options: LaunchOptions, settings: ThreadSettings) {
  // The end of an item of `parallel` reads the next from the user's source.
  const callsUser =
    !!observer.started || !!observer.progress || !!observer.chunk || !!observer.ask || options.group
  return (callsUser && settings.transport.captureContext?.()) || settings.inContext
}
