import { activeRuns } from '@meanwhile/remote/server'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { teamCases } from '../../remote/test/support/team-cases.js'
import { fleetOf, range, reader, rejection, running, sleep, until } from './support/fleet.js'
import { denials, RULES, USER } from './support/permissions.js'
import { tcpProxy } from './support/tcp-proxy.js'

teamCases(async ({ threads, ...options }) => {
  const fleet = await fleetOf()
  const web = await fleet.web(options)
  range(threads).forEach(() => fleet.worker())
  /** A run is listed a moment before its job has its place. A step that is sent later is taken later. */
  async function settled() {
    await until(async () => {
      const ids = await Promise.all(
        (await fleet.redis.keys('*:active:*')).map((key) => fleet.redis.zrange(key, 0, -1)),
      )
      const found = await Promise.all(ids.flat().map((id) => fleet.redis.exists(`bull:jobs:${id}`)))
      return found.every(Boolean)
    })
    for (let turn = 0; turn < 2; turn++) await activeRuns(web.handler, 'nobody')
  }
  return { ...web, settled }
})

const brief = ({ type, attempt, status, error }) => [
  type,
  attempt,
  status,
  error?.code ?? error?.message,
]

test("a cap holds over all servers and workers, and a dead worker's run frees it", async () => {
  const fleet = await fleetOf()
  const events = []
  const options = { limits: { running: 1 }, onRun: (event) => events.push(event) }
  const webs = [await fleet.web(options), await fleet.web(options)]
  const machines = [await fleet.machine(), await fleet.machine()]
  const first = await running(webs[0].page().job('loop'), {})
  const others = range(6).map((n) =>
    webs[n % 2].page().job('loop').run({ log: fleet.log, mark: n, ms: 20 }),
  )
  await fleet.counts({ active: 1, delayed: 6 })
  await machines.find(({ pid }) => `${pid}` === first.state.text).kill()
  await fleet.machine()
  expect((await first.ended).error.code).toBe('RUN_LOST')
  await Promise.all(others)
  expect(fleet.lines().map((line) => line.includes('stopped'))).toEqual(
    range(12).map((n) => n % 2 === 1),
  )
  await until(() => events.length >= 14)
  expect(
    events
      .filter(({ type }) => type === 'ended')
      .map(({ status }) => status)
      .sort(),
  ).toEqual([...range(6).map(() => 'completed'), 'failed'])
})

test('turns, caps and events need no further permission, and leave no run in Redis', async () => {
  const fleet = await fleetOf({}, { name: 'reports' })
  await fleet.redis.acl('SETUSER', USER.username, ...RULES)
  const connection = { ...fleet.connection, ...USER }
  let events = 0
  const onRun = () => events++
  const web = await fleet.web({ limits: { running: 2 }, onRun, queue: { connection } })
  fleet.worker({ connection })
  await Promise.all(
    range(20).map((n) =>
      web
        .page(`user${n % 2}`)
        .job('echo')
        .run(n),
    ),
  )
  await until(() => events === 40)
  expect(await activeRuns(web.handler, 'user0')).toEqual([])
  const left = (await fleet.leftovers()).filter((key) => /:(active|held-back):/.test(key))
  expect([left, await denials(fleet.redis)]).toEqual([[], []])
})

test("runs that version 1 left waiting, and a direct caller's, start among owners' turns", async () => {
  const fleet = await fleetOf()
  for (const command of JSON.parse(readFileSync(new URL('stored-v1.json', import.meta.url)))) {
    await fleet.redis.call(...command)
  }
  const web = await fleet.web({ limits: { running: 1 } })
  const fresh = range(3).map((n) => web.page().job('echo').run(n))
  const direct = fleet.queue().job('echo').run('direct')
  fleet.worker({ lockDuration: 1000, pool: { runsPerThread: 4 } })
  const old = await reader().attach(web.page().job('echo', { key: 'waiting' }))
  expect([old.result, await direct, await Promise.all(fresh)]).toEqual([
    new Set([1]),
    'direct',
    range(3),
  ])
})

test("each failed attempt reaches its worker's onError, and onRun hears of the interruption", async () => {
  const fleet = await fleetOf()
  const [events, failures] = [[], []]
  const onError = (error, run) => failures.push([error.message, run])
  fleet.worker({ onRun: (event) => events.push(event), onError })
  const web = await fleet.web({ attempts: { flaky: 2 } })
  await until(() => fleet.redis.exists('bull:jobs.meanwhile:listener'))
  const leaving = reader()
  leaving.start(web.page().job('flaky', { key: 'k' }), { log: fleet.log, mark: 'a', needs: 9 })
  leaving.detach()
  await until(() => events.length === 4 && failures.length === 2)
  expect(events.map(({ type, attempt, error }) => [type, attempt, error?.message])).toEqual([
    ['started', 1, undefined],
    ['interrupted', 1, 'Attempt 1 failed.'],
    ['started', 2, undefined],
    ['ended', 2, 'Attempt 2 failed.'],
  ])
  const run = { id: events[0].id, job: 'flaky', owner: 'ann', key: 'k' }
  expect(failures).toEqual(
    [1, 2].map((attempt) => [`Attempt ${attempt} failed.`, { ...run, attempt }]),
  )
})

