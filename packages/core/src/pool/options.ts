import { checkCount, invalid } from '../errors/checks.js'
import { MAX_HELD } from '../protocol/messages.js'
import type { Transport } from '../seams/transport.js'
import { refuseUnknown, threadSettingsOf, type ThreadOptions } from '../thread/options.js'
import { isObject } from '../values/kinds.js'

/** The options that a pool has beyond those of a thread. */
export interface PoolLimits {
  /** The most threads at once. Default: the core count. */
  size?: number | undefined
  /** From the pool's first use, this many threads outlast `idleTimeout`, and are replaced. Default: 0. */
  minSize?: number | undefined
  /** How many runs a thread takes at once. Above 1, async jobs overlap. Default: 1. */
  runsPerThread?: number | undefined
  /** Replaces a thread between runs, once it has done so many, or holds so many megabytes. */
  recycle?: { runs?: number | undefined; heapMb?: number | undefined } | undefined
  /** How many runs may wait beyond those that can run. More get `QueueFullError`. Default: any. */
  maxQueue?: number | undefined
}

export interface PoolOptions<Setup = unknown> extends ThreadOptions<Setup>, PoolLimits {}

export type PoolSettings = Readonly<ReturnType<typeof settingsOf>>

/** Checks a pool's options, and fills in the defaults. */
export function settingsOf(transport: Transport, options: PoolOptions = {}) {
  const {
    minSize = 0,
    size: givenSize,
    runsPerThread = 1,
    recycle = {},
    maxQueue = Infinity,
    ...threadOptions
  } = options
  const threadSettings = threadSettingsOf(transport, threadOptions)
  const size = givenSize === undefined ? Math.max(transport.cores ?? 1, minSize) : givenSize
  checkCount('minSize', minSize === Infinity ? -1 : minSize, 0)
  checkCount('size', size === Infinity ? 0 : size, 1)
  if (minSize > size) throw invalid('minSize', 'no more than size')
  checkCount('runsPerThread', runsPerThread, 1)
  if (runsPerThread > MAX_HELD) throw invalid('runsPerThread', `${MAX_HELD} or less`)
  checkCount('maxQueue', maxQueue, 0)

  if (!isObject(recycle)) throw invalid('recycle', 'an object, such as { runs: 100 }')
  const { runs: maxRuns = Infinity, heapMb, ...unknownLimits } = recycle
  refuseUnknown(unknownLimits, 'recycle.')
  checkCount('recycle.runs', maxRuns, 1)
  if (heapMb !== undefined && !(typeof heapMb === 'number' && heapMb > 0)) {
    throw invalid('recycle.heapMb', 'a number above 0')
  }
  const overlaps = runsPerThread > 1
  return { ...threadSettings, size, minSize, runsPerThread, overlaps, maxQueue, maxRuns, heapMb }
}
