// Usage: node measure.js <scale>. Ten owners keep a backlog of empty runs on a queue, through a handler.
import { bullQueue } from '@meanwhile/bullmq'
import { connect } from '@meanwhile/remote'
import { serveJobs } from '@meanwhile/remote/server'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { z } from 'zod'
import { startRedis } from '../../scripts/redis.js'
import { median, range } from '../measures.js'

const count = Math.ceil(400 * Number(process.argv[2]))
const redis = await startRedis()

const KINDS = {
  turns: {},
  events: { onRun() {} },
  capped: { limits: { running: 5 } },
}

/** The handler is called with no socket between, so that the queue's own cost shows. */
async function fleetOf(name, options) {
  const machine = fork(new URL('../bullmq/machine.js', import.meta.url), [
    'own',
    name,
    redis.port,
    50,
  ])
  await once(machine, 'message')
  const queue = bullQueue(name, { connection: redis.connection })
  const authorize = (request) => request.headers.get('user')
  const handler = serveJobs(queue, { jobs: { nothing: z.number() }, authorize, ...options })
  const fetch = (url, init) => handler(new Request(url, init))
  const pages = range(10).map((n) =>
    connect('http://127.0.0.1/', { fetch, headers: { user: `u${n}` } }),
  )
  async function rate() {
    const start = performance.now()
    await Promise.all(pages.flatMap((page) => range(count).map(() => page.job('nothing').run(0))))
    return (1000 * pages.length * count) / (performance.now() - start)
  }
  async function close() {
    await handler.close()
    await queue.close()
    machine.kill()
  }
  return { rate, close }
}

const figures = {}
for (const name of process.argv[3]?.split(',') ?? Object.keys(KINDS)) {
  const fleet = await fleetOf(name, KINDS[name])
  const rates = []
  for (let turn = 0; turn < 4; turn++) rates.push(await fleet.rate())
  // The first warms up.
  figures[name] = median(rates.slice(1))
  await fleet.close()
}
console.log(JSON.stringify(figures))
await redis.close()
process.exit()
