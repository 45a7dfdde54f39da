import { defineJob, ItemError, parallel } from '@meanwhile/core'
import { expect } from 'chai'
import { collect, onThreads, range, rejection, sleep, test, until, watched } from '../harness.js'

const two = (newPool, name, options) => parallel(newPool({ size: 2 }).job(name), options)

test('parallel gives results in order, and each as a chunk when it is ready @scheduler @pool', async ({
  newPool,
}) => {
  const pool = newPool({ size: 2 })
  await pool.warm()
  const notes = parallel(pool.job('note'))
  const inputs = [{ id: 'slow', sleep: 400 }, { id: 'b' }, { id: 'c' }]
  expect(await notes.run(inputs)).to.eql(['slow', 'b', 'c'])
  expect(await collect(notes.stream(inputs))).to.eql([
    { index: 1, result: 'b' },
    { index: 2, result: 'c' },
    { index: 0, result: 'slow' },
  ])
  expect(await notes.run([])).to.eql([])
})

test('parallel runs many tiny items, each once, with no value shared @batches', async ({
  job,
  newPool,
}) => {
  const ids = range(20_000)
  expect(await parallel(job('note')).run(ids.map((id) => ({ id })))).to.eql(ids)
  expect(await job('log').run()).to.eql(ids)
  expect((await two(newPool, 'reuse').run(ids)).map(({ n }) => n)).to.eql(ids)
  const input = { list: [1, 2] }
  expect(new Set(await parallel(job('pop')).run(ids.map(() => input)))).to.eql(new Set([2]))
  const mixed = range(2000).map((n) => (n % 100 ? n : new Map([[n, n]])))
  expect(await parallel(job('echo')).run(mixed)).to.eql(mixed)
})

test('its progress counts partly done items, and a cancel keeps the finished @scheduler @pool', async ({
  newPool,
}) => {
  const { controller } = watched()
  const run = controller.start(two(newPool, 'holdAt'), [100, 50, 100, 30, 100])
  await until(() => controller.percent === 56)
  expect(controller.state).to.include({ done: 2, total: 5 })
  controller.cancel()
  const { status, result, percent } = await run
  expect([status, percent]).to.eql(['cancelled', 56])
  expect(Object.entries(result)).to.eql([
    ['0', 100],
    ['2', 100],
  ])
})

test('weights decide the shares of the bar', async ({ newPool }) => {
  const { controller } = watched()
  controller.start(two(newPool, 'holdAt', { weight: (n) => (n === 100 ? 100 : 900) }), [100, 50])
  await until(() => controller.percent === 55)
  expect(controller.state).to.include({ done: 550, total: 1000 })
})

test('it pulls lazily from sync and async sources, and closes them @scheduler', async ({
  newPool,
}) => {
  const notes = two(newPool, 'note')
  let pulled, closed
  function* endless() {
    try {
      for (pulled = 0, closed = false; ;) yield { id: pulled++, sleep: 10 }
    } finally {
      closed = true
    }
  }
  async function* endlessLater() {
    yield* endless()
  }
  for (const source of [endless, endlessLater]) {
    let read = 0
    for await (const chunk of notes.stream(source())) {
      expect(chunk.result).to.equal(chunk.index)
      await sleep(30)
      if (++read === 6) break
    }
    expect(pulled).to.be.within(6, 12)
    await until(() => closed)
  }
})

test('a failure names its index, and cancels the rest', async ({ job, newPool }) => {
  const inputs = range(5000).map((n) => ({ n, bad: 3210 }))
  const error = await rejection(parallel(job('failAt')).run(inputs))
  expect(error).to.be.instanceOf(ItemError).and.include({ index: 3210, code: 'ITEM_FAILED' })
  expect(error.cause).to.be.instanceOf(RangeError)

  const pool = newPool({ size: 2 })
  expect((await rejection(parallel(pool.job('holdAt')).run([1, Symbol(), 1]))).index).to.equal(1)
  expect(pool.stats).to.include({ busy: 0, queued: 0, failed: 1, cancelled: 1 })
})

test('a source that throws, or is not iterable, fails the run', async ({ job }) => {
  async function* broken() {
    yield 1
    throw new Error('source broke')
  }
  expect((await rejection(parallel(job('echo')).run(broken()))).message).to.equal('source broke')
  expect((await rejection(parallel(job('echo')).run(5))).code).to.equal('INVALID_ARGUMENT')
})

