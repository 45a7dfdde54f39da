// Core's contract suite, with a queue of its own and a worker for each pool that a case asks for.
import { bullQueue, bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { afterAll, test } from 'vitest'
import { startRedis } from '../../../../scripts/redis.js'
import { workerFile } from '../../../core/test/pool-of.js'
import { ENV } from '../../../remote/test/contract/applying.js'
import { runCase } from '../../../remote/test/contract/cases.js'

/** @param jobsOf Gives the function that a case gets its jobs from. */
export async function runContract(cases, jobsOf) {
  const { connection, close } = await startRedis()
  afterAll(close)
  let queues = 0

  async function run(each) {
    const opened = []
    function poolOf(_, { errors, ...options }) {
      const name = `contract-${++queues}`
      const pool = createPool(nodeThreads(workerFile('jobs')), options)
      const queue = bullQueue(name, { connection, errors })
      const worker = bullWorker(name, pool, { connection })
      opened.push(() => Promise.all([queue.close({ force: true }), worker.close()]))
      return Object.create(pool, { job: { value: jobsOf(queue, errors) } })
    }
    try {
      await runCase(each, { ...ENV, createPool: poolOf, transport() {} })
    } finally {
      await Promise.all(opened.map((close) => close()))
    }
  }
  for (const each of cases) test(each.name, () => run(each))
}
