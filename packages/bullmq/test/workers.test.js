import { writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fleetOf, range, reader, rejection, running, until, WORKER } from './support/fleet.js'

test('a worker takes no more than its pool can run', async () => {
  const fleet = await fleetOf()
  const { pool } = fleet.worker({ pool: { size: 2, runsPerThread: 2 } })
  const tick = fleet.queue().job('tick')
  const runs = range(7).map(() => reader())
  for (const run of runs) run.start(tick)
  await until(() => runs.filter(({ chunks }) => chunks.length > 20).length === 4)
  await fleet.counts({ active: 4, prioritized: 3 })
  expect(pool.stats.queued).toBe(0)
  fleet.worker({ pool: { size: 2 }, concurrency: 1 })
  await fleet.counts({ active: 5, prioritized: 2 })
})

test('a pool that others have filled makes a run wait, and not fail', async () => {
  const fleet = await fleetOf()
  const { pool } = fleet.worker({ pool: { maxQueue: 0 } })
  const local = await running(pool.job('loop'))
  const run = fleet.queue().job('echo').run(1)
  await fleet.counts({ active: 1 })
  local.cancel()
  expect(await run).toBe(1)
})

test('a synchronous loop of three times the lock does not stall', async () => {
  const fleet = await fleetOf()
  const { errors } = fleet.worker({ lockDuration: 1000, pool: { size: 2 } })
  await fleet.queue().job('loop').run({ log: fleet.log, mark: 'a', ms: 3000 })
  expect([fleet.lines(), errors]).toEqual([['a', 'a stopped'], []])
})

test('close lets the active runs end, and leaves the others in the queue', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker()
  const queue = fleet.queue()
  const active = await running(queue.job('tick'))
  const next = queue.job('echo').run(1)
  let isClosed = false
  const closed = worker.close().then(() => (isClosed = true))
  const count = active.chunks.length
  await until(() => active.chunks.length > count + 30)
  expect(isClosed).toBe(false)
  active.cancel()
  await closed
  await fleet.counts({ completed: 1, prioritized: 1 })
  fleet.worker()
  expect(await next).toBe(1)
})

test('at the deadline of a close runs are stopped, and those with attempts go to another worker', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker({ pool: { size: 3 } })
  const queue = fleet.queue()
  const deaf = await running(queue.job('deaf'))
  const paused = await running(queue.job('tick'))
  paused.pause()
  const again = await running(queue.job('loop', { attempts: 2 }), { log: fleet.log, mark: 'a' })
  worker.close()
  await worker.close({ cancelAfter: 50 })
  for (const { ended } of [deaf, paused]) {
    expect((await ended).error).toMatchObject({
      code: 'RUN_LOST',
      message: expect.stringMatching(/shut down/),
    })
  }
  fleet.worker()
  await until(() => fleet.lines().length === 3)
  expect(again.state.status).toBe('running')
  again.cancel()
  expect((await again.ended).status).toBe('cancelled')
})

test('a machine whose threads cannot start fails no run, says why, and recovers', async () => {
  const fleet = await fleetOf()
  const file = `${fleet.log}.mjs`
  writeFileSync(file, 'throw new Error("no database")')
  const { errors } = fleet.worker({ file })
  const runs = range(5).map((n) => fleet.queue().job('echo').run(n))
  await until(() => errors.length)
  expect(errors[0].code).toBe('START_FAILED')
  await fleet.counts({ prioritized: 5 })
  writeFileSync(file, `import '${WORKER}'`)
  expect(await Promise.all(runs)).toEqual(range(5))
})

test('a worker whose pool is closed stops, and fails no run', async () => {
  const fleet = await fleetOf()
  const { pool, errors } = fleet.worker()
  await pool.close()
  const run = fleet.queue().job('echo').run(1)
  await until(() => errors.length)
  fleet.worker()
  expect([await run, errors[0].code]).toEqual([1, 'POOL_CLOSED'])
})

test('BullMQ shows progress, results and failures', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const queue = fleet.queue()
  const loop = await running(queue.job('loop', { key: 'k' }), { percent: 42.5 })
  await until(async () => (await fleet.board.getActive())[0].progress === 42)
  loop.cancel()
  await queue.job('echo').run(new Map([[1, 2n]]))
  await queue.job('text').run(50_000)
  const error = await rejection(queue.job('outOfStock').run())
  expect(error).toMatchObject({
    name: 'OutOfStock',
    item: 'nails',
    cause: { message: 'password=hunter2' },
  })
  expect((await rejection(queue.job('nope').run())).code).toBe('UNKNOWN_JOB')
  await fleet.counts({ completed: 3, failed: 2 })

  const byName = Object.fromEntries((await fleet.board.getJobs()).map((job) => [job.name, job]))
  expect(byName.loop).toMatchObject({ data: { key: 'k' }, returnvalue: { status: 'cancelled' } })
  expect([byName.echo.data.input, byName.echo.returnvalue.result]).toEqual(
    Array(2).fill('Map(1) { 1 => 2n }'),
  )
  expect(byName.text.returnvalue.result).toBe('(50 kB)')
  expect(byName.outOfStock.failedReason).toBe('OutOfStock: No nails.')
  expect(byName.outOfStock.stacktrace[0]).toMatch(/worker\.js/)
  expect(byName.nope.failedReason).toMatch(/^UNKNOWN_JOB: .*nope/)
})

