import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { serveJobs } from '@meanwhile/remote/server'
import { z } from 'zod'
import type { jobs } from './chains.worker.js'

const pool = createPool<typeof jobs>(nodeThreads(new URL('chains.worker.mjs', import.meta.url)))

export const handler = serveJobs(pool, {
  jobs: { longestChain: z.int().min(2).max(3e7) },
  // The demo has one user. A real server reads its session here.
  authorize: () => 'you',
})
