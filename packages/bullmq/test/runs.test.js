import { bullQueue, bullWorker } from '@meanwhile/bullmq'
import { createPool, parallel } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { Redis } from 'ioredis'
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import {
  collect,
  fleetOf,
  range,
  reader,
  rejection,
  running,
  until,
  WORKER,
} from './support/fleet.js'

test('a waiting run ends at once when it is cancelled, with no worker, and never starts', async () => {
  const fleet = await fleetOf()
  const mark = fleet.queue().job('mark')
  const controller = reader()
  const run = controller.start(mark, { log: fleet.log, mark: 'cancelled' })
  await fleet.counts({ prioritized: 1 })
  controller.cancel()
  expect((await run).status).toBe('cancelled')
  await fleet.counts({})
  fleet.worker()
  await mark.run({ log: fleet.log, mark: 'next' })
  expect(fleet.lines()).toEqual(['next'])
})

test('a cancel that races the start is either in time, or reaches the job', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 4 } })
  const tick = fleet.queue().job('tick')
  await tick.run({ count: 0 })
  const seen = []
  for (const mark of range(150)) {
    const controller = reader()
    const run = controller.start(tick, { log: fleet.log, mark, ms: 1 })
    for (let turn = 0; turn < mark * 4; turn++) await new Promise(setImmediate)
    controller.cancel()
    const { status, text } = await run
    expect(status).toBe('cancelled')
    if (text) seen.push(`${mark}`)
  }
  expect(fleet.lines()).toEqual(seen)
})

test('higher priorities start first, and equal ones in order', async () => {
  const fleet = await fleetOf()
  const mark = fleet.queue().job('mark')
  const priorities = [0, -1, undefined, 5, -Infinity, 1, Infinity, 0.2]
  const runs = priorities.map((priority, n) => mark.run({ log: fleet.log, mark: n }, { priority }))
  await fleet.counts({ prioritized: 8 })
  fleet.worker()
  await Promise.all(runs)
  expect(fleet.lines().map(Number)).toEqual([6, 3, 5, 0, 2, 7, 1, 4])
})

test('a run with a key outlives its caller, and another process finds, steers and forgets it', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const first = fleet.queue()
  const starter = await running(first.job('tick', { key: 'a:{b}' }))
  starter.detach()
  await first.close()

  const job = fleet.queue().job('tick', { key: 'a:{b}' })
  expect((await rejection(job.run())).code).toBe('ALREADY_RUNNING')
  const [one, two] = [reader(), reader()]
  const ends = [one.attach(job), two.attach(job)]
  await until(() => one.chunks.length > 5 && two.chunks.length)
  one.pause()
  await until(() => two.state.status === 'paused')
  two.cancel()
  for (const end of ends) expect((await end).status).toBe('cancelled')
  expect(one.chunks).toEqual(range(two.chunks.length))

  const late = reader()
  expect((await late.attach(job)).status).toBe('cancelled')
  expect(late.chunks).toEqual(one.chunks)
  late.reset()
  await until(async () => !(await reader().attach(job)))
  expect(await job.run({ count: 1 })).toBe(1)
  expect((await fleet.redis.keys('*')).filter((key) => key.includes('{b}'))).toEqual([])
})

test('add resolves once the run is queued, and rejects if it is not', async () => {
  const fleet = await fleetOf()
  const queue = fleet.queue()
  await queue.add('flaky', { log: fleet.log, mark: 'a', needs: 2 }, { key: 'k', attempts: 2 })
  expect(await fleet.board.getPrioritizedCount()).toBe(1)
  expect((await rejection(queue.add('flaky', {}, { key: 'k' }))).code).toBe('ALREADY_RUNNING')
  for (const options of [undefined, { key: 'l', timeout: -1 }, { key: 'l', delay: 5 }]) {
    expect((await rejection(queue.add('echo', 1, options))).code).toBe('INVALID_ARGUMENT')
  }
  await queue.close()
  fleet.worker()
  const other = fleet.queue()
  expect((await reader().attach(other.job('flaky', { key: 'k' }))).result).toBe(2)
  await other.add('outOfStock', undefined, { key: 'k' })
  await fleet.counts({ completed: 1, failed: 1 })
  await fleet.server.kill()
  expect((await rejection(other.add('echo', 1, { key: 'k' }))).code).toBe('UNREACHABLE')
})

