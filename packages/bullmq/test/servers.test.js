import { createPool, parallel } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { serveJobs } from '@meanwhile/remote/server'
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { expect, test } from 'vitest'
import { proxy } from '../../remote/test/support/proxy.js'
import { requestOf, startOf } from '../../remote/test/support/serve.js'
import {
  collect,
  fleetOf,
  pageAt,
  range,
  reader,
  rejection,
  running,
  until,
  WORKER,
} from './support/fleet.js'

test('a run started through one server is watched, answered and cancelled through another', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 2 } })
  const [a, b] = [await fleet.web(), await fleet.web()]
  const starter = await running(a.page().job('tick', { key: 'k' }))
  expect(await reader().attach(b.page('bob').job('tick', { key: 'k' }))).toBeUndefined()
  const other = reader()
  const attached = other.attach(b.page().job('tick', { key: 'k' }))
  await until(() => other.chunks.length > 5)
  other.cancel()
  expect([(await starter.ended).status, (await attached).status]).toEqual([
    'cancelled',
    'cancelled',
  ])
  expect(other.chunks).toEqual(starter.chunks)

  const asker = reader({ ask: () => new Promise(() => {}) })
  const asked = asker.start(a.page().job('ask', { key: 'k' }), 20)
  await fleet.counts({ completed: 1, active: 1 })
  await reader({ ask: (n) => n + 1 }).attach(b.page().job('ask', { key: 'k' }))
  expect((await asked).result).toBe(21)
})

test('a balancer may send each request to any server, twice, or cut it', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 8 } })
  const ports = [(await fleet.web()).port, (await fleet.web()).port, (await fleet.web()).port]
  let count = 0
  const balancer = await proxy(0, () => ({
    port: ports[++count % 3],
    ...(count % 5 === 0 && { repeatAfter: 3 }),
    ...(count % 7 === 0 && { after: 'cut' }),
  }))
  const page = pageAt(balancer.url)
  const { log } = fleet
  const [chunks, results] = await Promise.all([
    collect(page.job('tick').stream({ count: 100 })),
    parallel(page.job('mark')).run(range(200).map((mark) => ({ log, mark }))),
  ])
  expect([chunks, results]).toEqual([range(100), range(200)])
  expect(
    fleet
      .lines()
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual(range(200))
})

test('a server that closes leaves its runs to another', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 2 } })
  const [a, b] = [await fleet.web(), await fleet.web()]
  let refused = 0
  const balancer = await proxy(0, () => ({ port: refused++ < 4 ? a.port : b.port }))
  const page = pageAt(balancer.url)
  const run = await running(page.job('tick'), { count: 100 })
  await a.handler.close()
  refused = 2
  expect(await page.job('echo').run(1)).toBe(1)
  expect([(await run.ended).result, run.chunks]).toEqual([100, range(100)])
})

test('a cancel that is ahead of its start stops it on any server', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const [a, b] = [await fleet.web(), await fleet.web()]
  await a.handler(requestOf({ orders: [{ type: 'cancel', id: 'wait', isEarly: true }] }))
  await b.handler(
    requestOf({ orders: [startOf('wait', 'deaf', '-1'), startOf('meta', 'echo', '[1]')] }),
  )
  await fleet.counts({ completed: 1 })
})

test("an owner's limits count across servers, and are freed again", async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 4 } })
  const limits = { runs: 2, memory: 500_000 }
  const [a, b] = [await fleet.web({ limits }), await fleet.web({ limits })]
  const runs = [await running(a.page().job('tick')), await running(b.page().job('tick'))]
  expect((await rejection(a.page().job('echo').run())).message).toMatch(/limits\.runs/)
  expect(await b.page('bob').job('echo').run(1)).toBe(1)
  for (const run of runs) await (run.cancel(), run.ended)

  const tooMuch = [
    () => a.page().job('echo').run('x'.repeat(600_000)),
    () => a.page().job('text').run(600_000),
    () => collect(b.page().job('tick', { key: 'k' }).stream({ length: 10_000, ms: 1 })),
  ]
  for (const run of tooMuch) expect((await rejection(run())).message).toMatch(/limits\.memory/)
  // Each replaces the last, which then goes to make room.
  for (let n = 0; n < 5; n++)
    await b.page().job('tick', { key: 'k' }).run({ count: 3, length: 50_000 })
})

test('an error is kept from the page, and logged once', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const [a, b] = [await fleet.web(), await fleet.web()]
  const error = await rejection(a.page().job('outOfStock', { key: 'k' }).run())
  const again = await reader().attach(b.page().job('outOfStock', { key: 'k' }))
  expect([error.code, again.error.code]).toEqual(['JOB_FAILED', 'JOB_FAILED'])
  expect([...a.logged, ...b.logged]).toMatchObject([
    { error: { message: 'No nails.' }, run: { owner: 'ann', job: 'outOfStock' } },
  ])
  await fleet.counts({ failed: 1 })
  expect(error.message).toContain((await fleet.board.getFailed())[0].data.run)
})

