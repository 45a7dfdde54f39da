// Usage: node party.js <role> [address]
// One side of a deploy. It is copied into each release, so it uses only what all of them export.
import { bullQueue, bullWorker } from '@meanwhile/bullmq'
import { Controller, createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import * as remote from '@meanwhile/remote'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'

/** A job that fails is part of the test. Any other trouble fails it. */
const onError = (error, run) => run || console.error(error)

// Only today's roles use `watchRuns`.
const { connect, watchRuns } = remote
const [role, address] = process.argv.slice(2)
const VALUE = new Map([[1n, [new Date(0), new Uint8Array([1, 2]), 'é']]])
const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }

const newPool = () => createPool(nodeThreads(new URL('jobs.js', import.meta.url)), { size: 2 })
const newQueue = () => bullQueue('mixed', { connection: address })
const print = (value) =>
  console.log(inspect(value, { depth: 9, breakLength: Infinity, compact: 9 }))

function reader() {
  const chunks = []
  const controller = new Controller({ chunk: (chunk) => chunks.push(chunk), ask: () => 'Ann' })
  const reaches = (test) =>
    new Promise((resolve) => controller.subscribe((state) => test(state) && resolve()))
  const tell = ({ status, result, error, total }) =>
    print([status, error ? `${error}` : result, total, chunks])
  return { controller, reaches, tell }
}

/** Every kind of order, and every kind of end. */
async function use(source) {
  for (const [name, key] of [['talk'], ['talk', 'new'], ['fail']]) {
    const { controller, tell } = reader()
    tell(await controller.start(source.job(name, { key }), VALUE))
  }
  const { controller, reaches, tell } = reader()
  const ended = controller.start(source.job('endless'))
  await reaches(({ text }) => text)
  controller.pause()
  await reaches(({ status }) => status === 'paused')
  controller.resume()
  controller.cancel()
  tell(await ended)
  await attach(source, 'new')
}

async function attach(source, key) {
  const { controller, tell } = reader()
  tell(await controller.attach(source.job('talk', { key })))
}

/** Ends a run with a title on one page, and prints how another lists it. */
async function list(page, listing) {
  await reader().controller.start(page.job('talk'), VALUE, { title: 'Talk' })
  let run
  const stop = watchRuns(listing, (runs) => ([run] = runs))
  // The wait comes first, so that the server has had its say.
  do await sleep(500)
  while (run?.state.active !== false)
  stop()
  print([run.title, run.job, run.state.status])
}

const roles = {
  listOwn() {
    const page = connect(address)
    return list(page, page)
  },
  async listOnQueue() {
    const handler = serveJobs(newQueue(), { jobs: { talk: anything }, authorize: () => 'ann' })
    const fetch = (url, init) => handler(new Request(url, init))
    const page = connect('http://127.0.0.1/', { fetch })
    // By then the first page has had the run forgotten.
    const late = (...request) => sleep(600).then(() => fetch(...request))
    await list(page, connect('http://127.0.0.1/', { fetch: late }))
    await handler.close()
  },
  server() {
    const jobs = { talk: anything, endless: anything, fail: anything }
    const handler = serveJobs(newPool(), { jobs, authorize: () => 'ann', errors: 'whole' })
    const server = createServer(toNodeHandler(handler))
    server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`))
  },
  page: () => use(connect(address)),
  worker: () => bullWorker('mixed', newPool(), { connection: address, onError }),
  caller: () => use(newQueue()),
  add: () => newQueue().add('talk', VALUE, { key: 'left' }),
  /** Starts two runs with a save point, of which one has a chunk, and is their worker until both are halfway. */
  async handOver() {
    const queue = newQueue()
    const worker = roles.worker()
    for (const key of ['quiet', 'emits']) {
      const { controller, reaches } = reader()
      void controller.start(queue.job('resumable', { key }), key === 'emits')
      await reaches(({ text }) => text)
      controller.detach()
    }
    await worker.close()
  },
  async attachToBoth() {
    for (const key of ['quiet', 'emits']) {
      const { controller } = reader()
      const { result, error } = await controller.attach(newQueue().job('resumable', { key }))
      print(result ?? error.code)
    }
  },
  attach: () => attach(newQueue(), 'left'),
}
await roles[role]()