test('of many starts with one key at once, one runs', async () => {
  const fleet = await fleetOf()
  const starts = range(6).map(() =>
    fleet.queue().job('mark', { key: 'k' }).run({ log: fleet.log, mark: 1 }),
  )
  const refusals = []
  for (const start of starts) start.catch(({ code }) => refusals.push(code))
  await until(() => refusals.length === 5)
  fleet.worker()
  await Promise.allSettled(starts)
  expect([refusals, fleet.lines()]).toEqual([Array(5).fill('ALREADY_RUNNING'), ['1']])
})

test('a slow consumer holds the job, and Redis keeps only what it has not read', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  let count = 0
  const sizes = []
  for await (const chunk of fleet
    .queue()
    .job('tick')
    .stream({ count: 400, length: 50_000, ms: 0 })) {
    expect(Number(chunk)).toBe(count++)
    for (const key of await fleet.redis.keys('*:chunks:*')) {
      sizes.push(await fleet.redis.memory('USAGE', key, 'SAMPLES', 0))
    }
  }
  expect(count).toBe(400)
  expect(Math.max(...sizes)).toSatisfy((size) => size > 50_000 && size < 4e6)
})

test('a full log fails a run with a key, and large values pass', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 8 } })
  const queue = fleet.queue({ limits: { chunkLog: 100_000 } })
  const flood = collect(queue.job('tick', { key: 'k' }).stream({ length: 10_000, ms: 0 }))
  expect((await rejection(flood)).message).toMatch(/limits\.chunkLog/)
  const large = range(8).map((n) => new Uint8Array(3e6).fill(n))
  const results = await Promise.all(large.map((bytes) => queue.job('echo').run(bytes)))
  expect(results.map((bytes, n) => Buffer.compare(bytes, large[n]))).toEqual(Array(8).fill(0))
})

test('the end that comes with a message is the one that a read gives', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  // Only a run that is kept for a minute or more takes the fast path.
  const [fast, plain] = [fleet.queue(), fleet.queue({ limits: { keepEnded: 30_000 } })]
  const cases = [
    ['echo', 'a\tb\nc\ud800'],
    ['echo', undefined],
    ['loop', { ms: 1, percent: 40 }],
    ['outOfStock'],
  ]
  for (const [job, input] of cases) {
    const ends = []
    for (const queue of [fast, plain]) {
      const { status, result, percent, text, error } = await reader().start(queue.job(job), input)
      ends.push({ status, result, percent, text, error })
    }
    expect(ends[0]).toEqual(ends[1])
  }
})

test('parallel fills every machine, however many threads they have, and does not flood the queue', async () => {
  const fleet = await fleetOf()
  const workers = range(2).map(() => fleet.worker({ pool: { runsPerThread: 40 } }))
  const answers = []
  const controller = reader({
    ask: (n) => new Promise((resolve) => answers.push(() => resolve(n))),
  })
  const run = controller.start(parallel(fleet.queue().job('ask')), range(400))
  await fleet.counts({ active: 80, prioritized: 96 })
  await until(() => (answers.splice(0).forEach((answer) => answer()), !controller.active))
  expect(await run).toMatchObject({ result: range(400), percent: 100 })
  for (const { pool } of workers) expect(pool.stats.completed).toBeGreaterThanOrEqual(40)
})

test('attempts start a failed run again, unless it has sent a chunk or would fail alike', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 8 } })
  const { log } = fleet
  const queue = fleet.queue()
  const flaky = queue.job('flaky', { attempts: 3 })
  const asked = []
  const onAsk = (attempt) => (asked.push(attempt), `answer ${attempt}`)
  const ends = await Promise.allSettled([
    flaky.run({ log, mark: 'third', needs: 3, asks: true }, { onAsk }),
    flaky.run({ log, mark: 'never', needs: 4 }),
    collect(flaky.stream({ log, mark: 'chunk', needs: 2, emits: true })),
    queue.job('flaky').run({ log, mark: 'once', needs: 2 }),
    queue.job('tick', { attempts: 3 }).run({ log, mark: 'slow' }, { timeout: 50 }),
  ])
  expect(ends.map(({ value, reason }) => value ?? reason.message)).toEqual([
    'answer 3',
    'Attempt 3 failed.',
    'Attempt 1 failed.',
    'Attempt 1 failed.',
    expect.stringMatching(/over 50 ms/),
  ])
  expect(asked).toEqual([1, 2, 3])
  expect(fleet.lines().sort().join(' ')).toBe('chunk never never never once slow third third third')
  await fleet.counts({ completed: 1, failed: 4 })
})

