import { connect } from '@meanwhile/remote'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { afterAll } from 'vitest'
import { applying } from '../../remote/test/contract/applying.js'
import { OPEN } from '../../remote/test/contract/pools.js'
import { listen } from '../../remote/test/support/listen.js'
import { runContract } from './contract/run.js'

const handlers = []
const server = await listen((request, response) => handlers[request.url.slice(1)](request, response))
afterAll(server.close)

await runContract(applying, (queue, errors) => {
  const number = handlers.push(toNodeHandler(serveJobs(queue, OPEN))) - 1
  return connect(`${server.url}/${number}`, { errors, giveUpAfter: 3000 }).job
})
