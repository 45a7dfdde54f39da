// However a value travels, it arrives as one structured clone would give it.
import { sliced } from '@meanwhile/core'
import { expect } from 'chai'
import { onThreads, range, rejection, test } from '../harness.js'

test('what a getter gives is mended, even if that is new at each read @values', async ({ job }) => {
  for (const bytes of [0, 100_000]) {
    for (const rows of [0, 60_000]) {
      const { view, url } = await job('withGetter').run([bytes, rows])
      expect([[...view], view.buffer.byteLength, url.pathname]).to.eql([[2], 1, '/made'])
    }
    const link = Object.defineProperty({}, 'url', {
      enumerable: true,
      get: () => new URL('https://example.com/made'),
    })
    const input = [link, new Uint8Array(bytes).subarray(1), new Error('beside'), link]
    const copy = await job('echo').run(input)
    expect([copy[0].url.pathname, copy[3] === copy[0]]).to.eql(['/made', true])
  }
})

test("no key is lost to a setter on the receiver's Object.prototype @values", async ({ job }) => {
  Object.defineProperty(Object.prototype, 'should', { get: () => 0, set() {}, configurable: true })
  try {
    for (const count of [1, 60_000]) {
      const queries = await job('queries').run(count)
      expect(queries.at(-1).should).to.eql(queries.at(-1).must)
    }
    expect((await job('echo').run({ should: 2 })).should).to.equal(2)
  } finally {
    delete Object.prototype.should
  }
})

test("a getter's own error is told, with its path @values", async ({ job }) => {
  const input = {
    get iso() {
      throw new RangeError('no such time')
    },
  }
  const error = await rejection(job('echo').run([input]))
  expect(error.message).to.match(/^input\[0\]\.iso .*no such time/)
  expect(error.cause).to.be.instanceOf(RangeError)
})

test('a fault in a sliced array is named by its place in the input @values', async ({ job }) => {
  const rows = range(5000).map((id) => ({ id }))
  rows[4000].format = () => {}
  const error = await rejection(job('echo').run({ rows: sliced(rows) }))
  expect(error.message).to.match(/^input\.rows\[4000\]\.format /)
})

test('what the clone refuses never arrives empty @values', async ({ job }) => {
  const refused = [new WeakMap(), new WeakRef({}), Promise.resolve(), [].values(), Symbol('one')]
  for (const part of refused) {
    for (const beside of [0, new Uint8Array(8).subarray(1), new Proxy({}, {})]) {
      const error = await rejection(job('echo').run({ beside, part }))
      expect(error.message).to.match(/^input\.part cannot/)
    }
  }
})

test(
  'a timeout holds while a large result is being sent @channel',
  async ({ job }) => {
    const run = job('largeAndStuck').run(30_000, { timeout: 1000, forceAfter: 50 })
    expect((await rejection(run)).code).to.equal('TIMEOUT')
  },
  onThreads,
)
