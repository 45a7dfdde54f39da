// The server that `measure.js` starts. Each message asks for its heap and its longest stall since the last.
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { createServer } from 'node:http'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { json } from 'node:stream/consumers'
import { z } from 'zod'

const transport = nodeThreads(new URL('worker.js', import.meta.url))
const serving = (options) =>
  toNodeHandler(
    serveJobs(createPool(transport, options), {
      jobs: { nothing: z.number(), loop: z.number(), reporting: z.number() },
      authorize: (request) => request.headers.get('user'),
    }),
  )

const routes = {
  '/jobs': serving({ size: 1 }),
  '/many': serving({ size: 2, runsPerThread: 500 }),
  '/bare': async (request, response) => response.end(JSON.stringify(await json(request))),
}
const server = createServer((request, response) => routes[request.url](request, response))
server.listen({ host: '127.0.0.1', port: 0, backlog: 2000 }, () =>
  process.send(server.address().port),
)

const delay = monitorEventLoopDelay({ resolution: 1 })
delay.enable()
process.on('message', () => {
  const stallMs = delay.max / 1e6
  globalThis.gc()
  const heapMb = process.memoryUsage().heapUsed / 1e6
  // The collection above is the benchmark's own stall.
  setTimeout(() => (delay.reset(), process.send({ stallMs, heapMb })), 20)
})
process.on('disconnect', () => process.exit())
