import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { SqrtWorker } from '../src/sqrt/sqrt-worker.ts'

test("the demo's worker file runs in Node", async () => {
  const root = join(import.meta.dirname, '..')
  const outDir = join(root, 'node_modules/.cache/node-worker')
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      ssr: 'src/sqrt/sqrt.worker.ts',
      outDir,
      rolldownOptions: { output: { entryFileNames: 'worker.mjs' } },
    },
  })

  const pool = createPool(nodeThreads(join(outDir, 'worker.mjs')))
  const worker = new SqrtWorker(100, 10)
  await pool.job('SqrtWorker').run(worker)
  await pool.close()
  expect([worker.rounds, Math.round(worker.sum)]).toEqual([10, 6715])
})
