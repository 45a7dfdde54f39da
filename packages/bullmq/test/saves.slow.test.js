import { createPool } from '@meanwhile/core'
import { nodeProcesses } from '@meanwhile/core/node'
import { bullWorker } from '@meanwhile/bullmq'
import { writeFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectWhole, fleetOf, range, reader, rejection, running } from './support/fleet.js'
import { sleep, until, WORKER } from './support/fleet.js'

const WAIT = ['wait']

/** Runs a script of the job `scripted`, with a deploy each time that it waits. */
async function deployed(fleet, script, options, runOptions) {
  let worker = fleet.worker()
  const controller = reader()
  const ended = controller.start(fleet.queue().job('scripted', options), script, runOptions)
  for (let waited; ;) {
    await until(() => controller.state.text !== (waited ?? '') || !controller.active)
    if (!controller.active) return { ...(await ended), chunks: controller.chunks }
    waited = controller.state.text
    await worker.close()
    worker = fleet.worker()
  }
}

describe.each([
  ['directly', (fleet) => fleet.queue().job('rows')],
  ['directly, with a key', (fleet) => fleet.queue().job('rows', { key: 'k' })],
  ['behind a server', async (fleet) => (await fleet.web()).page().job('rows')],
])('%s', (_, jobOf) => {
  test('a run outlasts deploys and a death as one run, with each chunk once and a bar that never falls', async () => {
    const fleet = await fleetOf()
    let machine = await fleet.machine()
    const controller = reader({ ask: () => until(() => isReleased) })
    const states = []
    let isReleased = false
    controller.subscribe((state) => states.push(state))
    const ended = controller.start(await jobOf(fleet), { count: 400, asksAt: 399, header: true })
    for (const [index, signal] of ['SIGTERM', 'SIGTERM', 'SIGKILL', 'SIGTERM'].entries()) {
      await until(
        () => controller.chunks.at(-1)?.[1] === index + 1 || controller.chunks.length >= 400,
      )
      await until(() => controller.state.text === `${index + 1}`)
      machine.signal(signal)
      await machine.exited
      machine = await fleet.machine()
    }
    isReleased = true
    const { result } = await ended
    expect(controller.chunks.shift()).toBe('header')
    expectWhole(controller.chunks, result, 400)
    expect(controller.chunks.at(-1)[1]).toBe(5)
    const counts = states.map(({ done }) => done)
    expect(counts).toEqual(counts.toSorted((a, b) => a - b))
    expect([...new Set(states.map(({ status }) => status))].join()).toBe(
      'idle,starting,running,completed',
    )
    await fleet.counts({ completed: 1 })
  })

  test('a slow reader holds the job back, through a deploy, and neither waits for the other for ever', async () => {
    const fleet = await fleetOf()
    const worker = fleet.worker()
    const chunks = []
    for await (const chunk of (await jobOf(fleet)).stream({ count: 400, ms: 0, length: 30_000 })) {
      if (chunks.push(chunk[0]) !== 1) continue
      await worker.close()
      fleet.worker()
    }
    expect(chunks).toEqual(range(400))
  })
})

test('a synchronous loop is handed over, and the run goes ahead of those that wait', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker()
  const queue = fleet.queue()
  const runs = [queue.job('busy').run({ log: fleet.log, count: 600 })]
  await until(() => fleet.lines().length > 20)
  runs.push(queue.job('mark').run({ log: fleet.log, mark: 'later' }))
  await fleet.counts({ active: 1, prioritized: 1 })
  await worker.close()
  await fleet.counts({ prioritized: 2 })
  fleet.worker()
  await Promise.all(runs)
  // Only a stop between the save and the next look at `running` leaves rows to repeat.
  expect([...new Set(fleet.lines())]).toEqual([...range(600).map(String), 'later'])
})

test('a hand-over leaves the sign that wakes an idle worker', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker({ pool: { size: 2 } })
  const run = await running(fleet.queue().job('rows'), {})
  const signs = () => fleet.redis.zcard('bull:jobs:marker')
  await until(async () => run.chunks.length && !(await signs()))
  await worker.close()
  expect(await signs()).toBe(1)
})

test('what a stopped job returns, records or saves is no result, but what it commits is kept', async () => {
  const fleet = await fleetOf()
  const { result, chunks } = await deployed(fleet, [
    { steps: [['commit', 'whole'], WAIT, ['emit', 'stopped'], ['save', 'cut'], ['claimSuccess']] },
    { steps: [WAIT, ['commit', new Map([[1n, new Date(0)]])], ['throw']] },
    {},
  ])
  expect([result, chunks]).toEqual([{ began: new Map([[1n, new Date(0)]]), attempt: 3 }, []])
})

