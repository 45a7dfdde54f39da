// Each gets a fixed number of threads, and whatever its documentation advises for speed. Imports are
// made here, so that a process loads only its own contender.
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import { barePool, comlinkPool, meanwhilePool, workerpoolPool } from '../adapters.js'
import { range } from '../measures.js'

const fileOf = (name) => fileURLToPath(new URL(`../workers/${name}.js`, import.meta.url))

async function meanwhile(threads, transport) {
  const [core, node] = await Promise.all([
    import('@meanwhile/core'),
    import('@meanwhile/core/node'),
  ])
  return meanwhilePool(core, node[transport](fileOf('meanwhile')), threads)
}

const piscinaLike = (pool) => ({
  job: (name) => (input) => pool.run(input, { name }),
  untilCancelled: (signal) => pool.run(0, { name: 'spin', signal }),
  touch: (buffer) => pool.run(buffer, { name: 'touch', transferList: [buffer] }),
})

export const CONTENDERS = {
  Meanwhile: (threads) => meanwhile(threads, 'nodeThreads'),
  'Meanwhile, processes': (threads) => meanwhile(threads, 'nodeProcesses'),

  'The lean pool': async (threads) =>
    (await import('../lean-pool.js')).leanPool(fileOf('lean'), threads),

  postMessage: (threads) =>
    barePool(threads, (onReply) => new Worker(fileOf('bare')).on('message', onReply)),

  async piscina(threads) {
    const { Piscina } = await import('piscina')
    const options = { minThreads: threads, maxThreads: threads, recordTiming: false }
    return piscinaLike(new Piscina({ filename: fileOf('piscina'), ...options }))
  },

  async tinypool(threads) {
    const { Tinypool } = await import('tinypool')
    return piscinaLike(
      new Tinypool({ filename: fileOf('tinypool'), minThreads: threads, maxThreads: threads }),
    )
  },

  async poolifier(threads) {
    const { FixedThreadPool } = await import('poolifier')
    const pool = new FixedThreadPool(threads, fileOf('poolifier'), { enableEvents: false })
    return { job: (name) => (input) => pool.execute(input, name) }
  },

  async workerpool(threads) {
    const { default: workerpool } = await import('workerpool')
    return workerpoolPool(workerpool, fileOf('workerpool'), threads, { workerType: 'thread' })
  },

  async Comlink(threads) {
    const [comlink, adapter] = await Promise.all([
      import('comlink/dist/esm/comlink.mjs'),
      import('comlink/dist/esm/node-adapter.mjs'),
    ])
    return comlinkPool(
      comlink,
      range(threads).map(() => adapter.default(new Worker(fileOf('comlink')))),
    )
  },
}