test('the server says how often a job may start, and only for a queue', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const { page } = await fleet.web({ attempts: { flaky: 2 } })
  expect(await page().job('flaky').run({ log: fleet.log, mark: 'a', needs: 2 })).toBe(2)
  const options = { jobs: {}, authorize() {}, attempts: { flaky: 2 } }
  expect(() => serveJobs(createPool(nodeThreads(WORKER)), options)).toThrow(/only a queue/)
  expect(() => serveJobs(fleet.queue(), options)).toThrow(/attempts.flaky/)
})

test('a run without a key is cancelled once its page has gone', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const web = await fleet.web({ abandonAfter: 300 })
  const way = await proxy(web.port, () => {})
  await running(pageAt(way.url).job('loop'), { log: fleet.log, mark: 'a' })
  way.close()
  await until(() => fleet.lines().includes('a stopped'))
})

test('with Redis down a page hears promptly that nothing started, and a run that it watches goes on', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 2 } })
  const web = await fleet.web()
  const run = await running(web.page('ann', { giveUpAfter: 30_000 }).job('tick', { key: 'k' }))
  fleet.server.signal('SIGSTOP')
  const mark = web.page().job('mark')
  const errors = await Promise.all(
    range(20).map(() => rejection(mark.run({ log: fleet.log, mark: 'late' }))),
  )
  for (const error of errors)
    expect(error).toMatchObject({
      code: 'UNREACHABLE',
      message: expect.stringMatching(/not started/),
    })
  fleet.server.signal('SIGCONT')
  await mark.run({ log: fleet.log, mark: 'next' })
  run.cancel()
  expect((await run.ended).status).toBe('cancelled')
  expect([run.chunks, fleet.lines()]).toEqual([range(run.chunks.length), ['next']])
  expect(web.logged.length).toBeLessThan(4)
})

test('early cancels cannot fill Redis', async () => {
  const fleet = await fleetOf()
  const { handler } = await fleet.web({ limits: { memory: 20_000 } })
  const orders = range(100).map((n) => ({ type: 'cancel', id: `id${n}`, isEarly: true }))
  await handler(requestOf({ orders }))
  expect(await fleet.redis.keys('*:run:*')).toHaveLength(20)
})

test('many watches of a large end do not each fetch it', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const { handler } = await fleet.web()
  await handler(requestOf({ orders: [startOf('big', 'text', '[2000000]')] }))
  await fleet.counts({ completed: 1 })
  const sent = async () => Number(/total_net_output_bytes:(\d+)/.exec(await fleet.redis.info())[1])
  const before = await sent()
  const { body } = await handler(requestOf({ watch: range(16).map((n) => [n, 'big', 0]) }))
  let size = 0
  for await (const piece of body) if ((size += piece.length) > 100_000) break
  expect((await sent()) - before).toSatisfy((bytes) => bytes > 2e6 && bytes < 3e6)
})

test('a replaced run that a tab still reads does not go to make room', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const { page, handler } = await fleet.web({ limits: { memory: 1_500_000 } })
  await handler(
    requestOf({
      orders: [startOf('old', 'tick', '[{"count":1,"length":2},20,50000]', { key: 'k' })],
    }),
  )
  await fleet.counts({ completed: 1 })
  const { body } = await handler(requestOf({ watch: [[1, 'old', 0]] }))
  const pieces = body.pipeThrough(new TextDecoderStream()).values()
  for (let size = 0; size < 50_000;) size += (await pieces.next()).value.length
  await rejection(page().job('tick', { key: 'k' }).run({ count: 20, length: 50_000 }))
  for await (const text of pieces) {
    if (!text.includes('"end"')) continue
    expect(text).toContain('"completed"')
    return
  }
  throw new Error('The stream had no end.')
})

test('a start that is sent again runs, however short keepEnded is', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const web = await fleet.web({ limits: { keepEnded: 0 } })
  let count = 0
  const way = await proxy(web.port, () => (count++ ? {} : { page: 503 }))
  expect(await pageAt(way.url).job('echo').run(1)).toBe(1)
})

test.each(['directly', 'through a server'])(
  'a small end does not overtake a large one, %s',
  async (way) => {
    const fleet = await fleetOf()
    await fleet.machine()
    const source = way === 'directly' ? fleet.queue() : (await fleet.web()).page()
    const first = await running(source.job('loop'), { log: fleet.log, mark: 'first', ms: 1000 })
    const order = []
    const runs = [
      source.job('text').run(50_000),
      source.job('mark').run({ log: fleet.log, mark: 'last' }),
    ]
    const ends = runs.map((run, at) => run.then(() => order.push(at)))
    await until(async () => order.length || (await fleet.board.getPrioritizedCount()) === 2)
    // The caller is busy until the worker has done all three, so that it hears of them together.
    const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
    for (let turn = 0; turn < 500 && !fleet.lines().includes('last'); turn++) block(20)
    block(100)
    await Promise.all([first.ended, ...ends])
    expect(order).toEqual([0, 1])
  },
)

test('a closed handler hangs up, or a browser would send each new try to it and never to the next', async () => {
  const { url, handler } = await (await fleetOf()).web()
  await handler.close()
  const headers = { 'content-type': 'application/json' }
  const sent = request(url, { method: 'POST', headers, agent: new Agent({ keepAlive: true }) })
  const [response] = await once(sent.end('{}'), 'response')
  expect([response.resume().statusCode, response.headers.connection]).toEqual([503, 'close'])
})