test("what is done to a job behind Meanwhile's back neither hangs a run nor repeats it", async () => {
  const fleet = await fleetOf()
  const { board, log } = fleet
  const queue = fleet.queue()
  const removed = rejection(queue.job('mark').run({ log, mark: 'removed' }))
  await fleet.counts({ prioritized: 1 })
  await board.drain()
  fleet.worker()
  await rejection(queue.job('flaky').run({ log, mark: 'retried', needs: 2 }))
  await fleet.counts({ failed: 1 })
  const [failed] = await board.getFailed()
  await failed.retry()
  const copy = await board.add(failed.name, failed.data)
  const foreign = await board.add('email', { to: 'ann' })
  await fleet.counts({ failed: 3 })
  expect((await board.getJob(copy.id)).failedReason).toMatch(/start a new one/)
  expect((await board.getJob(foreign.id)).failedReason).toMatch(/not added by bullQueue/)
  expect(await removed).toMatchObject({
    code: 'RUN_LOST',
    message: expect.stringMatching(/removed/),
  })
  expect(fleet.lines()).toEqual(['retried'])
})

test('ended runs leave nothing in Redis after their retention', async () => {
  const fleet = await fleetOf()
  const limits = { keepEnded: 500 }
  const queue = fleet.queue({ limits })
  const page = (await fleet.web({ limits })).page()
  const waiting = reader()
  waiting.start(queue.job('echo'))
  await fleet.counts({ prioritized: 1 })
  waiting.cancel()
  fleet.worker({ pool: { runsPerThread: 8 } })
  const runs = [queue, page].flatMap((source) =>
    [undefined, 'key'].flatMap((key) => [
      reader({ ask: () => 1 }).start(source.job('tick', { key }), { count: 3, asks: true }),
      reader().start(source.job('outOfStock', { key })),
      reader().start(source.job('echo', { key }), 'secret'),
    ]),
  )
  expect((await Promise.all(runs)).filter(({ status }) => status === 'completed')).toHaveLength(8)
  // Of a run that came through a server, the id and the status are known for a minute.
  const isBare = async (key) =>
    (await fleet.redis.hlen(key).catch(() => 0)) === 1 && (await fleet.redis.pttl(key)) > 0
  await until(async () => {
    const keys = await fleet.leftovers()
    return keys.length === 6 && (await Promise.all(keys.map(isBare))).every(Boolean)
  })
  await until(async () => !(await fleet.redis.xlen('bull:jobs:events')))
})

test('a job that ends unaware of a deadline keeps its result', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker()
  const run = await running(fleet.queue().job('oblivious'), 300)
  await worker.close({ cancelAfter: 0 })
  expect((await run.ended).status).toBe('completed')
})

test('a run that waits for room in the pool can be cancelled, and holds up no close', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker({ pool: { maxQueue: 0 } })
  await running(worker.pool.job('loop'))
  const echo = fleet.queue().job('echo')
  const isClaimed = async () => {
    const [job] = await fleet.board.getActive()
    return /claimed/.test(await fleet.redis.hget(`bull:jobs.meanwhile:run:${job?.id}`, 'state'))
  }
  const controller = reader()
  const cancelled = controller.start(echo)
  await until(isClaimed)
  controller.cancel()
  expect((await cancelled).status).toBe('cancelled')
  const lost = rejection(echo.run())
  await until(isClaimed)
  await worker.close({ cancelAfter: 0 })
  expect((await lost).code).toBe('RUN_LOST')
})

test('a close does not wait for a thread that is still starting', async () => {
  const fleet = await fleetOf()
  const file = `${fleet.log}.mjs`
  writeFileSync(file, 'await new Promise((resolve) => setTimeout(resolve, 1e6))')
  const worker = fleet.worker({ file, pool: { startTimeout: Infinity } })
  await fleet.queue().add('echo', 1, { key: 'k' })
  await until(() => worker.pool.stats.threads)
  await worker.close()
  await fleet.counts({ prioritized: 1 })
})
