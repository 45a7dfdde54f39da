// Core's contract suite, with a queue of its own and a worker for each pool that a case asks for.
import { bullQueue, bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { afterAll, test } from 'vitest'
import { startRedis } from '../../../../scripts/redis.js'
import { workerFile } from '../../../core/test/pool-of.js'
import { ENV } from '../../../remote/test/contract/applying.js'
import { runCase } from '../../../remote/test/contract/cases.js'

/** @param reach Gives the `job` by which a case reaches a queue, and the `close` of what stands between. */
export async function runContract(cases, reach) {
  const redis = await startRedis()
  const { connection } = redis
  afterAll(redis.close)
  let queues = 0

  // A job that fails is what some cases are about. Any other trouble fails its case.
  const onError = (error, failed) => failed || console.error(error)

  async function run(each) {
    const closers = []
    function poolOf(_, { errors, ...options }) {
      const name = `contract-${++queues}`
      const pool = createPool(nodeThreads(workerFile('jobs')), options)
      const queue = bullQueue(name, { connection, errors })
      const worker = bullWorker(name, pool, { connection, onError })
      const { job, close } = reach(queue, errors)
      closers.push(async () => (await close?.(), queue.close({ force: true })))
      return Object.create(pool, {
        job: { value: job },
        close: { value: (how) => Promise.all([worker.close(), pool.close(how)]) },
        // Its worker gives it no more runs than it has threads.
        neverBatches: { value: true },
      })
    }
    try {
      await runCase(each, { ...ENV, createPool: poolOf, transport() {} })
    } finally {
      await Promise.all(closers.map((close) => close()))
    }
  }
  for (const each of cases) test(each.name, () => run(each))
}
