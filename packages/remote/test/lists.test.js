import { watchRuns as watchOwnRuns } from '@meanwhile/core/runs'
import { connect, watchRuns } from '@meanwhile/remote'
import { diskFiles } from '@meanwhile/remote/files'
import { once } from 'node:events'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from './support/file-cases.js'
import { listCases, listOf, startTicking } from './support/list-cases.js'
import { proxy } from './support/proxy.js'
import {
  pageAt,
  rejection,
  requestOf,
  serve,
  serveApart,
  sleep,
  startOf,
  until,
} from './support/serve.js'

listCases(({ threads = 20, ...options } = {}) =>
  serve({ pool: { runsPerThread: threads }, files: diskFiles(scratchFolder().folder), ...options }),
)

/** A page behind a proxy, whose `user` and `plan` a test may change. */
async function changingPage(options, pageOptions) {
  const served = await serve({ heartbeat: 300, ...options })
  const page = { user: 'ann', plan: () => {}, served }
  const between = await proxy(served.port, (body) => page.plan(body))
  const headers = () => (page.user ? { user: page.user } : {})
  return Object.assign(page, {
    server: connect(between.url, { headers, ...pageOptions }),
    connectAs: (owner) => connect(between.url, { headers, owner }),
    cut: () => between.server.closeAllConnections(),
  })
}

test("after a change of owner, the list has nothing of the last one's, on the server or on a thread", async () => {
  const page = await changingPage()
  const { server, served } = page
  await served.page('bob').job('echo').run(1, { title: "Bob's" })
  const list = listOf(server)
  startTicking(server, "Ann's", { key: 'k' })
  await rejection(server.job('secret').run(1, { title: 'Refused' }))
  await served.pool.job('echo').run(1, { title: 'On a thread' })
  await list.reaches("Ann's", 'running')
  await expect.poll(() => list.titles().sort()).toEqual(["Ann's", 'On a thread', 'Refused'])

  // The page does nothing that would tell it.
  page.user = 'bob'
  await list.reaches("Bob's")
  expect(list.titles()).toEqual(["Bob's"])
  page.user = undefined
  await until(() => !list.runs.length)
  page.user = 'ann'
  await list.reaches("Ann's", 'running')
  expect(list.get("Bob's")).toBeUndefined()
  list.get('On a thread').dismiss()
  const hasBoth = (runs) =>
    ["Ann's", "Bob's"].every((name) => runs.some(({ title }) => title === name))
  expect(list.history.filter(hasBoth)).toEqual([])
})

test("a list that is opened after a change of owner never shows the last one's runs", async () => {
  const page = await changingPage()
  await page.served.page('bob').job('echo').run(1, { title: "Bob's" })
  await page.server.job('echo').run(1, { title: "Ann's" })
  page.user = 'bob'
  const list = listOf(page.server)
  await list.reaches("Bob's")
  expect([...new Set(list.history.flat().map(({ title }) => title))]).toEqual(["Bob's"])
})

/** Runs a job on one of the page's own threads. The run leaves the list when the test ends. */
function runOnThread({ served }, title) {
  onTestFinished(() => watchOwnRuns((runs) => runs.find((run) => run.title === title)?.dismiss())())
  return served.pool.job('echo').run(1, { title })
}

const everShown = (list) => [...new Set(list.history.flat().map(({ title }) => title))]

test('a run on a thread belongs to whoever is signed in as it starts, before a list has noticed', async () => {
  const page = await changingPage({ heartbeat: 5000 })
  const list = listOf(page.server)
  await runOnThread(page, "Ann's")
  await page.server.job('echo').run(1, { title: 'Known' })
  await list.reaches('Known', 'completed')
  page.user = 'bob'
  await runOnThread(page, "Bob's")
  await expect.poll(list.titles, { timeout: 4000 }).toEqual(["Bob's"])
  page.user = 'ann'
  await runOnThread(page, "Ann's again")
  await expect.poll(list.titles).toEqual(["Ann's again", 'Known', "Ann's"])
})

test.each([
  ['one connect', (page) => page.server],
  ['a connect for each', (page) => page.connectAs(page.user)],
])("a run that no list saw start is never the next owner's, with %s", async (_, serverOf) => {
  const page = await changingPage()
  await serverOf(page).job('echo').run()
  await runOnThread(page, "Ann's")
  await sleep(10)
  page.user = 'bob'
  const server = serverOf(page)
  await server.job('echo').run()
  await runOnThread(page, "Bob's")
  await sleep(10)
  const list = listOf(server)
  await list.reaches("Bob's")
  expect(everShown(list)).toEqual(["Bob's"])
})

test("a run that starts in an outage is shown, and is not the next owner's", async () => {
  const page = await changingPage()
  await page.served.page('bob').job('echo').run(1, { title: "Bob's" })
  await page.server.job('echo').run()
  const list = listOf(page.server)
  page.plan = () => ({ page: 503 })
  await runOnThread(page, "Ann's")
  await list.reaches("Ann's")
  await until(() => !page.server.connected)
  page.user = 'bob'
  page.plan = () => {}
  await list.reaches("Bob's")
  await sleep(700)
  expect(list.titles()).toEqual(["Bob's"])
})

test('a close empties the list', async () => {
  const page = await changingPage()
  const list = listOf(page.server)
  await page.server.job('echo').run(1, { title: 'A' })
  await runOnThread(page, 'B')
  await expect.poll(list.titles).toEqual(['B', 'A'])
  await page.server.close()
  await expect.poll(list.titles).toEqual([])
})

test('a list that is watched before the login fills after it', async () => {
  const page = await changingPage()
  await page.served.page().job('echo').run(1, { title: 'A' })
  page.user = undefined
  const list = listOf(page.server)
  await until(() => !page.server.connected)
  page.user = 'ann'
  await list.reaches('A')
})

