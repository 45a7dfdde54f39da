// A working machine. It closes on SIGTERM, and must then exit by itself.
import { bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { diskFiles } from '@meanwhile/remote/files'
import { appendFileSync } from 'node:fs'

const {
  name,
  pool: poolOptions,
  folder,
  eventLog,
  hangsAt,
  ...options
} = JSON.parse(process.argv[2])
const pool = createPool(nodeThreads(new URL('worker.js', import.meta.url)), {
  size: 1,
  ...poolOptions,
})
await pool.warm()
const onError = ({ code, message }, run) => run || process.send({ code, message })
function onRun({ type, key, status }) {
  appendFileSync(eventLog, `${JSON.stringify({ type, key, status })}\n`)
  if (type === hangsAt) return new Promise(() => {})
}
const worker = bullWorker(name, pool, {
  onError,
  onRun: eventLog && onRun,
  files: folder && diskFiles(folder),
  ...options,
})
process.once('SIGTERM', () => worker.close({ cancelAfter: 200 }))
process.once('disconnect', () => process.exit(1)).channel.unref()
process.send('ready')