test('close waits for the runs of this process, and a forced one cancels those without a key', async () => {
  const fleet = await fleetOf()
  fleet.worker({ pool: { runsPerThread: 4 } })
  const patient = fleet.queue()
  const items = parallel(patient.job('echo')).run(range(100))
  const closed = patient.close()
  expect((await rejection(patient.job('echo').run())).code).toBe('POOL_CLOSED')
  expect(await items).toEqual(range(100))
  await closed

  const hasty = fleet.queue()
  const runs = [await running(hasty.job('tick')), await running(hasty.job('tick', { key: 'k' }))]
  await hasty.close({ force: true })
  for (const { ended } of runs) expect((await ended).error.code).toBe('POOL_CLOSED')
  await fleet.counts({ completed: 101, active: 1 })
})

test('a script that has its result exits, with no close', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const script = `import { bullQueue } from '@meanwhile/bullmq'
    const queue = bullQueue('jobs', { connection: '${fleet.server.url}' })
    queue.job('tick').run({ count: 3, ms: 100 }).then(console.log)`
  const args = ['--input-type=module', '-e', script]
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: import.meta.dirname,
    timeout: 60_000,
  })
  expect(stdout).toMatch(/^\S*3\S*\n$/)
})

test('a connection may be a URL, options or a client, which stays open', async () => {
  const fleet = await fleetOf({ requirepass: 'sesame' }, { prefix: 'mine' })
  const url = `redis://:sesame@127.0.0.1:${fleet.server.port}/2`
  const client = new Redis(url)
  const worker = fleet.worker({ connection: client })
  for (const connection of [
    url,
    { url },
    { ...fleet.connection, password: 'sesame', db: 2 },
    client,
  ]) {
    const queue = fleet.queue({ connection })
    expect(await queue.job('echo').run(1)).toBe(1)
    await queue.close()
  }
  await worker.close()
  expect((await client.keys('*')).filter((key) => !key.startsWith('mine:jobs'))).toEqual([])
  client.disconnect()
  const { message } = await rejection(
    fleet
      .queue({ connection: url.replace('sesame', 'hunter2') })
      .job('echo')
      .run(),
  )
  expect(message).toMatch(/WRONGPASS/)
  expect(message).not.toMatch(/hunter2/)
})

test('bad options are refused by name', async () => {
  const pool = createPool(nodeThreads(WORKER), { size: 2 })
  const connection = 'redis://127.0.0.1:1'
  const queue = bullQueue('jobs', { connection })
  const attempts = [
    [/options/, () => bullQueue('jobs')],
    [/connection/, () => bullQueue('jobs', {})],
    [/URL/, () => bullQueue('jobs', { connection: 'localhost:6379' })],
    [/ioredis/, () => bullQueue('jobs', { connection: { duplicate() {} } })],
    [/keyPrefix/, () => bullQueue('jobs', { connection: { keyPrefix: 'a' } })],
    [/colon/, () => bullQueue('a:b', { connection })],
    [/attempts/, () => bullQueue('jobs', { connection, attempts: 3 })],
    [/limits\.runs/, () => bullQueue('jobs', { connection, limits: { runs: 3 } })],
    [/attempts/, () => queue.job('echo', { attempts: 0 })],
    [/backoff/, () => queue.job('echo', { backoff: 5 })],
    [/key/, () => queue.job('echo', { key: 5 })],
    [/pool/, () => bullWorker('jobs', () => {}, { connection })],
    [/at most 2/, () => bullWorker('jobs', pool, { connection, concurrency: 3 })],
    [/lockDuration/, () => bullWorker('jobs', pool, { connection, lockDuration: 30 })],
  ]
  for (const [words, attempt] of attempts) expect(attempt).toThrow(words)
  expect((await rejection(queue.job('echo').run(1, { affinity: 'a' }))).message).toMatch(/affinity/)
})

test('a cancel right after attach reaches the run, and a close waits for that', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  await fleet.queue().add('tick', {}, { key: 'k' })
  const queue = fleet.queue()
  const controller = reader()
  const attached = controller.attach(queue.job('tick', { key: 'k' }))
  controller.cancel()
  await queue.close()
  expect((await attached).status).toBe('cancelled')
})

test('a key or attempts among the options of a run are refused, and not ignored', async () => {
  const echo = bullQueue('jobs', { connection: 'redis://127.0.0.1:1' }).job('echo')
  expect((await rejection(echo.run(1, { key: 'k' }))).message).toMatch(
    /^key must be left out: .* Give it to .*queue\.job/,
  )
  expect((await reader().start(echo, 1, { attempts: 2 })).error.message).toMatch(/^attempts must/)
})