test('a save holds what a result can', async () => {
  const value = { blob: new Blob(['bytes']), url: new URL('http://127.0.0.1/'), no: undefined }
  const fleet = await fleetOf()
  const { began } = (await deployed(fleet, [{ steps: [['commit', value], WAIT] }, {}])).result
  expect([await began.blob.text(), began.url, 'no' in began]).toEqual(['bytes', value.url, true])
  const { result } = await deployed(await fleetOf(), [{ steps: [['commit', undefined], WAIT] }, {}])
  expect(result).toStrictEqual({ began: undefined, attempt: 2 })
})

test('hand-overs spend none of the attempts of a job without a save point', async () => {
  const fleet = await fleetOf()
  let worker = fleet.worker()
  const script = [
    ...Array(3).fill({ hasPoint: false, steps: [WAIT] }),
    { hasPoint: false, steps: [['throw']] },
    {},
  ]
  const run = await running(fleet.queue().job('scripted', { attempts: 2 }), script)
  for (const attempt of [1, 2, 3]) {
    await until(() => run.state.text === `waiting ${attempt}`)
    await worker.close({ cancelAfter: 0 })
    worker = fleet.worker()
  }
  expect((await run.ended).result.attempt).toBe(5)
})

test.each(['thread', 'process'])(
  'a busy job on a %s can tell a deploy from a cancel',
  async (kind) => {
    const fleet = await fleetOf()
    const pool = kind === 'process' && createPool(nodeProcesses(WORKER), { size: 1 })
    if (pool) onTestFinished(() => pool.close({ force: true }))
    const worker = pool
      ? bullWorker('jobs', pool, { connection: fleet.connection })
      : fleet.worker()
    const job = fleet.queue().job('why')
    const cancelled = await running(job, fleet.log)
    cancelled.cancel()
    await cancelled.ended
    await running(job, fleet.log)
    await worker.close({ cancelAfter: 0 })
    expect(fleet.lines()).toEqual([
      'CANCELLED undefined The run was cancelled.',
      expect.stringMatching(/^CANCELLED true The run was interrupted/),
    ])
  },
)

test('a job that takes its save point while its worker is closing is handed over then', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker()
  const run = await running(fleet.queue().job('late'), fleet.log)
  const closed = worker.close()
  writeFileSync(fleet.log, 'go')
  await closed
  fleet.worker()
  expect((await run.ended).result).toBe(2)
})

describe.each(['a deploy', 'a death'])('during %s', (kind) => {
  async function setUp(input, client) {
    const fleet = await fleetOf()
    const machine = await fleet.machine()
    const controller = reader(client)
    const job = fleet.queue().job('rows', { key: 'k' })
    const ended = controller.start(job, input)
    await until(() => controller.chunks.length >= 3)
    async function stop() {
      machine.signal(kind === 'a deploy' ? 'SIGTERM' : 'SIGKILL')
      await machine.exited
    }
    return { fleet, job, controller, ended, stop }
  }

  test('a paused run stays paused', async () => {
    const { fleet, job, controller, ended, stop } = await setUp({})
    controller.pause()
    await until(() => controller.state.status === 'paused')
    await stop()
    fleet.worker({ lockDuration: 4000 })
    await until(() => controller.state.text === '2')
    const other = reader()
    other.attach(job)
    await until(() => other.state.status === 'paused')
    expect(other.state.done).toBe(controller.state.done)
    expect(controller.chunks.filter(([, attempt]) => attempt === 2)).toEqual([])
    controller.resume()
    await until(() => controller.chunks.at(-1)[1] === 2)
    controller.cancel()
    const { result } = await ended
    expectWhole(controller.chunks, result, result.row)
  })

  test('a cancelled run ends so, and does not start again', async () => {
    const { fleet, controller, ended, stop } = await setUp({})
    await stop()
    controller.cancel()
    fleet.worker({ lockDuration: 4000 })
    expect([(await ended).status, controller.state.text]).toEqual(['cancelled', '1'])
  })

  test.each(['before', 'after'])(
    'a question is put once, and an answer %s the next attempt starts counts',
    async (when) => {
      const answers = []
      const ask = () => new Promise((resolve) => answers.push(resolve))
      const { fleet, controller, ended, stop } = await setUp({ count: 5, asksAt: 3 }, { ask })
      await until(() => answers.length)
      await stop()
      if (when === 'before') answers[0]('yes')
      fleet.worker({ lockDuration: 4000 })
      await until(() => controller.state.text === '2')
      answers[0]('yes')
      expect([(await ended).result.answer, answers.length]).toEqual(['yes', 1])
    },
  )
})

