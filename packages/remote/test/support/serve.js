import { Controller, createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { connect } from '@meanwhile/remote'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { z } from 'zod'
import { listen } from './listen.js'
import { JOBS, WORKER } from './offer.js'

export { collect, range, rejection, sleep, until } from '../../../core/test/contract/harness.js'

/** A handler on a real pool, which lasts as long as the test. The header `user` names the owner. */
export function handlerOf({ pool: poolOptions, transport = nodeThreads, jobs, ...options } = {}) {
  const pool = createPool(transport(WORKER), { size: 1, runsPerThread: 20, ...poolOptions })
  onTestFinished(() => pool.close({ force: true }))
  const logged = []
  const handler = serveJobs(pool, {
    jobs: { ...Object.fromEntries(JOBS.map((name) => [name, z.any()])), ...jobs },
    authorize: (request) => request.headers.get('user'),
    onError: (error, run) => logged.push({ error, run }),
    ...options,
  })
  return { pool, handler, logged }
}

/** Each call is a new page. */
export const pageAt = (url, user = 'ann', options) =>
  connect(url, { headers: { user }, giveUpAfter: 30_000, ...options })

/** The same on loopback. */
export async function serve(options, port) {
  const served = handlerOf(options)
  const http = await listen(toNodeHandler(served.handler), port)
  onTestFinished(http.close)
  return { ...served, ...http, page: (...args) => pageAt(http.url, ...args) }
}

/** A Controller that keeps its chunks. */
export function reader(client) {
  const chunks = []
  const controller = new Controller({ chunk: (chunk) => void chunks.push(chunk), ...client })
  onTestFinished(() => controller.dispose())
  return Object.assign(controller, { chunks })
}

let number = 0

/** A request as a client would make it. */
export const requestOf = (fields, user = 'ann', url = 'http://127.0.0.1/') =>
  new Request(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', user },
    body: JSON.stringify({
      meanwhile: 1,
      page: 'p',
      number: ++number,
      orders: [],
      watch: [],
      ...fields,
    }),
  })

export const startOf = (id, job, input, fields) => ({
  ...{ type: 'start', id, job, input, wantsChunks: true, toggles: 0 },
  ...fields,
})

/** A server in a process of its own. */
export async function serveApart({ port = 0, execArgv = [] } = {}) {
  const child = fork(new URL('server-process.js', import.meta.url), [port], { execArgv })
  const exited = once(child, 'exit')
  const kill = () => (child.kill('SIGKILL'), exited)
  onTestFinished(kill)
  const [address] = await once(child, 'message')
  return { ...address, kill }
}
