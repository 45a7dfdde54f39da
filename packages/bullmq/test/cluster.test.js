import { bullQueue } from '@meanwhile/bullmq'
import { parallel } from '@meanwhile/core'
import { Cluster } from 'ioredis'
import { expect, onTestFinished, test } from 'vitest'
import { freePort } from '../../../scripts/redis.js'
import { fleetOf, range, reader, rejection, running, sleep, until } from './support/fleet.js'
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
    await node.redis.acl(
      'SETUSER',
      USER.username,
      ...rules,
      '+cluster|info',
      '+cluster|slots',
      '+asking',
    )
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

test("runs go on, and new ones start, while a Cluster moves the queue's slot", async () => {
  const { nodes, connection } = await clusterOf()
  const [fleet] = nodes
  const worker = fleet.worker({ connection, pool: { runsPerThread: 4 } })
  const queue = fleet.queue({ connection })
  const { page } = await fleet.web({ queue: { connection } })
  const jobs = [queue.job('tick'), page().job('tick', { key: 'k' }), queue.job('rows')]
  const active = await Promise.all(jobs.map((job) => running(job, {})))

  const slot = await fleet.redis.cluster('KEYSLOT', '{jobs}')
  const at = Math.floor(slot / 5462)
  const [from, to] = [nodes[at], nodes[(at + 1) % 3]]
  const idOf = ({ redis }) => redis.cluster('MYID')
  await to.redis.cluster('SETSLOT', slot, 'IMPORTING', await idOf(from))
  await from.redis.cluster('SETSLOT', slot, 'MIGRATING', await idOf(to))
  const fresh = [queue.job('echo').run('fresh')]
  // The key by which commands find their node moves first.
  for (let keys = ['{jobs}:jobs:meta']; keys.length; await sleep(30)) {
    await from.redis.migrate('127.0.0.1', to.server.port, '', 0, 5000, 'KEYS', ...keys)
    keys = await from.redis.cluster('GETKEYSINSLOT', slot, 1)
    if (fresh.length < 3) fresh.push(page().job('echo').run('fresh'))
  }
  for (const { redis } of [to, from]) await redis.cluster('SETSLOT', slot, 'NODE', await idOf(to))

  expect(await Promise.all(fresh)).toEqual(['fresh', 'fresh', 'fresh'])
  for (const run of active) {
    const { length } = run.chunks
    await until(() => run.chunks.length > length + 20 || !run.active)
    run.cancel()
    expect((await run.ended).status).toBe('cancelled')
    expect(run.chunks.map((chunk) => chunk[0] ?? chunk)).toEqual(range(run.chunks.length))
  }
  expect([worker.failures, worker.errors]).toEqual([[], []])
})