test('a frozen worker that wakes can store neither a save nor a chunk', async () => {
  const fleet = await fleetOf()
  const frozen = await fleet.machine()
  const run = await running(fleet.queue().job('rows'), {})
  await until(() => run.chunks.length)
  frozen.signal('SIGSTOP')
  fleet.worker({ lockDuration: 4000 })
  await until(() => run.chunks.at(-1)[1] === 2)
  frozen.signal('SIGCONT')
  frozen.signal('SIGTERM')
  await frozen.exited
  run.cancel()
  const { result } = await run.ended
  expectWhole(run.chunks, result, result.row)
})

test('a cancel that comes while the job winds down for a deploy wins', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker()
  const run = await running(fleet.queue().job('scripted'), [{ steps: [WAIT, ['sleep', 1500]] }])
  const closed = worker.close()
  await sleep(50)
  run.cancel()
  await closed
  expect(await run.ended).toMatchObject({ status: 'cancelled', result: undefined })
})

test('a job that is slow to stop keeps its thread until cancelAfter', async () => {
  const steps = [WAIT, ['sleep', 1500], ['commit', 'late']]
  expect((await deployed(await fleetOf(), [{ steps }, {}])).result.began).toBe('late')
})

test('the timeout counts over all attempts', async () => {
  const script = [{ steps: [['sleep', 1500], WAIT] }, { steps: [['sleep', 2500]] }]
  const { error } = await deployed(await fleetOf(), script, {}, { timeout: 3500 })
  expect(error).toMatchObject({ code: 'TIMEOUT', message: expect.stringMatching(/3500 ms/) })
})

test('a thread may die any number of times, but not three times in a row with no new save', async () => {
  const fleet = await fleetOf()
  const dying = (value) => ({ steps: [['commit', value], ['die']] })
  const { result } = await deployed(fleet, [...range(5).map(dying), {}])
  expect(result).toEqual({ began: 4, attempt: 6 })
  const job = fleet.queue().job('scripted')
  expect((await job.run([dying(1), dying(1), {}])).attempt).toBe(3)
  expect((await rejection(job.run([dying(1), dying(1), dying(1), {}]))).code).toBe('THREAD_DIED')
})

test('a run whose machine dies three times in a row with no new save is lost', async () => {
  const fleet = await fleetOf()
  const controller = reader()
  const ended = controller.start(fleet.queue().job('scripted'), [{ steps: [['commit', 1], WAIT] }])
  for (const attempt of [1, 2, 3]) {
    const machine = await fleet.machine({ lockDuration: 1000 })
    await until(() => controller.state.text === `waiting ${attempt}`)
    await machine.kill()
  }
  expect((await ended).error).toMatchObject({
    code: 'RUN_LOST',
    message: expect.stringMatching(/3 deaths/),
  })
})

test('a throw is retried only with attempts, from the save, which an attempt that throws at once leaves alone', async () => {
  const first = { steps: [['emit', 'saved'], ['commit', 1], ['emit', 'unsaved'], ['throw']] }
  const script = [first, { steps: [['throw']] }, { steps: [['emit', 'last']] }]
  expect(await deployed(await fleetOf(), script)).toMatchObject({
    error: { message: 'Attempt 1 threw.' },
    chunks: ['saved', 'unsaved'],
  })
  expect(await deployed(await fleetOf(), script, { attempts: 3 })).toMatchObject({
    result: { began: 1, attempt: 3 },
    chunks: ['saved', 'last'],
  })
})

test.each(['flat', 'nested', 'large'])(
  'after a throw a job goes on from its latest %s save, as that was when it was made',
  async (kind) => {
    const fleet = await fleetOf()
    fleet.worker({ pool: { runsPerThread: 2 } })
    const job = fleet.queue().job('tenAtATime', { attempts: 3 })
    const runs = [false, true].map(async (emits) => {
      const controller = reader()
      const { result, error } = await controller.start(job, { count: 30, kind, emits })
      expect([error, controller.chunks]).toEqual([undefined, emits ? range(30) : []])
      expect(result).toMatchObject({ row: 30, attempt: 3 })
      if (kind === 'nested') expect(result).toMatchObject({ totals: { rows: 30 }, list: [1] })
      if (kind === 'large')
        expect([result.seen.size, Buffer.isBuffer(result.bytes)]).toEqual([30, true])
    })
    await Promise.all(runs)
  },
)

test.each(['die', 'throwUncaught'])('the latest save outlasts its thread: %s', async (deed) => {
  const steps = [['save', 1], ['save', 2], [deed]]
  expect((await deployed(await fleetOf(), [{ steps }, {}])).result.began).toBe(2)
})

