import { checkClasses, checkDuration, invalid } from '../errors/checks.js'
import { checkIfOptions } from '../errors/options.js'
import type { InContext, Transport } from '../seams/transport.js'
import type { ErrorClass } from '../values/error-codec.js'
import { hasMethod } from '../values/kinds.js'

export interface ThreadOptions<Setup = unknown> {
  /** Gives each new thread the first argument of the function that its worker file exposes. */
  setup?: ((index: number) => Setup | PromiseLike<Setup>) | undefined
  /**
   * Milliseconds after which any idle thread stops, and loses its state. By default only a pool's
   * spare threads stop, after a minute.
   */
  idleTimeout?: number | undefined
  /** Milliseconds that a new thread has to load, call `expose` and be set up. Default: 20,000. */
  startTimeout?: number | undefined
  /** Milliseconds that a thread has for an orderly stop, before it is killed. Default: 2,000. */
  stopTimeout?: number | undefined
  /** Your own error classes, for `instanceof` to work on what a job throws. */
  errors?: readonly ErrorClass[] | undefined
  /** Hears a thread's fault that no run can take, such as a death while idle. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

export interface CloseOptions {
  /** Kills the threads now. Their runs fail with `POOL_CLOSED`, and so do those that wait. */
  force?: boolean | undefined
  /** Lets the running jobs finish, and cancels the runs that have not started. */
  cancelWaiting?: boolean | undefined
}

export type ThreadSettings = Readonly<ReturnType<typeof threadSettingsOf>> & {
  /** A thread that holds so many megabytes after a run retires. */
  readonly heapMb?: number | undefined
}

export const checkCloseOptions = (options: unknown) =>
  checkIfOptions('close', options, ['force', 'cancelWaiting'])

/** Checks the values of the options, and fills in the defaults. */
export function threadSettingsOf(transport: Transport, options: ThreadOptions = {}) {
  if (!hasMethod(transport, 'open')) {
    throw invalid('transport', 'webWorkers(…), nodeThreads(…) or the like')
  }
  const {
    setup,
    errors = [],
    idleTimeout = Infinity,
    startTimeout = 20_000,
    stopTimeout = 2000,
    onError = (error: Error) => console.error(error),
  } = options
  const timeouts = { idleTimeout, startTimeout, stopTimeout }
  for (const [name, value] of Object.entries(timeouts)) checkDuration(name, value)
  checkClasses('errors', errors)
  if (typeof onError !== 'function') throw invalid('onError', 'a function')
  if (setup !== undefined && typeof setup !== 'function') throw invalid('setup', 'a function')

  /** Tells `onError`. Later, since the user's handler may call back into the library. */
  const report = (error: Error) => void Promise.resolve(error).then(onError).catch(console.error)
  /** The context of this call. Threads and timers would otherwise keep some run's. */
  const inContext: InContext = transport.captureContext?.() ?? ((callback) => callback())
  return { transport, setup, errors, report, inContext, ...timeouts }
}
