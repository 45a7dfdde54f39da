import { MAX_HELD } from '../protocol/messages.js'

/** How long a batch is meant to keep its thread busy. */
export const BATCH_MS = 4

/**
 * How much work an open batch holds. While every core is busy, the caller's thread may wait for
 * milliseconds before it can top one up.
 */
export const OPEN_MS = 32

/** The size of the next batch, given that `count` runs took `elapsed` ms there and back. */
export const nextBatchSize = (count: number, elapsed: number) =>
  Math.max(1, Math.floor(Math.min((count * BATCH_MS) / (elapsed || 0.01), count * 4, MAX_HELD)))

/** The same for an open batch. Real runs are uneven, so one slow run no more than halves it. */
export const nextOpenSize = (size: number, count: number, elapsed: number) =>
  Math.max(nextBatchSize(count, (elapsed * BATCH_MS) / OPEN_MS), size >> 1)
