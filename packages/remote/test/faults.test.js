import { connect } from '@meanwhile/remote'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { listen } from './support/listen.js'
import { proxy } from './support/proxy.js'
import {
  pageAt,
  range,
  reader,
  rejection,
  serve,
  serveApart,
  sleep,
  until,
} from './support/serve.js'

const has = (type, { orders }) => orders.some((order) => order.type === type)

function connectionOf(server) {
  const changes = []
  server.subscribe((connected, reason) => changes.push(reason?.code ?? connected))
  return changes
}

test('a dropped connection is no cancel, and the page is told of it', async () => {
  const { port } = await serve()
  let isDown = false
  const between = await proxy(port, () => isDown && { before: 'cut' })
  const server = pageAt(between.url)
  const changes = connectionOf(server)
  const controller = reader()
  const run = controller.start(server.job('tick'), { count: 60 })
  await until(() => controller.chunks.length)
  isDown = true
  between.server.closeAllConnections()
  await until(() => !server.connected)
  await sleep(400)
  isDown = false
  expect([(await run).result, controller.chunks]).toEqual([60, range(60)])
  expect(changes).toEqual([true, 'UNREACHABLE', true])
})

test('a start whose answer is lost is sent again, and makes one run', async () => {
  let checks = 0
  // The second try must not be judged anew.
  const { port, page } = await serve({ jobs: { note: z.any().refine(() => ++checks === 1) } })
  let tries = 0
  const { url } = await proxy(port, (ask) => has('start', ask) && ++tries < 3 && { after: 'cut' })
  expect(await pageAt(url).job('note').run('once')).toBe('once')
  expect([tries, await page().job('started').run()]).toEqual([3, ['once']])
})

test('a copy of a start that comes after its run has gone starts nothing', async () => {
  const { port, page } = await serve()
  const { url } = await proxy(port, (ask) => has('start', ask) && { repeatAfter: 600 })
  await pageAt(url).job('note').run('once')
  await sleep(800)
  expect(await page().job('started').run()).toEqual(['once'])
})

test('a cancel that overtakes its start ends the run at once, and the job never starts', async () => {
  const { port, page } = await serve()
  let release
  const { url } = await proxy(
    port,
    (ask) => has('start', ask) && new Promise((go) => (release = go)),
  )
  const controller = reader()
  const run = controller.start(pageAt(url).job('tick'), { mark: 'late' })
  await until(() => release)
  controller.cancel()
  expect((await run).status).toBe('cancelled')
  release()
  await sleep(200)
  expect(await page().job('started').run()).toEqual([])
})

test('a late copy of a pause does not undo the resume', async () => {
  const { port } = await serve()
  const { url } = await proxy(port, (ask) => ask.orders[0]?.toggles === 1 && { repeatAfter: 400 })
  const controller = reader()
  const run = controller.start(pageAt(url).job('tick'), { count: 150 })
  await until(() => controller.chunks.length)
  controller.pause()
  await until(() => controller.state.status === 'paused')
  controller.resume()
  expect((await run).result).toBe(150)
})

test('when the server restarts, its runs fail with RUN_LOST, and new ones work', async () => {
  const first = await serveApart()
  const server = pageAt(first.url, 'ann', { giveUpAfter: 20_000 })
  const readers = [reader(), reader(), reader()]
  const runs = readers.map((each, n) => each.start(server.job('tick', n ? {} : { key: 'k' })))
  await until(() => readers.every(({ chunks }) => chunks.length))
  await first.kill()
  await until(() => !server.connected)
  readers[2].cancel()
  const meanwhile = server.job('echo').run('asked while it was down')
  await serveApart({ port: first.port })
  expect((await Promise.all(runs)).map(({ error }) => error.code)).toEqual(
    runs.map(() => 'RUN_LOST'),
  )
  expect(await meanwhile).toBe('asked while it was down')
})

test('a start that the old server may have had is not run again by the new', async () => {
  const old = await serve()
  let next
  const { url } = await proxy(old.port, () => (next ? { port: next.port } : { after: 'cut' }))
  const run = rejection(pageAt(url).job('note').run('once'))
  await until(() => old.pool.stats.completed)
  next = await serve()
  expect([(await run).code, next.pool.stats.threads]).toEqual(['RUN_LOST', 0])
})

test('a login that expires ends the stream, and the run goes on after a new one', async () => {
  let valid = 'first'
  let token = 'first'
  const { url } = await serve({
    heartbeat: 30,
    authorize: ({ headers }) => headers.get('token') === valid && 'ann',
  })
  const server = connect(url, { headers: async () => ({ token }) })
  const changes = connectionOf(server)
  const controller = reader()
  const run = controller.start(server.job('tick'), { count: 250 })
  await until(() => controller.chunks.length)
  valid = 'second'
  await until(() => changes.includes('UNAUTHORIZED'))
  // The stream that is open lasts for twelve heartbeats.
  await sleep(500)
  const seen = controller.chunks.length
  expect((await rejection(server.job('echo').run())).code).toBe('UNAUTHORIZED')
  await sleep(200)
  expect([controller.state.status, controller.chunks.length]).toEqual(['running', seen])
  token = 'second'
  expect([(await run).result, controller.chunks, server.connected]).toEqual([250, range(250), true])
})

