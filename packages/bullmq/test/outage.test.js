import { expect, test } from 'vitest'
import { fleetOf, running, until } from './support/fleet.js'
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
