import { bullQueue, bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { diskFiles } from '@meanwhile/remote/files'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import express from 'express'
import { mkdirSync } from 'node:fs'
import { z } from 'zod'
import { BadFile } from './bad-file.ts'
import type { jobs } from './contacts.worker.ts'

const { PORT = '3000', DATA = 'data', REDIS_URL: connection } = process.env
mkdirSync(DATA, { recursive: true })

const files = diskFiles(`${DATA}/files`)
const pool = createPool<typeof jobs>(nodeThreads(new URL('contacts.worker.ts', import.meta.url)), {
  setup: () => `${DATA}/contacts.db`,
})
// With a queue, this process is a web server and a worker. Start as many of either as you need.
const queue = connection ? bullQueue<typeof jobs>('contacts', { connection }) : undefined
const worker = connection ? bullWorker('contacts', pool, { connection, files }) : undefined

const handler = serveJobs(queue ?? pool, {
  jobs: { importContacts: z.file(), exportContacts: z.undefined() },
  // An export has no save point, so it starts over after a deploy.
  attempts: queue && { exportContacts: 2 },
  // Anyone can set this cookie. Put your own session here.
  authorize: (request) => /\buser=(ann|bob)\b/.exec(request.headers.get('cookie') ?? '')?.[1],
  files,
  errors: [BadFile],
  limits: { files: 2e9, running: 1 },
  onRun: ({ type, job, owner, status }) => console.log(owner, job, status ?? type),
})

express()
  .all('/api/jobs', toNodeHandler(handler))
  .use(express.static('dist'))
  .listen(Number(PORT), '127.0.0.1', (error) => {
    if (error) throw error
    console.log(`Open http://127.0.0.1:${PORT}`)
  })

async function shutDown() {
  await worker?.close({ cancelAfter: 5000 })
  await handler.close({ cancelAfter: 5000 })
  await queue?.close()
  process.exit()
}
for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => void shutDown())
