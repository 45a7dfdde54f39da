// `createThread` meets the contract suite too, in each case that is not about a pool.
import { createThread } from '@meanwhile/core'

/** A case is about a pool if its name or its code has one of these. */
const POOL_WORDS =
  /\b(size: (?!1\b)|size\b[,}]|minSize|runsPerThread|recycl|maxQueue|waitForRoom|broadcast|affinity|priority|stats(?!\.threads))/

/** Those that need several threads or a batch, and do not say so. */
const ABOUT_POOLS = [
  'a getter may steer other runs while its value is read',
  'its progress counts partly done items, and a cancel keeps the finished',
  'each thread is set up once, with its index, before any run',
  'each of the threads that start together gets its set-up sliced',
  "a thread's successor starts only after its onStop",
  'after a wasm trap among overlapping runs, none starts on that thread',
  'warm waits for threads that will serve, but not for ever',
]

export const isForOneThread = ({ name, run }) =>
  !POOL_WORDS.test(`${name} ${run}`) && !ABOUT_POOLS.includes(name)

/** Gives a thread the little that those cases ask of a pool. */
export function threadAsPool(transport, options) {
  const stats = { threads: 0 }
  function open(events) {
    const opened = transport.open(events)
    stats.threads++
    const terminate = () => Promise.resolve(opened.terminate()).then(() => stats.threads--)
    return { ...opened, terminate }
  }
  const own = Object.entries(options).filter(([name]) => name !== 'size')
  const thread = createThread(
    transport.open ? { ...transport, open } : transport,
    Object.fromEntries(own),
  )
  return Object.assign(thread, { stats, neverBatches: true })
}
