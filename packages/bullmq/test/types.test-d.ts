import type { IController, Job, Pool } from '@meanwhile/core'
import { expose } from '@meanwhile/core/worker'
import { serveJobs } from '@meanwhile/remote/server'
import { Cluster, Redis } from 'ioredis'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { bullQueue, bullWorker } from '../src/index.js'

export const jobs = expose({
  count: (limit: number) => limit,
  confirm: (name: string, controller: IController<Date, string, boolean>) => controller.ask(name),
})
declare const pool: Pool<typeof jobs>
const authorize = () => 'ann'

for (const connection of ['redis://localhost', { port: 6379 }, new Redis(), new Cluster([])]) {
  bullWorker('reports', pool, { connection })
}
// @ts-expect-error It needs a connection.
bullWorker('reports', pool, {})

const queue = bullQueue<typeof jobs>('reports', { connection: {} })
expectTypeOf(queue.job('count')).toEqualTypeOf(pool.job('count'))
expectTypeOf(queue.job('confirm', { key: 'k', attempts: 2 })).toEqualTypeOf<
  Job<string, boolean, Date, string, boolean>
>()
// @ts-expect-error There is no such job.
queue.job('missing')
void queue.add('confirm', 'Ann', { key: 'k', priority: 1 })
// @ts-expect-error That is not its input.
void queue.add('count', 'Ann', { key: 'k' })
// @ts-expect-error It needs a key.
void queue.add('count', 1, {})

serveJobs(queue, { jobs: { count: z.number() }, attempts: { count: 3 }, authorize })
// @ts-expect-error The schema does not give the job's input.
serveJobs(queue, { jobs: { count: z.string() }, authorize })
// @ts-expect-error There is no such job.
serveJobs(queue, { jobs: {}, attempts: { missing: 3 }, authorize })
