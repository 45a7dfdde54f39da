// Starts the demo with a queue and two workers behind its server page.
import { join } from 'node:path'
import { createServer } from 'vite'
import { startRedis } from '../../../scripts/redis.js'

process.env.REDIS_URL ||= (await startRedis()).url
process.env.VITE_FLEET = 'yes'

const root = join(import.meta.dirname, '..')
// A cache of its own, so that the plain demo can run beside it.
const cacheDir = join(root, 'node_modules/.vite-fleet')
const server = await createServer({ root, cacheDir, server: { host: '127.0.0.1' } })
await server.listen()
// An exit takes Redis and the workers with it.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit())
console.log(
  `Open ${server.resolvedUrls.local[0]}server.html?server, start a run, and deploy or kill its worker.`,
)
