import { connect } from '@meanwhile/remote'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { afterAll } from 'vitest'
import { OPEN } from '../../remote/test/contract/pools.js'
import { listen } from '../../remote/test/support/listen.js'
import { served } from './contract/applying.js'
import { runContract } from './contract/run.js'

const handlers = []
const server = await listen((request, response) =>
  handlers[request.url.slice(1)](request, response),
)
afterAll(server.close)

await runContract(served, (queue, errors) => {
  const handler = serveJobs(queue, OPEN)
  const number = handlers.push(toNodeHandler(handler)) - 1
  const { job } = connect(`${server.url}/${number}`, { errors, giveUpAfter: 30_000 })
  return { job, close: handler.close }
})