test('in an outage a run and its row wait for the connection, with no time left, and then go on', async () => {
  const page = await changingPage()
  const list = listOf(page.server)
  const run = startTicking(page.server, 'A', { key: 'k' })
  await list.reaches('A', ({ remainingMs }) => remainingMs)
  page.plan = () => ({ page: 503 })
  page.cut()
  const cutOff = { status: 'running', waiting: { for: 'connection' }, remainingMs: null }
  await expect.poll(() => run.state).toMatchObject(cutOff)
  await expect.poll(() => list.get('A').state).toMatchObject(cutOff)
  const unsent = startTicking(page.server, 'B')
  await until(() => unsent.state.waiting?.for === 'connection')
  run.pause()
  expect(run.state).toMatchObject({ status: 'pausing', waiting: { for: 'connection' } })
  page.plan = () => {}
  for (const each of [run, unsent]) await until(() => !each.state.waiting)
  await list.reaches('A', ({ status, waiting }) => status === 'paused' && !waiting)
})

test('once the server speaks another version, a run and its row say so, and the job goes on', async () => {
  let version = 1
  const speaking = (url, init) =>
    fetch(url, { ...init, body: init.body.replace('"meanwhile":1', `"meanwhile":${version}`) })
  const page = await changingPage({}, { fetch: speaking })
  const list = listOf(page.server)
  const own = startTicking(page.server, 'Own', { key: 'own' })
  startTicking(page.served.page(), "Another tab's", { key: 'other' })
  const titles = ['Own', "Another tab's"]
  for (const title of titles) await list.reaches(title, 'running')
  version = 2
  page.cut()
  const codes = () => [own, ...titles.map(list.get)].map(({ state }) => state.error?.code)
  await expect.poll(codes).toEqual(Array(3).fill('PROTOCOL_MISMATCH'))
  const reloaded = listOf(page.served.page())
  for (const title of titles) await reloaded.reaches(title, 'running')
})

test('a stream that ends by age, or is cut once, is no outage', async () => {
  let streams = 0
  const page = await changingPage({ heartbeat: 200 })
  page.plan = ({ watch }) => void (streams += Math.sign(watch.length))
  const run = startTicking(page.server)
  const waits = []
  run.subscribe(({ waiting }) => waiting?.for === 'connection' && waits.push(waiting))
  await until(() => streams > 1 && run.chunks.length)
  page.cut()
  await until(() => streams > 3)
  expect(waits).toEqual([])
})

test('a list outlasts giveUpAfter, and what was dismissed meanwhile is dismissed after it', async () => {
  const page = await changingPage({}, { giveUpAfter: 100 })
  await page.served.page().job('echo').run(1, { title: 'A' })
  const [list, other] = [page.server, page.served.page()].map(listOf)
  await Promise.all([list.reaches('A'), other.reaches('A')])
  let tries = 0
  page.plan = () => (tries++, { page: 503 })
  page.cut()
  await until(() => tries > 8)
  list.get('A').dismiss()
  await list.loses('A')
  page.plan = () => {}
  await other.loses('A')
})

test('a server that ends each stream at once is not asked again without a pause', async () => {
  const times = []
  function fetch(_, { body }) {
    times.push(performance.now())
    const receipt = { replies: [], stream: JSON.parse(body).number, heartbeat: 60_000, owner: 'a' }
    const headers = { 'content-type': 'text/event-stream' }
    return new Response(`data: ${JSON.stringify(receipt)}\n\n`, { headers })
  }
  listOf(connect('/', { fetch }))
  await until(() => times.length > 12)
  expect(times[12] - times[0]).toBeGreaterThan(800)
})

test('a run that a restart has lost says so in the tab that started it', async () => {
  const first = await serveApart()
  const server = pageAt(first.url)
  const list = listOf(server)
  const seen = listOf(pageAt(first.url))
  startTicking(server, 'A', { key: 'k' })
  await seen.reaches('A', 'running')
  await first.kill()
  await serveApart({ port: first.port })
  expect((await list.reaches('A', 'failed')).state.error.code).toBe('RUN_LOST')
  await seen.loses('A')
})

test('a hidden tab holds no stream for its list, and still keeps up', async () => {
  const page = await changingPage()
  vi.stubGlobal('document', { hidden: true })
  onTestFinished(() => vi.unstubAllGlobals())
  let streams = 0
  page.served.server.on('request', (_, response) => {
    streams++
    response.on('close', () => streams--)
  })
  const list = listOf(page.server)
  await page.served.page().job('echo').run(1, { title: 'A' })
  await list.reaches('A', 'completed')
  await until(() => streams === 0)
})

test('a watched list lets a server close, and hears the last ends', async () => {
  const { page, handler, server } = await serve()
  const list = listOf(page())
  startTicking(page(), 'A')
  await list.reaches('A', 'running')
  await handler.close({ cancelAfter: 0 })
  await list.reaches('A', 'failed')
  await once(server.close(), 'close')
})

test('a bad title, server or listener is refused', async () => {
  const { page, handler } = await serve()
  for (const title of ['x'.repeat(501), 5]) {
    const { message } = await rejection(page().job('echo').run(1, { title }))
    expect(message).toBe('title must be a string of at most 500 characters.')
    const response = await handler(requestOf({ orders: [startOf('a', 'echo', '[1]', { title })] }))
    expect(response.status).toBe(400)
  }
  expect(
    await page()
      .job('echo')
      .run(1, { title: 'x'.repeat(500) }),
  ).toBe(1)
  for (const server of [undefined, '/api/jobs', {}]) {
    expect(() => watchRuns(server, () => {})).toThrow('server must be what connect gave.')
  }
  expect(() => watchRuns(page())).toThrow('listener must be a function.')
})
