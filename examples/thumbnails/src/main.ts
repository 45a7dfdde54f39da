import { createPool, parallel } from '@meanwhile/core'
import { nodeProcesses } from '@meanwhile/core/node'
import { mkdir, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import type { jobs } from './thumbnail.worker.js'

const folder = process.argv[2] ?? '.'
const names = (await readdir(folder)).filter((name) => /\.(jpe?g|png|webp|gif|tiff?)$/i.test(name))
const files = names.map((name) => ({
  from: join(folder, name),
  to: join(folder, 'thumbnails', `${name}.webp`),
}))
await mkdir(join(folder, 'thumbnails'), { recursive: true })

const pool = createPool<typeof jobs>(
  nodeProcesses(new URL('./thumbnail.worker.js', import.meta.url)),
  { recycle: { runs: 500 } },
)
let made = 0
for await (const { result: problem } of parallel(pool.job('thumbnail')).stream(files)) {
  if (problem) console.error(problem)
  else made++
}
await pool.close()
console.log(`Made ${made} of ${files.length} thumbnails.`)
process.exitCode = made === files.length ? 0 : 1
