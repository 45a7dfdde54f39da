import { checkCount, invalid } from '../errors/checks.js'
import { checkOptions, POOL_OPTIONS, THREAD_OPTIONS } from '../errors/options.js'
import { MAX_HELD } from '../protocol/messages.js'
import type { Transport } from '../seams/transport.js'
import { threadSettingsOf, type ThreadOptions } from '../thread/options.js'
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

/** How long a spare thread may be idle. */
const SPARE_MS = 60_000

/** Checks a pool's options, and fills in the defaults. */
export function settingsOf(transport: Transport, options: PoolOptions = {}) {
  checkOptions('createPool', options, [...POOL_OPTIONS, ...THREAD_OPTIONS])
  const {
    minSize = 0,
    size: givenSize,
    runsPerThread = 1,
    recycle = {},
    maxQueue = Infinity,
    idleTimeout = SPARE_MS,
  } = options
  const threadSettings = threadSettingsOf(transport, { ...options, idleTimeout })
  const size = givenSize === undefined ? Math.max(transport.cores ?? 1, minSize) : givenSize
  checkCount('minSize', minSize === Infinity ? -1 : minSize, 0)
  checkCount('size', size === Infinity ? 0 : size, 1)
  if (minSize > size) throw invalid('minSize', 'no more than size')
  checkCount('runsPerThread', runsPerThread, 1)
  if (runsPerThread > MAX_HELD) throw invalid('runsPerThread', `${MAX_HELD} or less`)
  checkCount('maxQueue', maxQueue, 0)

  if (!isObject(recycle)) throw invalid('recycle', 'an object, such as { runs: 100 }')
  checkOptions('recycle', recycle, ['runs', 'heapMb'])
  const { runs: maxRuns = Infinity, heapMb } = recycle
  checkCount('recycle.runs', maxRuns, 1)
  if (heapMb !== undefined && !(typeof heapMb === 'number' && heapMb > 0)) {
    throw invalid('recycle.heapMb', 'a number above 0')
  }
  const overlaps = runsPerThread > 1
  // Without shared memory, a busy thread cannot give up a run. So there must be no other that could have
  // taken it, and a thread that dies must say how far it got.
  const mayWaitThere = transport.sharesMemory || (size === 1 && transport.announcesDeath)
  const sendsAhead = !overlaps && !!mayWaitThere
  const concurrency = size * runsPerThread
  const limits = { concurrency, size, minSize, runsPerThread, maxQueue, maxRuns, heapMb }
  /** Then the first thread never stops for idleness, and nor does one with an affinity. */
  const keepsState = options.idleTimeout === undefined
  return { ...threadSettings, ...limits, overlaps, sendsAhead, keepsState }
}
