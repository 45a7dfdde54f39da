import { expect } from 'chai'
import { collect, range, rejection, sleep, test, until, watched } from '../harness.js'

const chunksOf = (calls) => calls.filter(([method]) => method === 'chunk').map(([, value]) => value)

test('chunks arrive whole and in order, to a stream and to a client', async ({ job }) => {
  expect(await collect(job('count').stream(1000))).to.eql(range(1000))
  const { controller, calls } = watched()
  expect((await controller.start(job('count'), 100)).result).to.equal('counted')
  expect(chunksOf(calls)).to.eql(range(100))
  expect(calls.at(-1)).to.eql(['completed', false])
})

test('run gives what a generator returns', async ({ job }) => {
  expect(await job('count').run(1000)).to.equal('counted')
})

test('the chunks before a failure arrive before it', async ({ job }) => {
  const seen = []
  const reading = async () => {
    for await (const n of job('countLater').stream(10)) seen.push((await sleep(2), n))
  }
  expect((await rejection(reading())).message).to.equal('after the chunks')
  expect(seen).to.eql(range(10))
})

test('a slow reader holds an endless producer back, and leaving runs its finally', async ({
  job,
  pool,
}) => {
  for await (const n of job('count').stream(Infinity)) {
    await sleep(20)
    if (n === 10) break
  }
  expect(pool.stats).to.include({ busy: 0, cancelled: 1 })
  const [produced, last] = await job('log').run()
  expect(produced).to.be.within(10, 30)
  expect(last).to.equal('finally')
})

test('an async chunk method gets one chunk at a time, and the end comes after', async ({ job }) => {
  const order = []
  const { controller } = watched({
    async chunk(n) {
      order.push(n)
      await sleep(2)
      order.push(n)
    },
    completed: () => order.push('end'),
  })
  await controller.start(job('count'), 3)
  expect(order).to.eql([0, 0, 1, 1, 2, 2, 'end'])
})

test('a stuck chunk method cannot hold up a cancel, and loses no chunk', async ({ job }) => {
  const { controller, calls } = watched({ chunk: () => new Promise(() => {}) })
  const run = controller.start(job('countWhileRunning'))
  await until(() => chunksOf(calls).length)
  controller.cancel()
  const { status, result } = await run
  expect(status).to.equal('cancelled')
  expect(chunksOf(calls)).to.eql(range(result))
})

test("an aborted stream throws the signal's reason", async ({ job }) => {
  const abort = new AbortController()
  const reading = async () => {
    for await (const n of job('count').stream(Infinity, { signal: abort.signal })) {
      if (n === 3) abort.abort('stop')
    }
  }
  expect(await rejection(reading())).to.equal('stop')
})

test('a generator that nobody reads can be cancelled', async ({ job }) => {
  expect((await rejection(job('count').run(Infinity, { timeout: 30 }))).code).to.equal('TIMEOUT')
  expect((await job('log').run()).at(-1)).to.equal('finally')
})

test('a chunk can be transferred', async ({ job, env }) => {
  const [bytes, leftBehind] = await collect(job('buffers').stream())
  expect([...bytes]).to.eql([1, 2, 3])
  expect(leftBehind).to.equal(env.kind === 'processes' ? 3 : 0)
})
