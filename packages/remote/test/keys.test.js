import { AlreadyRunningError } from '@meanwhile/core'
import { expect, test } from 'vitest'
import { range, reader, rejection, serve, sleep, until } from './support/serve.js'

/** Gives a way to get the same job on a new page, and a Controller whose run of it has begun. */
async function running(input, options, client) {
  const served = await serve(options)
  const job = (key = 'k') => served.page().job('tick', { key })
  const first = reader(client)
  const run = first.start(job(), input)
  await until(() => first.chunks.length)
  return { ...served, job, first, run }
}

test('a run outlives its page, and the next gets all of its chunks', async () => {
  const ends = []
  const client = { completed: () => ends.push('completed') }
  const { job, first, run, pool } = await running({ count: 80 }, { abandonAfter: 20 }, client)
  first.detach()
  expect([first.state.status, (await run).status]).toEqual(['idle', 'cancelled'])
  const seen = first.chunks.length
  await sleep(100)

  const second = reader()
  expect(await second.attach(job())).toMatchObject({ status: 'completed', result: 80 })
  expect([second.chunks, first.chunks.length, ends]).toEqual([range(80), seen, []])
  expect(pool.stats.completed).toBe(1)
})

test('a start and a cancel still go out if the page lets go at once', async () => {
  const { page, pool } = await serve()
  const job = page().job('tick', { key: 'k' })
  const controller = reader()
  controller.start(job)
  controller.dispose()
  const next = reader()
  next.attach(job)
  await until(() => next.chunks.length)
  next.cancel()
  next.dispose()
  await until(() => pool.stats.cancelled)
})

test('with no run to find, attach changes nothing', async () => {
  const { page } = await running()
  const statuses = []
  const controller = reader()
  controller.subscribe(({ status }) => statuses.push(status))
  const others = [
    page().job('tick', { key: 'other' }),
    page().job('say', { key: 'k' }),
    page().job('tick'),
  ]
  for (const job of others) expect(await controller.attach(job)).toBeUndefined()
  expect(statuses).toEqual(['idle'])
})

test('two tabs see one run, and each what the other does to it', async () => {
  const { job, first, run } = await running()
  const second = reader()
  const attached = second.attach(job())
  const both = (status) =>
    until(() => [first, second].every(({ state }) => state.status === status))
  await both('running')
  second.pause()
  await both('paused')
  const third = reader()
  third.attach(job())
  await until(() => third.state.status === 'paused')
  first.resume()
  await both('running')
  second.cancel()
  expect([(await run).status, (await attached).status]).toEqual(['cancelled', 'cancelled'])
  expect(second.chunks).toEqual(first.chunks)
})

test('two Controllers on one page each get all chunks, and one may leave', async () => {
  const job = (await serve()).page().job('tick', { key: 'k' })
  const [first, second, third] = [reader(), reader(), reader()]
  const runs = [first.start(job, { count: 60 }), second.attach(job), third.attach(job)]
  await until(() => third.chunks.length)
  third.detach()
  await Promise.all(runs)
  expect([first.chunks, second.chunks]).toEqual([range(60), range(60)])
})

test('a second start fails while the first is active, and works after it', async () => {
  const { job, first, run } = await running()
  expect(await rejection(job().run({ count: 1 }))).toBeInstanceOf(AlreadyRunningError)
  expect(await job('other').run({ count: 1 })).toBe(1)
  expect(first.state.status).toBe('running')
  first.cancel()
  await run
  expect(await job().run({ count: 2 })).toBe(2)
  expect((await reader().attach(job())).result).toBe(2)
})

test('a restart cancels the run that attach is still looking for', async () => {
  const { job, run } = await running()
  const [second, same] = [reader(), job()]
  second.attach(same)
  expect(await second.restart(same, { count: 3 })).toMatchObject({ status: 'completed', result: 3 })
  expect((await run).status).toBe('cancelled')
})

test('a start or a detach drops what attach is looking for', async () => {
  const { job, page } = await running()
  const controller = reader()
  const attaching = controller.attach(job())
  const run = controller.start(page().job('echo'), 1)
  expect([(await attaching).status, (await run).result]).toEqual(['cancelled', 1])
  const again = controller.attach(job())
  controller.detach()
  expect([(await again).status, controller.state.status]).toEqual(['cancelled', 'completed'])
})

test('reset forgets an ended run, and not an active one', async () => {
  const { job, first, run } = await running({ count: 30 })
  first.reset()
  await run
  const [second, same] = [reader(), job()]
  expect((await second.attach(same)).result).toBe(30)
  second.reset()
  expect(await second.attach(same)).toBeUndefined()
})

test('an ended run is found until keepEnded has passed', async () => {
  const { job, run } = await running({ count: 1 }, { limits: { keepEnded: 500 } })
  await run
  expect((await reader().attach(job())).result).toBe(1)
  await sleep(550)
  expect(await reader().attach(job())).toBeUndefined()
})

test('an open question goes to a later page, and one that only looks on leaves it open', async () => {
  let isAsked = false
  const ask = () => new Promise(() => (isAsked = true))
  const { job, first } = await running({ count: 1, mark: 'colour?', asks: true }, {}, { ask })
  await until(() => isAsked)
  first.dispose()
  const onlooker = reader()
  const watching = onlooker.attach(job())
  await until(() => onlooker.chunks.length)
  await sleep(50)
  await reader({ ask: (question) => `${question} blue` }).attach(job())
  expect((await watching).result).toBe('colour? blue')
})

test('attach rejects if the server refuses, and the Controller can still start', async () => {
  const { page } = await serve()
  const controller = reader()
  const refused = controller.attach(page('').job('tick', { key: 'k' }))
  const restarted = controller.restart(page().job('echo'), 1)
  expect([(await rejection(refused)).code, (await restarted).result]).toEqual(['UNAUTHORIZED', 1])
})

test('a consumer that throws fails only its own view of a run with a key', async () => {
  const { page } = await serve()
  const full = new Error('The disk is full.')
  const onChunk = () => Promise.reject(full)
  const run = page().job('tick', { key: 'k' }).run({ count: 20, asks: true }, { onChunk })
  expect(await rejection(run)).toBe(full)
  const other = reader({ ask: () => 'answered' })
  const { result } = await other.attach(page().job('tick', { key: 'k' }))
  expect([result, other.chunks]).toEqual(['answered', range(20)])
})
