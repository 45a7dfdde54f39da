// A server in a process of its own, for tests that cap its memory or kill it.
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { diskFiles } from '@meanwhile/remote/files'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { z } from 'zod'
import { listen } from './listen.js'
import { JOBS, WORKER } from './offer.js'

const { folder, limits } = JSON.parse(process.argv[3] ?? '{}')
const cube = z.array(z.array(z.array(z.array(z.any()))))
const handler = serveJobs(createPool(nodeThreads(WORKER), { size: 1, runsPerThread: 20 }), {
  jobs: { ...Object.fromEntries(JOBS.map((name) => [name, z.any()])), note: z.json(), text: cube },
  authorize: (request) => request.headers.get('user'),
  files: folder && diskFiles(folder),
  limits,
})
const { url, port } = await listen(toNodeHandler(handler), Number(process.argv[2]))
process.on('disconnect', () => process.exit())
process.send({ url, port })
