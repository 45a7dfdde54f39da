// A working machine: node machine.js <Redis's port> <lockDuration> <idleTimeout>
import { bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'

const pool = createPool(nodeThreads(new URL('worker.js', import.meta.url)), {
  size: 2,
  idleTimeout: Number(process.argv[4]),
})
await pool.warm()
const connection = { host: '127.0.0.1', port: Number(process.argv[2]) }
const worker = bullWorker('saves', pool, { connection, lockDuration: Number(process.argv[3]) })
process.once('SIGTERM', () => worker.close().then(() => process.exit()))
process.on('disconnect', () => process.exit()).send('ready')
