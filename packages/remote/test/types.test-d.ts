import { Controller, type IController, type Job, type Pool } from '@meanwhile/core'
import { expose } from '@meanwhile/core/worker'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { connect } from '../src/index.js'
import { serveJobs } from '../src/server.js'

class Tally {
  limit = 1
  initialize() {}
  start() {
    return this.limit
  }
}

export const jobs = expose({
  count: (limit: number) => limit,
  ping: () => 'pong',
  confirm: (name: string, controller: IController<Date, string, boolean>) => controller.ask(name),
  Tally,
})
declare const pool: Pool<typeof jobs>
const authorize = () => 'ann'

const server = connect<typeof jobs>('/api/jobs')
expectTypeOf(server.job('count')).toEqualTypeOf(pool.job('count'))
expectTypeOf(server.job('confirm', { key: 'k' })).toEqualTypeOf<
  Job<string, boolean, Date, string, boolean>
>()
// @ts-expect-error There is no such job.
server.job('nope')

const attached = await new Controller().attach(server.job('count', { key: 'k' }))
expectTypeOf(attached?.result).toEqualTypeOf<number | undefined>()

serveJobs(pool, {
  jobs: {
    count: z.string().transform(Number),
    ping: z.undefined(),
    confirm: (owner) => z.literal(owner),
    Tally: z.object({ limit: z.number() }),
  },
  answers: { confirm: z.boolean() },
  authorize: async (request) => (await Promise.resolve(request)).headers.get('user'),
}) satisfies (request: Request) => Promise<Response>

// @ts-expect-error The schema must give what the job takes.
serveJobs(pool, { jobs: { count: z.string() }, authorize })
// @ts-expect-error An IWorker's schema gives its fields.
serveJobs(pool, { jobs: { Tally: z.object({ limit: z.string() }) }, authorize })
// @ts-expect-error The same for an answer.
serveJobs(pool, { jobs: {}, answers: { confirm: z.string() }, authorize })
// @ts-expect-error There is no such job.
serveJobs(pool, { jobs: { nope: z.number() }, authorize })
// @ts-expect-error `authorize` is required.
serveJobs(pool, { jobs: {} })
// @ts-expect-error It gives an id, and not a yes.
serveJobs(pool, { jobs: {}, authorize: () => true })

export const made = expose((offset: number) => ({ add: (n: number) => n + offset }))
declare const stateful: Pool<typeof made>
serveJobs(stateful, { jobs: { add: z.number() }, authorize })
// @ts-expect-error The jobs of a factory are checked too.
serveJobs(stateful, { jobs: { add: z.string() }, authorize })

declare const untyped: Pool
serveJobs(untyped, { jobs: { anything: z.string() }, authorize })
