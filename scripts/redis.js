import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { programOf } from './debian.js'

export const redisProgram = () =>
  programOf('redis-server', 'usr/bin/redis-server', [
    ...['redis-server', 'redis-tools'],
    ...['libjemalloc2', 'liblzf1', 'libatomic1'],
  ])

/** Below the ports that the system hands out, so that no other socket takes it during a restart. */
export async function freePort() {
  for (;;) {
    const port = 10_000 + Math.floor(Math.random() * 20_000)
    const server = createServer().listen(port, '127.0.0.1')
    const isFree = await once(server, 'listening').catch(() => false)
    if (!isFree) continue
    await once(server.close(), 'close')
    return port
  }
}

/** Each write is on disk before its reply. */
export const PERSISTENT = { appendonly: 'yes', appendfsync: 'always' }

/** Starts a Redis on loopback, with its files in a folder of its own. `settings` are those of redis.conf. */
export async function startRedis(settings = {}, { isSentinel = false } = {}) {
  const { command, env } = redisProgram()
  const port = await freePort()
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-redis-'))
  const all = { bind: '127.0.0.1', port, dir, save: '', ...settings }
  const args = Object.entries(all).flatMap(([name, value]) => [`--${name}`, `${value}`])
  if (isSentinel) {
    // It will not start without a file to keep its state in.
    const file = join(dir, 'sentinel.conf')
    writeFileSync(file, '')
    args.unshift(file, '--sentinel')
  }
  let child, exited

  async function start() {
    child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'inherit'] })
    exited = once(child, 'exit')
    let log = ''
    await new Promise((resolve, reject) => {
      child.stdout.on(
        'data',
        (text) => /Ready to accept|Sentinel ID/i.test((log += text)) && resolve(),
      )
      exited.then(() => reject(new Error(`Redis did not start:\n${log}`)), reject)
    })
  }
  const kill = () => (child.kill('SIGKILL'), exited)
  function remove() {
    child.kill('SIGKILL')
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
  }
  process.once('exit', remove)
  await start()
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    connection: { host: '127.0.0.1', port },
    signal: (name) => child.kill(name),
    kill,
    /** After `kill`, on the same port and files. */
    start,
    async close() {
      await kill()
      process.off('exit', remove)
      remove()
    },
  }
}
