import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/**
 * Stands in front of a loopback Redis. `plan(text)` sees what a client sends, and may give 'before' or 'after',
 * to cut the connection before Redis has it, or once Redis has begun to reply. Or it gives an error,
 * which is then the reply in place of Redis's.
 */
export async function tcpProxy(port, plan = () => {}) {
  const pairs = new Set()
  const server = createServer((client) => {
    const redis = connect(port, '127.0.0.1')
    const pair = {
      isSilent: false,
      cut: () => (client.destroy(), redis.destroy(), pairs.delete(pair)),
    }
    let fate
    pairs.add(pair)
    for (const socket of [client, redis])
      socket.setNoDelay().on('error', pair.cut).on('close', pair.cut)
    client.on('data', (bytes) => {
      const planned = fate ?? plan(String(bytes))
      if (planned instanceof Error) return client.write(`-${planned.message}\r\n`)
      fate = planned
      if (fate === 'before') pair.cut()
      else if (!pair.isSilent) redis.write(bytes)
    })
    redis.on('data', (bytes) => (fate ? pair.cut() : pair.isSilent || client.write(bytes)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const cut = () => pairs.forEach((pair) => pair.cut())
  const close = () => (server.close(), cut())
  onTestFinished(close)
  return {
    connection: { host: '127.0.0.1', port: server.address().port },
    cut,
    close,
    /** New connections go to this port, and those that there are now stay where they are. */
    moveTo: (newPort) => void (port = newPort),
    /** The connections that there are now carry nothing more, and nobody is told. */
    silence: () => pairs.forEach((pair) => (pair.isSilent = true)),
  }
}
