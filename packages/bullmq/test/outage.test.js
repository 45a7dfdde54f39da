import { expect, test } from 'vitest'
import { fleetOf, range, running, until } from './support/fleet.js'
import { tcpProxy } from './support/tcp-proxy.js'

test('a caller that has given up on Redis shows a run with a key again once Redis is back', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  let fate
  const proxy = await tcpProxy(fleet.server.port, () => fate)
  const job = (options) => fleet.queue(options).job('loop', { key: 'k' })
  const cutOff = await running(job({ connection: proxy.connection, giveUpAfter: 0 }), {})
  fate = 'before'
  proxy.cut()
  expect((await cutOff.ended).error.code).toBe('UNREACHABLE')
  fate = undefined
  await until(() => cutOff.state.status === 'running')
  cutOff.cancel()
  await until(() => cutOff.state.status === 'cancelled')
})

test('a Redis that takes a while to load its data is used as soon as it has, whatever it said of the time left', async () => {
  const fleet = await fleetOf({ appendonly: 'yes', 'key-load-delay': 400 })
  // Many slow bytes and then many quick ones make it expect to need minutes.
  await Promise.all(range(6000).map((n) => fleet.redis.set('small', n)))
  await fleet.redis.set('large', 'x'.repeat(2e7))
  fleet.worker()
  const queue = fleet.queue()
  await running(queue.job('loop'))
  await fleet.server.kill()
  await fleet.server.start()
  await expect(queue.add('echo', 1, { key: 'k' })).resolves.toBeUndefined()
})
