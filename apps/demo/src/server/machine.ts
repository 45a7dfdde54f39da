// Each working machine of `npx --yes pnpm example:fleet`.
import { bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'

const pool = createPool(nodeThreads(new URL('chains.worker.mjs', import.meta.url)), { size: 1 })
await pool.warm()

// The lock is short, so that you need not wait half a minute to see a death noticed.
const worker = bullWorker('meanwhile-demo', pool, {
  connection: process.env.REDIS_URL!,
  lockDuration: 3000,
})

// A deploy sends this. The run is handed over at once, since its job has a save point.
process.once('SIGTERM', () => void worker.close().then(() => process.exit()))

// The rest is for the page's list of workers, and ends this one with the demo.
setInterval(() => (process.connected ? process.send!(pool.stats.busy) : process.exit()), 200)