test('a source that never answers cannot hold up a cancel', async ({ job }) => {
  const { controller } = watched()
  const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }
  const run = controller.start(parallel(job('echo')), silent)
  await sleep(0)
  controller.cancel()
  expect((await run).status).to.equal('cancelled')
})

test('one pause holds all items, and one timeout ends them @scheduler', async ({ newPool }) => {
  const { controller, reaches } = watched()
  const steady = two(newPool, 'steady')
  const run = controller.start(
    steady,
    range(4).map(() => ({ steps: 150, stepMs: 2 })),
  )
  await until(() => controller.percent > 0)
  controller.pause()
  await reaches('paused')
  await sleep(150)
  expect(controller.state.status).to.equal('paused')
  controller.resume()
  expect((await run).result).to.eql([150, 150, 150, 150])
  const timedOut = await rejection(two(newPool, 'holdAt').run([1, 1, 1], { timeout: 30 }))
  expect(timedOut.code).to.equal('TIMEOUT')
})

test('a close waits for a parallel run, and a forced one fails it @scheduler @pool', async ({
  job,
  pool,
  newPool,
}) => {
  const run = parallel(parallel(job('later'))).run([range(5), range(3)])
  await pool.close()
  expect(await run).to.eql([range(5), range(3)])

  const other = newPool()
  const stuck = rejection(parallel(other.job('holdAt')).run([1, 1]))
  await until(() => other.stats.busy)
  await other.close({ force: true })
  expect((await stuck).code).to.equal('POOL_CLOSED')
})

test(
  'a death among tiny items is traced to its item @lifecycle',
  async ({ job }) => {
    const inputs = range(3000).map((id) => (id === 2500 ? { id, die: 'exit' } : { id }))
    const error = await rejection(parallel(job('note'), { batch: false }).run(inputs))
    expect([error.index, error.cause.code]).to.eql([2500, 'THREAD_DIED'])
  },
  onThreads,
)

test("an item's chunks are never taken for results @batches", async ({ newPool }) => {
  for (const options of [{ slowAt: 1500 }, { yieldsAlways: true }]) {
    const inputs = range(3000).map((n) => ({ n, ...options }))
    expect(await two(newPool, 'doubleAndYield').run(inputs)).to.eql(inputs.map(({ n }) => n * 2))
  }
})

test('a parallel run takes room in the queue from the moment that it is accepted', async ({
  newPool,
}) => {
  const pool = newPool({ maxQueue: 1 })
  const echoAll = parallel(pool.job('echo'))
  const settled = await Promise.allSettled(range(200).map(() => echoAll.run(range(500))))
  expect(settled.map(({ value, reason }) => value?.length ?? reason.code)).to.eql(
    range(200).map((n) => (n < 2 ? 500 : 'QUEUE_FULL')),
  )
  // However many items it has launched, it leaves the rest of the room to others.
  const many = echoAll.run(range(5000))
  await until(() => pool.stats.completed > 2000)
  expect(await pool.job('echo').run(1)).to.equal(1)
  await many
})

test('no item starts after the one that failed @batches', async ({ job }) => {
  const inputs = range(3000).map((id) => ({ id, fails: id === 2000 }))
  expect((await rejection(parallel(job('note')).run(inputs))).index).to.equal(2000)
  expect(await job('log').run()).to.eql(range(2001))
})

test('tiny items keep to concurrency', async ({ newPool }) => {
  const pool = newPool({ size: 2 })
  await pool.warm()
  const busy = new Set()
  const { controller } = watched({ chunk: () => void busy.add(pool.stats.busy) })
  await controller.start(parallel(pool.job('echo'), { concurrency: 1 }), range(5000))
  expect(Math.max(...busy)).to.equal(1)
})

test('when tiny items turn slow, they hold up no pause and no other run @batches', async ({
  job,
}) => {
  const { controller, reaches } = watched()
  const inputs = range(6000).map((id) => ({ id, sleep: id < 3000 ? 0 : 50 }))
  const run = controller.start(parallel(job('note')), inputs)
  await until(() => controller.state.done > 3000)
  expect(await job('echo').run(1)).to.equal(1)
  controller.pause()
  await reaches('paused')
  // This waits for an item that was already on its way.
  await job('log').run()
  await sleep(120)
  expect(await job('log').run()).to.eql([])
  const { done } = controller.state
  controller.resume()
  await until(() => controller.state.done > done + 1)
  controller.cancel()
  expect((await run).done).to.be.below(3500)
})

