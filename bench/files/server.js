// A web server or a worker: node server.js <role> <folder> <Redis's URL>. A message asks for its figures.
import { bullQueue, bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { diskFiles } from '@meanwhile/remote/files'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { once } from 'node:events'
import { createWriteStream } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { z } from 'zod'
import { gauge } from './gauge.js'

const [role, folder, connection] = process.argv.slice(2)
const files = diskFiles(folder)

async function work() {
  const pool = createPool(nodeThreads(new URL('worker.js', import.meta.url)), { size: 1 })
  await pool.warm()
  bullWorker('files', pool, { connection, files })
}

async function serve() {
  const options = { jobs: { copy: z.file() }, authorize: () => 'ann', files }
  const routes = {
    '/': (_, response) => response.setHeader('content-type', 'text/html').end('<input type=file>'),
    '/jobs': toNodeHandler(serveJobs(bullQueue('files', { connection }), options)),
    '/bare': (request, response) =>
      pipeline(request, createWriteStream(join(folder, 'bare'))).then(() => response.end()),
  }
  const server = createServer((request, response) =>
    (routes[request.url.split('?')[0]] ?? routes['/'])(request, response),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

const url = await (role === 'web' ? serve() : work())
const read = gauge()
process.on('message', () => process.send(read()))
process.on('disconnect', () => process.exit()).send({ url })
