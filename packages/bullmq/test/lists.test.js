import { watchRuns as watchOwnRuns } from '@meanwhile/core/runs'
import { diskFiles } from '@meanwhile/remote/files'
import { expect, test, vi } from 'vitest'
import { listFrom } from '../../../test-support/list.js'
import { scratchFolder } from '../../remote/test/support/file-cases.js'
import { listCases, listOf, startTicking } from '../../remote/test/support/list-cases.js'
import { fleetOf, range, reader, running, until } from './support/fleet.js'
import { denials, RULES, USER } from './support/permissions.js'
import { tcpProxy } from './support/tcp-proxy.js'

listCases(async ({ threads = 20, ...options } = {}) => {
  const fleet = await fleetOf()
  const files = diskFiles(scratchFolder().folder)
  fleet.worker({ files, pool: { runsPerThread: threads } })
  return fleet.web({ files, ...options })
})

test('a start and a dismissal through one web server wake the list on another', async () => {
  const fleet = await fleetOf()
  // So long that only a message can have told it.
  const webs = [await fleet.web(), await fleet.web({ heartbeat: 600_000 })]
  fleet.worker()
  await webs[0].page().job('echo').run(1, { title: 'Old' })
  const [one, other] = webs.map(({ page }) => listOf(page()))
  await other.reaches('Old', 'completed')
  ;(await one.reaches('Old')).dismiss()
  await other.loses('Old')
  startTicking(webs[0].page(), 'New')
  await other.reaches('New', 'running')
})

test('a row keeps its time, and so its place, when the page hears of its end before the list does', async () => {
  const fleet = await fleetOf()
  const ann = (await fleet.web()).page()
  const list = listOf(ann)
  // The page's clock is an hour behind the server's.
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 3.6e6)
  const run = startTicking(ann, 'A')
  clock.mockRestore()
  await until(() => list.get('A')?.startedAt > Date.now() - 1e6)
  const seen = list.history.length
  run.cancel()
  await list.reaches('A', 'cancelled')
  expect(new Set(list.history.slice(seen - 1).map(([{ startedAt }]) => startedAt)).size).toBe(1)
})

test('between two attempts, a run waits for a worker', async () => {
  const fleet = await fleetOf()
  const { page } = await fleet.web({ attempts: { loop: 2 } })
  const worker = fleet.worker({ pool: { size: 2 } })
  const list = listOf(page())
  const served = await running(page().job('loop'), {}, { title: 'A' })
  const direct = await running(fleet.queue().job('loop', { attempts: 2 }), {})
  await worker.close({ cancelAfter: 0 })
  const states = () => [served.state, direct.state, list.get('A')?.state]
  await expect
    .poll(() => states().map((state) => state?.waiting?.for))
    .toEqual(Array(3).fill('worker'))
  fleet.worker({ pool: { size: 2 } })
  await until(() => states().every(({ status, waiting }) => status === 'running' && !waiting))
  for (const run of [served, direct]) run.cancel()
})

test("a queue's own callers know their places", async () => {
  const fleet = await fleetOf()
  const queue = fleet.queue()
  const line = range(40).map(() => startTicking(queue))
  const places = () => line.map(({ state }) => state.waiting?.place)
  await expect.poll(places).toEqual(range(40).map((n) => n + 1))
  line.shift().cancel()
  await expect.poll(places).toEqual(range(39).map((n) => n + 1))
})

test('a run that was let go of holds up no close, once no list follows it', async () => {
  const queue = (await fleetOf()).queue()
  const list = listFrom(watchOwnRuns)
  const run = startTicking(queue, 'Left', { key: 'k' })
  await list.reaches('Left', ({ waiting }) => waiting)
  run.detach()
  list.stop()
  await expect(queue.close()).resolves.toBeUndefined()
})

test('while Redis is out of reach, a run and its row wait for the connection', async () => {
  const fleet = await fleetOf()
  let fate
  const { connection, cut } = await tcpProxy(fleet.connection.port, () => fate)
  const { page } = await fleet.web({ queue: { connection } })
  fleet.worker({ pool: { size: 2 } })
  const list = listOf(page())
  const served = await running(page().job('loop'), {}, { title: 'A' })
  const direct = await running(fleet.queue({ connection }).job('loop'), {})
  await list.reaches('A', 'running')
  fate = 'before'
  cut()
  const waits = () => [served, direct, list.get('A')].map(({ state }) => state.waiting?.for)
  await expect.poll(waits).toEqual(Array(3).fill('connection'))
  fate = undefined
  await expect.poll(waits).toEqual(Array(3).fill(undefined))
  for (const run of [served, direct]) run.cancel()
})

test('a list leaves no key behind, and no title in the name of one', async () => {
  const fleet = await fleetOf()
  const { page } = await fleet.web({ limits: { keepEnded: 500 }, heartbeat: 200 })
  fleet.worker()
  const list = listOf(page())
  await page().job('echo').run(1, { title: 'private' })
  await list.reaches('private', 'completed')
  list.stop()
  const keys = () => fleet.redis.keys('*:list:*')
  expect((await keys()).length).toBeGreaterThan(0)
  expect(await fleet.redis.keys('*private*')).toEqual([])
  await expect.poll(keys).toEqual([])
})

test.each([
  ["the manual's rules are enough for a list", RULES, 1, []],
  ['rules without ZRANK cost only the places', [...RULES, '-zrank'], undefined, ['zrank']],
])('%s', async (_, rules, place, denied) => {
  const fleet = await fleetOf({}, { name: 'reports' })
  await fleet.redis.acl('SETUSER', USER.username, ...rules)
  const connection = { ...fleet.connection, ...USER }
  const { page } = await fleet.web({ queue: { connection } })
  const list = listOf(page())
  const job = page().job('echo', { key: 'k' })
  const ended = reader().start(job, 1, { title: 'A' })
  await list.reaches('A', ({ waiting }) => waiting?.for === 'turn' && waiting.place === place)
  fleet.worker({ connection })
  await ended
  await job.run(2, { title: 'B' })
  ;(await list.reaches('A', 'completed')).dismiss()
  await listOf(page()).reaches('B', 'completed')
  expect(await denials(fleet.redis)).toEqual(denied)
})
