import { bullQueue, bullWorker } from '@meanwhile/bullmq'
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { Queue } from 'bullmq'
import { Redis } from 'ioredis'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { z } from 'zod'
import { startRedis } from '../../../../scripts/redis.js'
import { until } from '../../../core/test/contract/harness.js'
import { listen } from '../../../remote/test/support/listen.js'
import { pageAt, reader } from '../../../remote/test/support/serve.js'

export { collect, range, rejection, sleep, until } from '../../../core/test/contract/harness.js'
export { pageAt, reader }

export const WORKER = new URL('worker.js', import.meta.url)
const JOBS = [
  'echo',
  'text',
  'ask',
  'mark',
  'tick',
  'loop',
  'flaky',
  'deaf',
  'outOfStock',
  'rows',
  'who',
  'info',
  'digest',
  'digestSaving',
  'lines',
  'linesSaving',
  'give',
  'copy',
]

/** Runs one of the scripts beside this file, until the test ends. */
async function apart(file, options) {
  const child = fork(new URL(file, import.meta.url), [JSON.stringify(options)], { silent: true })
  // By way of the console, so that it shows only if the test fails.
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (bytes) => console.log(`${bytes}`))
  const exited = once(child, 'exit')
  const kill = () => (child.kill('SIGKILL'), exited)
  onTestFinished(kill)
  const errors = []
  // An error may come in the same turn as the word that it is ready.
  child.on('message', (message) => message !== 'ready' && errors.push(message))
  await once(child, 'message')
  return { pid: child.pid, signal: (name) => child.kill(name), kill, exited, errors }
}

/** A Redis for one test, and the ways to put a queue's parts on it. All of them last as long as the test. */
export async function fleetOf(settings, { name = 'jobs', ...place } = {}) {
  const server = await startRedis(settings)
  onTestFinished(server.close)
  const { connection } = server
  const shared = { connection, ...place }
  const redis = new Redis(connection).on('error', () => {})
  onTestFinished(() => redis.disconnect())
  const folder = mkdtempSync(join(tmpdir(), 'meanwhile-log-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const log = join(folder, 'log')
  writeFileSync(log, '')
  let board

  const fleet = {
    server,
    connection,
    redis,
    /** Jobs write a line here as they start. */
    log,
    lines: () => readFileSync(log, 'utf8').split('\n').slice(0, -1),
    /** BullMQ's own view of the queue. */
    get board() {
      return (board ??= new Queue(name, { connection: redis }).on('error', () => {}))
    },
    /** Waits until BullMQ has just these numbers of jobs. */
    async counts(expected) {
      const all = async () => Object.entries(await fleet.board.getJobCounts())
      await until(async () =>
        (await all()).every(([state, count]) => count === (expected[state] ?? 0)),
      )
    },
    /** The keys, but for the few that BullMQ has for any queue. */
    leftovers: async () =>
      (await redis.keys('*')).filter(
        (key) => !/:(meta|id|pc|events|marker|stalled-check)$/.test(key),
      ),
    queue(options) {
      const queue = bullQueue(name, { ...shared, ...options })
      onTestFinished(() => queue.close({ force: true }))
      return queue
    },
    worker({ pool: poolOptions, file = WORKER, ...options } = {}) {
      const pool = createPool(nodeThreads(file), { size: 1, ...poolOptions })
      const errors = []
      const failures = []
      const worker = bullWorker(name, pool, {
        ...shared,
        onError: (error, run) => (run ? failures : errors).push(error),
        ...options,
      })
      onTestFinished(() => Promise.all([worker.close(), pool.close({ force: true })]))
      return { ...worker, pool, errors, failures }
    },
    machine: (options) => apart('machine.js', { name, ...shared, lockDuration: 1500, ...options }),
    caller: (runs, options) => apart('caller.js', { name, ...shared, runs, ...options }),
    /** A web server with a queue of its own. The header `user` names the owner. */
    async web({ queue: queueOptions, jobs, ...options } = {}) {
      const logged = []
      const handler = serveJobs(fleet.queue(queueOptions), {
        jobs: { ...Object.fromEntries(JOBS.map((job) => [job, z.any()])), ...jobs },
        authorize: (request) => request.headers.get('user'),
        onError: (error, run) => logged.push({ error, run }),
        ...options,
      })
      const http = await listen(toNodeHandler(handler))
      onTestFinished(http.close)
      return { ...http, handler, logged, page: (...args) => pageAt(http.url, ...args) }
    },
  }
  return fleet
}

/** Starts a run, and resolves once its job has displayed something. */
export async function running(job, input, options) {
  const controller = reader()
  const ended = controller.start(job, input, options)
  await until(() => controller.state.text || !controller.active)
  return Object.assign(controller, { ended })
}

/** For the job `rows`: each row came once and in order, from the attempt that the result says. */
export function expectWhole(chunks, result, count, what) {
  expect(
    chunks.map(([row]) => row),
    what,
  ).toEqual([...Array(count).keys()])
  expect(
    chunks.reduce((sum, [, attempt]) => sum + attempt, 0),
    what,
  ).toBe(result.sum)
}
