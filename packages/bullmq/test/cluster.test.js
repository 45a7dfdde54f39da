import { bullQueue } from '@meanwhile/bullmq'
import { parallel } from '@meanwhile/core'
import { Cluster } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { freePort } from '../../../scripts/redis.js'
import { fleetOf, range, reader, rejection, running, until } from './support/fleet.js'
import { denials, RULES, USER } from './support/permissions.js'

/** Three masters, each with a third of the slots, and a user with just the manual's rules. */
async function clusterOf() {
  const nodes = []
  for (const n of range(3)) {
    const bus = await freePort()
    const node = await fleetOf({
      'cluster-enabled': 'yes',
      'cluster-port': bus,
      'cluster-announce-ip': '127.0.0.1',
    })
    await node.redis.cluster(
      'ADDSLOTS',
      ...range(16_384).filter((slot) => Math.floor(slot / 5462) === n),
    )
    await node.redis.cluster('SET-CONFIG-EPOCH', n + 1)
    if (n) await nodes[0].redis.cluster('MEET', '127.0.0.1', node.server.port, bus)
    const rules = RULES.map((rule) => rule.replace('bull:reports', '{jobs}:jobs'))
    await node.redis.acl('SETUSER', USER.username, ...rules, '+cluster|info', '+cluster|slots')
    nodes.push(node)
  }
  for (const { redis } of nodes)
    await until(async () => /state:ok/.test(await redis.cluster('INFO')))
  const connection = new Cluster([nodes[0].connection], { lazyConnect: true, redisOptions: USER })
  onTestFinished(() => connection.disconnect())
  return { nodes, connection }
}

test('on a Cluster a queue keeps to one slot, and all of it works', async () => {
  const { nodes, connection } = await clusterOf()
  const [fleet] = nodes
  expect(() => bullQueue('jobs', { connection, prefix: 'bull' })).toThrow(/hash tag/)
  const direct = await rejection(fleet.queue().job('echo').run())
  expect(direct.message).toMatch(/new Cluster/)
  const worker = fleet.worker({ connection, pool: { runsPerThread: 4 } })
  const queue = fleet.queue({ connection })
  const { page } = await fleet.web({ queue: { connection } })

  expect(await parallel(queue.job('echo')).run(range(100))).toEqual(range(100))
  expect(
    await queue.job('flaky', { attempts: 2 }).run({ log: fleet.log, mark: 'a', needs: 2 }),
  ).toBe(2)
  expect(
    await page()
      .job('ask')
      .run(1, { onAsk: (n) => n + 1 }),
  ).toBe(2)
  expect((await rejection(queue.job('outOfStock').run())).name).toBe('OutOfStock')
  const run = await running(page().job('tick', { key: '{other}' }))
  for (const { redis } of nodes)
    for (const type of ['normal', 'pubsub']) await redis.client('KILL', 'TYPE', type)
  const other = reader()
  other.attach(page().job('tick', { key: '{other}' }))
  await until(() => other.chunks.length > 20)
  other.cancel()
  expect([(await run.ended).status, run.chunks]).toEqual(['cancelled', range(run.chunks.length)])
  expect(await queue.job('echo').run(1)).toBe(1)

  const keys = (await Promise.all(nodes.map(({ redis }) => redis.keys('*')))).filter(
    ({ length }) => length,
  )
  expect(keys).toHaveLength(1)
  expect(keys[0].filter((key) => !key.startsWith('{jobs}:jobs'))).toEqual([])
  expect(worker.errors).toEqual([])
  for (const { redis } of nodes) expect(await denials(redis)).toEqual([])
})
