// `createThread` meets the contract suite too, in each case that is not about a pool.
import { createThread } from '@meanwhile/core'

const POOL_WORDS =
  /\b(size(?!: 1\b)|minSize|runsPerThread|recycle|maxQueue|waitForRoom|broadcast|stats|priority)\b/

/** Cases about a pool that do not say so in their own code. */
const ABOUT_POOLS = []

export const isForOneThread = ({ name, run }) =>
  !POOL_WORDS.test(String(run).replaceAll('.size', '')) && !ABOUT_POOLS.includes(name)

export function threadAsPool(transport, { size, ...options }) {
  if (size !== 1) throw new Error('This case is about a pool.')
  return Object.assign(createThread(transport, options), { neverBatches: true })
}