test('a job that wraps another sees every item', async ({ job }) => {
  const echo = job('echo')
  const plusOne = defineJob({ ...echo, launch: (n, ...rest) => echo.launch(n + 1, ...rest) })
  expect(await parallel(plusOne).run(range(3000))).to.eql(range(3001).slice(1))
})

test('a job that passes on only launch is accepted as one piece of work too', async ({
  newPool,
}) => {
  const pool = newPool({ maxQueue: 0 })
  const wrapper = defineJob({ launch: pool.job('later').launch })
  const run = parallel(wrapper, { concurrency: 4 }).run(range(20))
  await until(() => pool.stats.completed)
  await pool.close()
  expect(await run).to.eql(range(20))
})

test('on idle threads, an item is sent before the next is read', async ({ newPool }) => {
  const pool = newPool({ size: 2 })
  await pool.warm()
  function* refill(bytes) {
    for (const n of range(20)) yield bytes.fill(n)
  }
  const results = await parallel(pool.job('echo')).run(refill(new Uint8Array(1)))
  expect(results.map(([n]) => n)).to.eql(range(20))
})

test('large items are not read ahead, however quick they are', async ({ newPool }) => {
  const pool = newPool({ size: 2 })
  let ahead = 0
  function* blocks() {
    for (const n of range(600)) {
      ahead = Math.max(ahead, n - pool.stats.completed)
      yield new Uint8Array(4096)
    }
  }
  await parallel(pool.job('echo')).run(blocks())
  expect(ahead).to.be.at.most(2)
})

test(
  'a long item among tiny ones leaves the other thread at work, and is not taken for paused @batches',
  async ({ newPool }) => {
    const pool = newPool({ size: 2 })
    await pool.warm()
    const inputs = range(12_000).map((id) => ({
      id,
      spin: id === 5000 ? 60_000 : id > 7100 && id % 4 === 0 ? 0.8 : 0,
    }))
    let isLastDone = false
    const { controller } = watched({ chunk: ({ index }) => void (isLastDone ||= index === 11_999) })
    const run = controller.start(parallel(pool.job('note')), inputs)
    await until(() => isLastDone)
    controller.pause()
    await sleep(50)
    expect(controller.state.status).to.equal('pausing')
    controller.cancel({ forceAfter: 0 })
    expect((await run).result.at(-1)).to.equal(11_999)
  },
  onThreads,
)

test(
  'a death in a batch is traced to its item @batches @lifecycle',
  async ({ job }) => {
    const inputs = range(3000).map((id) => (id === 2500 ? { id, die: 'exit' } : { id }))
    expect((await rejection(parallel(job('note')).run(inputs))).index).to.equal(2500)
  },
  // A process that exits leaves no word of how far it got.
  (env) => onThreads(env) && env.kind !== 'processes',
)

test('a source may itself wait for room in the queue', async ({ newPool }) => {
  const pool = newPool({ maxQueue: 0 })
  async function* inputs() {
    for (const n of range(3)) yield await pool.waitForRoom().then(() => n)
  }
  expect(await parallel(pool.job('echo')).run(inputs())).to.eql(range(3))
})

test('tiny items that need mending are mended, and share nothing @batches @values', async ({
  job,
}) => {
  const whole = new Uint8Array(range(200))
  function* views() {
    for (const n of range(2000))
      yield { bytes: whole.subarray(n % 100, (n % 100) + 2), at: new Date(n) }
  }
  const results = await parallel(job('echo')).run(views())
  expect(results).to.eql([...views()])
  expect(new Set(results.map(({ bytes }) => bytes.buffer)).size).to.equal(2000)
  expect(new Set(results.map(({ bytes }) => bytes.buffer.byteLength))).to.eql(new Set([2]))
})

test('tiny items from an async source all arrive, and each counts as a run @batches @pool', async ({
  pool,
  job,
}) => {
  async function* numbers() {
    yield* range(5000)
  }
  expect(await parallel(job('echo')).run(numbers())).to.eql(range(5000))
  expect(pool.stats).to.include({ completed: 5000, queued: 0 })
})

test('a result that cannot be sent, among tiny items, fails as its own item @batches', async ({
  job,
}) => {
  const error = await rejection(parallel(job('badAt')).run(range(3000).map((n) => n === 2000)))
  expect([error.index, error.cause.message.split(' ')[0]]).to.eql([2000, 'result.format'])
})
