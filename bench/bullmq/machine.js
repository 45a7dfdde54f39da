// A working machine: node machine.js <kind> <queue> <Redis's port> <runs at once>
import { bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { Worker } from 'bullmq'

const [kind, name, port, atOnce] = process.argv.slice(2)
const connection = { host: '127.0.0.1', port: Number(port) }
const concurrency = Number(atOnce)

if (kind === 'plain') {
  const kept = { removeOnComplete: { count: 1000 } }
  await new Worker(name, async () => {}, { connection, concurrency, ...kept }).waitUntilReady()
} else {
  const file = new URL('../remote/worker.js', import.meta.url)
  const pool = createPool(nodeThreads(file), { size: 1, runsPerThread: concurrency })
  await pool.warm()
  bullWorker(name, pool, { connection })
}
process.on('disconnect', () => process.exit()).send('ready')
