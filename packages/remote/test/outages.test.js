// What a page shows once it has given up on its server, and how it counts the time until then.
import { Controller } from '@meanwhile/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { proxy } from './support/proxy.js'
import { collect, pageAt, range, reader, rejection, serve, sleep, until } from './support/serve.js'

/** A server behind a proxy that answers 502 between `down` and `up`. */
async function unsteady(options) {
  const served = await serve()
  const line = { served, requests: 0, plan: () => {} }
  const between = await proxy(served.port, (body) => (line.requests++, line.plan(body)))
  return Object.assign(line, {
    server: pageAt(between.url, 'ann', { giveUpAfter: 100, ...options }),
    down() {
      line.plan = () => ({ page: 502 })
      between.server.closeAllConnections()
    },
    up: () => (line.plan = () => {}),
  })
}

/** Gives a Controller whose run with a key has failed for an outage, which still lasts. */
async function givenUp(input, client, meanwhile) {
  const line = await unsteady()
  const job = line.server.job('tick', { key: 'k' })
  const controller = reader(client)
  const run = controller.start(job, input)
  await until(() => controller.chunks.length)
  line.down()
  meanwhile?.(controller)
  expect((await run).error.code).toBe('UNREACHABLE')
  return { line, job, controller }
}

test('a run with a key shows its real end once the server is back, as if attached to', async () => {
  const calls = []
  let answer
  const client = {
    start: (controller) => (calls.push('start'), controller.chunks.splice(0)),
    failed: () => calls.push('failed'),
    completed: () => calls.push('completed'),
    ask: () => (calls.includes('failed') ? 'done' : new Promise((resolve) => (answer = resolve))),
  }
  const { line, controller } = await givenUp({ count: 20, asks: true }, client)
  answer?.('too late')
  line.up()
  await until(() => controller.state.status === 'completed')
  expect([controller.state.result, controller.chunks]).toEqual(['done', range(20)])
  expect([calls, line.server.connected]).toEqual([['start', 'failed', 'start', 'completed'], true])
})

test.each([
  [
    'onChunk',
    (job, input, chunk, controller) => controller().start(job, input, { onChunk: chunk }),
  ],
  [
    'a client with no start',
    (job, input, chunk, controller) => controller({ chunk }).start(job, input),
  ],
])('%s gets each chunk once, through two outages', async (_, start) => {
  const line = await unsteady()
  const chunks = []
  let controller
  const job = line.server.job('tick', { key: 'k' })
  start(
    job,
    {},
    (n) => void chunks.push(n),
    (client) => (controller = new Controller(client)),
  )
  for (let outage = 0; outage < 2; outage++) {
    const { length } = chunks
    await until(() => chunks.length > length)
    line.down()
    await until(() => controller.state.status === 'failed')
    line.up()
    await until(() => controller.state.status === 'running')
  }
  controller.cancel()
  await until(() => !controller.active)
  expect(chunks).toEqual(range(chunks.length))
})

test('a cancel that did not get through then does', async () => {
  const { line, controller } = await givenUp({}, {}, (each) => each.cancel())
  line.up()
  await until(() => controller.state.status === 'cancelled')
})

test('so does a run whose start arrived, though its page never heard of that', async () => {
  const line = await unsteady()
  line.plan = ({ orders }) => (orders[0]?.type === 'start' ? { after: 'cut' } : { page: 502 })
  const controller = reader()
  const final = await controller.start(line.server.job('note', { key: 'k' }), 'once')
  expect(final.error.code).toBe('UNREACHABLE')
  line.up()
  await until(() => controller.state.result === 'once')
})

test('a program that attaches again by itself still can', async () => {
  const { line, job, controller } = await givenUp()
  line.up()
  await until(() => controller.state.status === 'running')
  const attached = controller.attach(job)
  controller.cancel()
  expect((await attached).status).toBe('cancelled')
})

test('the page stops asking once nothing shows the failure', async () => {
  const line = await unsteady()
  const job = (key) => line.server.job('tick', { key })
  const [disposed, replaced] = [reader(), reader()]
  const stream = job('stream').stream()
  const ends = [
    disposed.start(job('disposed')),
    replaced.start(job('replaced')),
    rejection(job('run').run()),
    rejection(job('watched').run({}, { onChunk() {}, onProgress() {} })),
  ]
  await stream.next()
  await until(() => disposed.chunks.length && replaced.chunks.length)
  line.down()
  await Promise.all(ends)
  await rejection(collect(stream))
  disposed.dispose()
  await replaced.start(line.served.page().job('echo'))
  await sleep(200)
  const { requests } = line
  await sleep(1500)
  expect(line.requests).toBe(requests)
})

/** Moves the page's clocks, and leaves its timers alone. */
function shift(clocks, ms) {
  for (const clock of clocks) {
    const real = clock.now.bind(clock)
    const spy = vi.spyOn(clock, 'now').mockImplementation(() => real() + ms())
    onTestFinished(() => spy.mockRestore())
  }
}

test.each([
  ['the date alone, as on Linux and macOS', [Date]],
  ['both clocks, as on Windows', [Date, performance]],
])('a sleep that moves %s is not time spent trying', async (_, clocks) => {
  const line = await unsteady({ giveUpAfter: 60_000 })
  let slept = 0
  shift(clocks, () => slept)
  const controller = reader()
  const run = controller.start(line.server.job('tick'))
  await until(() => controller.chunks.length)
  line.down()
  await until(() => !line.server.connected)
  slept = 600_000
  const { requests } = line
  await until(() => line.requests > requests + 2 || !controller.active)
  line.up()
  controller.cancel()
  expect((await run).status).toBe('cancelled')
})