test.each(['sleep', 'ask', 'pause'])(
  'a job that stops to %s has its latest save stored, and just its chunks delivered',
  async (way) => {
    const fleet = await fleetOf()
    const machine = await fleet.machine()
    const controller = reader({ ask: () => new Promise(() => {}) })
    const ended = controller.start(fleet.queue().job('floodThenWait'), { count: 5000, way })
    await until(() => controller.state.text)
    if (way === 'pause') controller.pause()
    await expect.poll(() => controller.chunks.length, { timeout: 10_000 }).toBe(5000)
    await machine.kill()
    fleet.worker({ lockDuration: 4000 })
    expect([(await ended).result, controller.chunks]).toEqual([{ row: 5000 }, range(5000)])
  },
)

test.each(['retry: false', 'UnrecoverableError', 'a subclass'])(
  '%s is not retried',
  async (way) => {
    const fleet = await fleetOf()
    fleet.worker()
    const error = await rejection(fleet.queue().job('declined', { attempts: 3 }).run(way))
    expect(error.message).toBe('Attempt 1')
    await fleet.counts({ failed: 1 })
  },
)

test('a save of another version is not given to the job, which starts over unless a reader has had chunks', async () => {
  const quiet = { steps: [['commit', 1], WAIT] }
  const talking = { steps: [['emit', 0], ...quiet.steps] }
  const over = await deployed(await fleetOf(), [quiet, { version: 2 }])
  expect(over.result.began).toBe('first')
  for (const next of [{ version: 2 }, { hasPoint: false, steps: [['emit', 0]] }]) {
    const { error, chunks } = await deployed(await fleetOf(), [talking, next], { attempts: 2 })
    expect([error.code, chunks]).toEqual(['SAVE_MISMATCH', [0]])
  }
})

test.each([
  ['commitLarge', 'LIMIT_EXCEEDED', /2 MB/],
  ['saveFunction', 'NOT_CLONEABLE', /point\.save\.open/],
])('%s fails the run clearly, and the last good save stays', async (deed, code, words) => {
  const fleet = await fleetOf()
  const steps = [['commit', 'good'], [deed], ['save', 'later']]
  const { error } = await deployed(fleet, [{ steps }], { key: 'k', attempts: 2 })
  expect(error).toMatchObject({ code, message: expect.stringMatching(words) })
  const [record] = await fleet.redis.keys('*:run:*')
  expect(await fleet.redis.hget(record, 'save')).toMatch(/"good"/)
})

test("a run's first save is never skipped, so that even a short test shows a bad one", async () => {
  const { error } = await deployed(await fleetOf(), [{ steps: [['save', 'x'.repeat(3e6)]] }])
  expect(error.code).toBe('LIMIT_EXCEEDED')
})

test('a loop that turns from quick to slow has its next save stored', async () => {
  const steps = [['saveQuickly', 5], ['sleep', 1200], ['save', 'slow'], WAIT]
  expect(
    (await deployed(await fleetOf(), [{ steps: [['commit', 0], ['save', 0], ...steps] }, {}]))
      .result.began,
  ).toBe('slow')
})

test('chunks that no save ever covers fail the run, and do not fill the memory', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const job = fleet.queue({ limits: { chunkLog: 1e6 } }).job('scripted')
  const { error } = await reader().start(job, [{ steps: [['flood']] }])
  expect(error).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    message: expect.stringMatching(/Save more/),
  })
})

test('the limit on the chunks of a run with a key counts over all attempts', async () => {
  const fleet = await fleetOf()
  const worker = fleet.worker()
  const emit = ['emit', 'x'.repeat(6000)]
  const job = fleet.queue({ limits: { chunkLog: 10_000 } }).job('scripted', { key: 'k' })
  const run = await running(job, [{ steps: [emit, ['commit', 1], WAIT] }, { steps: [emit] }])
  await worker.close()
  fleet.worker()
  expect((await run.ended).error.code).toBe('LIMIT_EXCEEDED')
})

test('runOf names the run, its owner and its key', async () => {
  const fleet = await fleetOf()
  fleet.worker()
  const id = expect.stringMatching(/./)
  expect(await fleet.queue().job('who').run()).toStrictEqual({
    id,
    owner: undefined,
    key: undefined,
    attempt: 1,
    trace: undefined,
  })
  const page = (await fleet.web()).page('ann')
  expect(await page.job('who', { key: 'k' }).run()).toEqual({
    id,
    owner: 'ann',
    key: 'k',
    attempt: 1,
  })
})
