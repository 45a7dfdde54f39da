// A working machine: node machine.js <kind> <queue> <Redis's port> <runs at once>
import { bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { Worker } from 'bullmq'

const [kind, name, port, atOnce] = process.argv.slice(2)
const connection = { host: '127.0.0.1', port: Number(port) }
const concurrency = Number(atOnce)
const file = new URL('../remote/worker.js', import.meta.url)
const pool = createPool(nodeThreads(file), { size: 1, runsPerThread: concurrency })
const plain = (processor) =>
  new Worker(name, processor, {
    connection,
    concurrency,
    removeOnComplete: { count: 1000 },
  })

const KINDS = {
  own: () => bullWorker(name, pool, { connection }),
  plain: () => plain(async () => {}),
  pooled: () => plain(() => pool.job('nothing').run(0)),
}
KINDS[kind]()
process.on('disconnect', () => process.exit()).send('ready')
