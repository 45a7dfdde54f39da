import { checkClasses, checkCount, checkDuration, invalid } from '../errors/checks.js'
import { MAX_BATCH } from '../protocol/messages.js'
import type { Transport } from '../seams/transport.js'
import type { ErrorClass } from '../values/error-codec.js'
import { hasMethod, isObject } from '../values/kinds.js'

export interface PoolOptions<Setup = unknown> {
  /** The most threads at once. Default: the core count. */
  size?: number | undefined
  /** From the pool's first use, this many threads outlast `idleTimeout`, and are replaced. Default: 0. */
  minSize?: number | undefined
  /** How many runs a thread takes at once. Above 1, async jobs overlap. Default: 1. */
  runsPerThread?: number | undefined
  /** Gives each new thread the first argument of the function that its worker file exposes. */
  setup?: ((index: number) => Setup | PromiseLike<Setup>) | undefined
  /** Replaces a thread between runs, once it has done so many, or holds so many megabytes. */
  recycle?: { runs?: number | undefined; heapMb?: number | undefined } | undefined
  /** Milliseconds after which an idle thread stops. Default: 60,000. */
  idleTimeout?: number | undefined
  /** Milliseconds that a new thread has to load, call `expose` and be set up. Default: 20,000. */
  startTimeout?: number | undefined
  /** Milliseconds that a thread has for an orderly stop, before it is killed. Default: 2,000. */
  stopTimeout?: number | undefined
  /** How many runs may wait beyond those that can run. More get `QueueFullError`. Default: any. */
  maxQueue?: number | undefined
  /** Your own error classes, for `instanceof` to work on what a job throws. */
  errors?: readonly ErrorClass[] | undefined
  /** Hears a thread's fault that no run can take, such as a death while idle. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

export type PoolSettings = Readonly<ReturnType<typeof settingsOf>>

function refuseUnknown(options: object, prefix = '') {
  for (const name in options) throw invalid(prefix + name, 'left out: a pool has no such option')
}

/** Checks a pool's options, and fills in the defaults. */
export function settingsOf(transport: Transport, options: PoolOptions = {}) {
  if (!hasMethod(transport, 'open')) {
    throw invalid('transport', 'webWorkers(…), nodeThreads(…) or the like')
  }
  const {
    minSize = 0,
    size = Math.max(transport.cores ?? 1, minSize),
    runsPerThread = 1,
    setup,
    recycle = {},
    maxQueue = Infinity,
    errors = [],
    idleTimeout = 60_000,
    startTimeout = 20_000,
    stopTimeout = 2000,
    onError = (error: Error) => console.error(error),
    ...unknown
  } = options
  refuseUnknown(unknown)
  checkCount('minSize', minSize === Infinity ? -1 : minSize, 0)
  checkCount('size', size === Infinity ? 0 : size, 1)
  if (minSize > size) throw invalid('minSize', 'no more than size')
  checkCount('runsPerThread', runsPerThread, 1)
  if (runsPerThread > MAX_BATCH) throw invalid('runsPerThread', `${MAX_BATCH} or less`)
  checkCount('maxQueue', maxQueue, 0)
  const timeouts = { idleTimeout, startTimeout, stopTimeout }
  for (const [name, value] of Object.entries(timeouts)) checkDuration(name, value)
  checkClasses('errors', errors)
  if (typeof onError !== 'function') throw invalid('onError', 'a function')
  if (setup !== undefined && typeof setup !== 'function') throw invalid('setup', 'a function')

  if (!isObject(recycle)) throw invalid('recycle', 'an object, such as { runs: 100 }')
  const { runs: maxRuns = Infinity, heapMb, ...unknownLimits } = recycle
  refuseUnknown(unknownLimits, 'recycle.')
  checkCount('recycle.runs', maxRuns, 1)
  if (heapMb !== undefined && !(typeof heapMb === 'number' && heapMb > 0)) {
    throw invalid('recycle.heapMb', 'a number above 0')
  }
  const limits = { size, minSize, runsPerThread, maxQueue, maxRuns, heapMb }
  const overlaps = runsPerThread > 1
  return {
    transport,
    setup,
    errors,
    onError,
    overlaps,
    ...limits,
    ...timeouts,
  }
}