test.each([
  [401, 'UNAUTHORIZED'],
  [200, 'UNREACHABLE'],
  [502, 'UNREACHABLE'],
])("a proxy's page with status %i is waited out, or ends the run with %s", async (status, code) => {
  const { port } = await serve()
  let page
  const between = await proxy(port, () => ({ page }))
  const server = pageAt(between.url, 'ann', { giveUpAfter: 700 })
  const controller = reader()
  const run = controller.start(server.job('tick'))
  const breakDown = async () => {
    const seen = controller.chunks.length
    await until(() => controller.chunks.length > seen)
    page = status
    between.server.closeAllConnections()
    await until(() => !server.connected)
  }
  await breakDown()
  page = undefined
  await breakDown()
  const { error } = await run
  expect([error.code, controller.chunks]).toEqual([code, range(controller.chunks.length)])
  expect(error.message).toContain(`status ${status}`)
  expect(error.message).not.toContain('<')
})

test('a wrong URL fails at once, and a server that is not there after giveUpAfter', async () => {
  const { url } = await proxy(0, () => ({ page: 404 }))
  expect((await rejection(connect(url).job('echo').run())).message).toContain('Check the URL')
  expect((await rejection(connect('/api/jobs').job('echo').run())).message).toContain('parse URL')
  const closed = await listen()
  closed.close()
  expect((await rejection(connect(closed.url, { giveUpAfter: 200 }).job('echo').run())).code).toBe(
    'UNREACHABLE',
  )
})

test('a result that never gets through ends its run', async () => {
  const { port } = await serve()
  const { url } = await proxy(port, () => ({ after: 'cut', bytes: 2000 }))
  const run = pageAt(url, 'ann', { giveUpAfter: 500 }).job('text').run(1e5)
  expect((await rejection(run)).code).toBe('UNREACHABLE')
})

test('a client of another version is told so', async () => {
  const { url } = await serve()
  const newer = (to, init) =>
    fetch(to, { ...init, body: init.body.replace('"meanwhile":1', '"meanwhile":2') })
  const run = pageAt(url, 'ann', { fetch: newer }).job('echo').run()
  expect((await rejection(run)).code).toBe('PROTOCOL_MISMATCH')
})

test('a slow token cannot hide a restart from a start that is sent again', async () => {
  const old = await serve()
  let next
  const { url } = await proxy(old.port, () => (next ? { port: next.port } : { after: 'cut' }))
  let tries = 0
  async function headers() {
    if (++tries === 2) {
      next = await serve()
      await sleep(600)
    }
    return { user: 'ann' }
  }
  const { code } = await rejection(connect(url, { headers }).job('note').run('once'))
  expect([code, old.pool.stats.completed, next.pool.stats.threads]).toEqual(['RUN_LOST', 1, 0])
})

test('a refusal that comes late is still the reason that a run is given', async () => {
  const { url } = await serve()
  const late = async (...args) => (await Promise.all([fetch(...args), sleep(50)]))[0]
  const server = pageAt(url, 'ann', { fetch: late })
  const controller = reader()
  controller.start(server.job('holdAt'), 1)
  await until(() => controller.percent)
  expect((await rejection(server.job('secret').run())).code).toBe('UNKNOWN_JOB')
})

test('a flood of quick runs does not keep a long one from getting its stream back', async () => {
  const server = (await serve({ heartbeat: 20, abandonAfter: 300 })).page()
  const controller = reader()
  const run = controller.start(server.job('tick'), { count: 400 })
  while (controller.active) await server.job('echo').run()
  expect((await run).status).toBe('completed')
})

test('a start in the middle of an outage has its own time to wait', async () => {
  const { port } = await serve()
  let page = 503
  const { url } = await proxy(port, () => ({ page }))
  const echo = pageAt(url, 'ann', { giveUpAfter: 1000 }).job('echo')
  const first = rejection(echo.run(1))
  await sleep(900)
  const second = echo.run(2)
  expect((await first).code).toBe('UNREACHABLE')
  page = undefined
  expect(await second).toBe(2)
})

test('a refusal that cannot be read fails its run, and holds up no other', async () => {
  const { url } = await serve()
  const garbling = async (...args) => {
    const response = await fetch(...args)
    return new Response((await response.text()).replace('"replies":["', '$&?'), response)
  }
  const server = pageAt(url, 'ann', { fetch: garbling })
  expect(await rejection(server.job('secret').run())).toBeInstanceOf(SyntaxError)
  expect(await server.job('echo').run(1)).toBe(1)
})