test('a hand-over is an interruption and no failure, and a closing worker hears its last events', async () => {
  const fleet = await fleetOf()
  const events = []
  const onRun = (event) => sleep(200).then(() => events.push(event))
  const first = fleet.worker({ onRun })
  const run = await running(fleet.queue().job('loop', { attempts: 2 }), {})
  await first.close({ cancelAfter: 0 })
  expect(events.map(brief)).toEqual([
    ['started', 1, undefined, undefined],
    ['interrupted', 1, undefined, undefined],
  ])
  // Its end comes while nobody listens.
  run.cancel()
  await run.ended
  fleet.worker({ onRun })
  await expect
    .poll(() => events.slice(2).map(brief))
    .toEqual([['ended', 1, 'cancelled', undefined]])
  expect([events[2].owner, first.failures]).toEqual([undefined, []])
})

test('each end reaches one of several listeners, also while their connections are cut', async () => {
  const fleet = await fleetOf()
  const proxy = await tcpProxy(fleet.server.port)
  const ids = []
  const onRun = ({ type, id }) => type === 'ended' && ids.push(id)
  for (let n = 0; n < 2; n++) await fleet.web({ onRun, queue: { connection: proxy.connection } })
  await until(() => fleet.redis.exists('bull:jobs.meanwhile:listener'))
  fleet.worker({ pool: { runsPerThread: 4 } })
  const job = fleet.queue().job('echo')
  for (let round = 0; round < 10; round++) {
    await Promise.all(range(50).map((n) => job.run(n)))
    proxy.cut()
  }
  await rejection(fleet.queue().job('outOfStock').run())
  await until(() => ids.length >= 501)
  expect(new Set(ids).size).toBe(ids.length)
})

test('events whose reply was lost are given again', async () => {
  const fleet = await fleetOf()
  let mustLose = false
  // It cuts the connection once Redis has taken the step.
  const proxy = await tcpProxy(fleet.server.port, (text) => {
    if (!mustLose || !text.includes('"step":"events"')) return
    mustLose = false
    return 'after'
  })
  const types = []
  await fleet.web({
    onRun: ({ type }) => types.push(type),
    queue: { connection: proxy.connection },
  })
  await until(() => fleet.redis.exists('bull:jobs.meanwhile:listener'))
  fleet.worker()
  const job = fleet.queue().job('echo')
  for (let count = 1; count <= 3; count++) {
    mustLose = true
    await job.run(1)
    await until(() => !mustLose && types.length >= 2 * count)
  }
  expect(types).toEqual(range(3).flatMap(() => ['started', 'ended']))
})

test('the events that a process died with go to another, and no others come twice', async () => {
  const fleet = await fleetOf()
  const machine = await fleet.machine({ eventLog: fleet.log, hangsAt: 'ended' })
  await running(fleet.queue().job('loop'), { ms: 300 })
  await until(() => fleet.lines().length === 2)
  await machine.kill()
  const types = []
  fleet.worker({ onRun: ({ type }) => types.push(type) })
  // As if its half minute had passed.
  const [name] = await fleet.redis.zrange('bull:jobs.meanwhile:takers', 0, 0)
  await fleet.redis.zadd('bull:jobs.meanwhile:takers', 0, name)
  await until(async () => types.length && !(await fleet.redis.keys('*:take*')).length)
  expect(types).toEqual(['ended'])
})

test('the job of a cancelled run goes, even if it is added after the cancel', async () => {
  const fleet = await fleetOf()
  const web = await fleet.web({ limits: { running: 1 } })
  for (const input of range(2)) reader().start(web.page().job('echo'), input)
  await fleet.counts({ prioritized: 1, delayed: 1 })
  const [job] = await fleet.board.getDelayed()
  await fleet.board.add('foreign', {}, { delay: 3e11 })
  const runs = await activeRuns(web.handler, 'ann')
  await runs.find(({ id }) => id === job.data.run).cancel()
  await fleet.counts({ prioritized: 1, delayed: 1 })
  // As a server would that is slow to hear from Redis, and then dies.
  await fleet.board.add(job.name, job.data, job.opts)
  await fleet.counts({ prioritized: 1, delayed: 1 })
  expect((await fleet.board.getDelayed())[0].name).toBe('foreign')
})
