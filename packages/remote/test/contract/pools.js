// The server's side of the contract suite: a pool and a handler for each pool that a case asks for.
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { z } from 'zod'
import { jobs } from '../../../core/test/contract/jobs.js'
import { workerFile } from '../../../core/test/pool-of.js'

export const OPEN = {
  jobs: Object.fromEntries(Object.keys(jobs).map((name) => [name, z.any()])),
  authorize: () => 'tester',
  errors: 'whole',
  limits: { forceAfter: [0, Infinity], runs: 5000, decodedSize: 1e9, memory: 4e9 },
}

const pools = []

/** Gives the pool, and the path of its handler. */
export function openPool(options) {
  const pool = createPool(nodeThreads(workerFile('jobs')), options)
  const number = pools.push({ pool, handler: toNodeHandler(serveJobs(pool, OPEN)) }) - 1
  return { pool, path: `/api/${number}` }
}

/** Serves the handlers, and for a page, the pools' own members. */
export async function api(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost')
  const [, , number, member] = pathname.split('/')
  const argument = JSON.parse(searchParams.get('with') ?? '{}').argument
  if (number === 'open') return response.end(JSON.stringify(openPool(argument).path))
  const { pool, handler } = pools[number]
  if (!member) return handler(request, response)
  const value = typeof pool[member] === 'function' ? await pool[member](argument) : pool[member]
  response.end(JSON.stringify(value ?? null))
}
