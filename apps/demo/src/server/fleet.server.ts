// In place of jobs.server.ts, under `npx --yes pnpm example:fleet`. The page and the worker file stay the same.
import { bullQueue } from '@meanwhile/bullmq'
import { serveJobs } from '@meanwhile/remote/server'
import { z } from 'zod'
import type { jobs } from './chains.worker.js'

const queue = bullQueue<typeof jobs>('meanwhile-demo', { connection: process.env.REDIS_URL! })

export const handler = serveJobs(queue, {
  jobs: { longestChain: z.int().min(2).max(3e7) },
  authorize: () => 'you',
})
