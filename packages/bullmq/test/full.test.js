import { expect, test } from 'vitest'
import { fleetOf, reader, rejection } from './support/fleet.js'
import { tcpProxy } from './support/tcp-proxy.js'

const MB = 2 ** 20

/** Gives how many runs Redis took before it was full. */
async function fill(queue, job, input) {
  for (let added = 0; ; added++) {
    const error = await queue.add(job, input, { key: `${added}` }).catch((error) => error)
    if (!error) continue
    expect([error.code, error.message]).toEqual([
      'REDIS_REFUSED',
      expect.stringMatching(/Raise its maxmemory.*OOM/),
    ])
    return added
  }
}

test.each([
  ['small', 2, 10],
  ['large', 8, 200_000],
])('a backlog of %s inputs that has filled Redis is worked off', async (_, megabytes, length) => {
  const fleet = await fleetOf({ maxmemory: megabytes * MB })
  const added = await fill(fleet.queue(), 'length', 'x'.repeat(length))
  const worker = fleet.worker({ pool: { runsPerThread: 8 } })
  await fleet.counts({ completed: added })
  expect([added > 10, worker.errors]).toEqual([true, []])
})

test('runs that wait in a Redis which something else has filled are done, with their retries', async () => {
  const fleet = await fleetOf({ maxmemory: 4 * MB })
  const queue = fleet.queue()
  await queue.add('flaky', { log: fleet.log, mark: 'a', needs: 2 }, { key: 'k', attempts: 2 })
  for (let n = 0; await fleet.redis.set(`other:${n}`, 'x'.repeat(5000)).catch(() => false);) n++
  fleet.worker()
  expect((await reader().attach(queue.job('flaky', { key: 'k' }))).result).toBe(2)
  expect((await rejection(queue.job('echo').run())).code).toBe('REDIS_REFUSED')
})

test('runs are done where a full Redis refuses to subscribe, as version 8 does', async () => {
  const fleet = await fleetOf()
  const refusal = new Error("OOM command not allowed when used memory > 'maxmemory'.")
  const { connection } = await tcpProxy(fleet.server.port, (text) =>
    /\nsubscribe\r/i.test(text) ? refusal : undefined,
  )
  const { errors } = fleet.worker({ connection })
  const queue = fleet.queue({ connection, abandonAfter: 4000 })
  expect([await queue.job('echo', { key: 'k' }).run(1), errors]).toEqual([1, []])
})
