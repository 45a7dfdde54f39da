import { Controller, parallel, sliced, transfer } from '@meanwhile/core'
import { expect } from 'chai'
import { Tally } from '../classes.js'
import { collect, heatUp, onThreads, range, rejection, sharesMemory } from '../harness.js'
import { sleep, test, until, watched } from '../harness.js'
import { spin } from '../jobs.js'
import { LARGE, rowsOf } from '../large.js'
import { spell } from '../spell.js'

const COUNT = 55_000

const expectSame = (actual, expected, what) =>
  expect(spell(actual) === spell(expected), what).to.equal(true)

/** Rows that take so long to read that no turn can have them all. */
const slowRows = (onRead) =>
  range(100).map((id) => ({
    get id() {
      spin(2)
      onRead?.(id)
      return id
    },
  }))

test('a large result is exactly what one clone gives, whatever it holds @values', async ({
  job,
}) => {
  for (const [kind, make] of Object.entries(LARGE)) {
    const expected = structuredClone(make(rowsOf(COUNT)))
    expectSame(await job('large').run([kind, COUNT]), expected, kind)
  }
})

async function largeAmongSmall({ pool, job }) {
  await heatUp(pool)
  const order = []
  const runs = [job('echo').run(0), job('largeThenChanged').run(COUNT), job('echo').run(2)]
  const [, rows] = await Promise.all(runs.map((run, at) => run.finally(() => order.push(at))))
  return { order, rows }
}

test('a large result is read at the return, and large chunks keep their order @values', async (tools) => {
  expectSame((await largeAmongSmall(tools)).rows, rowsOf(COUNT))
  const chunks = await collect(tools.job('largeChunks').stream(COUNT))
  expectSame(chunks, [rowsOf(COUNT), 'between', rowsOf(COUNT)])
})

test('a large result keeps its place among the results of other runs @scheduler', async (tools) => {
  expect((await largeAmongSmall(tools)).order).to.eql([0, 1, 2])
})

test(
  'what a large result marks is moved @values',
  async ({ job }) => {
    const { rows, bytes } = await job('largeAndMoved').run(COUNT)
    expect([rows.length, bytes.length, await job('keptLength').run()]).to.eql([COUNT, 4, 0])
  },
  (env) => env.kind !== 'processes',
)

test('a fault at the end of a large result is named, and spoils no later run @values', async ({
  job,
}) => {
  const error = await rejection(job('largeAndBad').run(COUNT))
  expect(error.message).to.contain(`result.rows[${COUNT}].format`)
  expect(await job('echo').run(rowsOf(2))).to.eql(rowsOf(2))
})

test(
  'a getter may steer other runs while its value is read @batches',
  async ({ pool, job }) => {
    await heatUp(pool)
    const abort = new AbortController()
    const first = job('echo').run(0)
    const victim = job('naps').run(3, { signal: abort.signal })
    const input = { before: 1, get steers() { return (abort.abort(), 2) }, after: 3 } // prettier-ignore
    const [, { reason }, { value }] = await Promise.allSettled([
      first,
      victim,
      job('echo').run(input),
    ])
    expect(value).to.eql({ before: 1, steers: 2, after: 3 })
    expect(reason?.name).to.equal('AbortError')
  },
  sharesMemory,
)

test('sliced arrays arrive in their places, with all else in the input @values', async ({
  job,
}) => {
  const inputWith = (mark) => {
    const rows = mark(rowsOf(COUNT))
    const odd = mark([new Uint8Array([1]), new URL('https://example.com/'), /a/, 0, 0])
    delete odd[4]
    return { rows, again: [rows], byName: new Map([['odd', odd]]), none: mark([]), title: 'All' }
  }
  expectSame(
    await job('echo').run(inputWith(sliced)),
    inputWith((array) => array),
  )
  expect(await parallel(job('echo')).run([sliced([1, 2]), sliced([3])])).to.eql([[1, 2], [3]])
  const bytes = new Uint8Array([5])
  const back = await job('echo').run({ rows: sliced([1]), bytes: transfer(bytes) })
  expect(back).to.eql({ rows: [1], bytes: new Uint8Array([5]) })
  const tally = Object.assign(new Tally(), { extra: sliced([1, 2]) })
  await job('Tally').run(tally)
  expect(tally.extra).to.eql([1, 2])
  expect(() => sliced({ length: 1 })).to.throw('must be an array')
})

test('a sliced input is read over several turns, which no timeout counts', async ({
  pool,
  job,
}) => {
  await pool.warm()
  let turn = 0
  const turns = new Set()
  const ticking = setInterval(() => turn++)
  // In all, the reading takes 600 ms.
  const rows = slowRows(() => {
    spin(4)
    turns.add(turn)
  })
  const result = await job('echo')
    .run(sliced(rows), { timeout: 450 })
    .finally(() => clearInterval(ticking))
  expect(result).to.eql(range(100).map((id) => ({ id })))
  expect(turns.size).to.be.above(2)
})

test('a large object that all sliced items hold is copied only a few times', async ({ job }) => {
  const table = { text: 'x'.repeat(200_000) }
  const back = await job('echo').run(sliced(range(300).map((id) => ({ id, table }))))
  expect(new Set(back.map((row) => row.table)).size).to.be.below(100)
})

test('a sliced input whose items lead back to it goes whole @values', async ({ job }) => {
  const table = { rows: [] }
  for (let id = 0; id < 3000; id++) table.rows.push({ id, table })
  sliced(table.rows)
  const back = await job('echo').run(table)
  expect(back.rows[2999].table).to.equal(back)
})

test('a cancel or a fault in the middle of a sliced input leaves nothing behind @scheduler', async ({
  job,
}) => {
  const controller = new Controller()
  const read = []
  const rows = slowRows((id) => (read.push(id), id === 5 && setTimeout(() => controller.cancel())))
  expect((await controller.start(job('note'), sliced(rows))).status).to.equal('cancelled')
  await sleep(30)
  expect(read).not.to.include(99)
  expect(await job('log').run()).to.eql([])

  for (const [input, path] of [
    [{ rows: sliced([...rowsOf(500), { format() {} }]) }, 'input.rows[500].format'],
    [{ rows: sliced(rowsOf(500)), format() {} }, 'input.format'],
  ]) {
    expect((await rejection(job('echo').run(input))).message).to.contain(path)
    expect(await job('echo').run(sliced([1, 2, 3]))).to.eql([1, 2, 3])
  }
})

test('runs start in order behind a sliced input, and a pause waits for it', async ({ newPool }) => {
  const note = newPool({ runsPerThread: 4 })
  const { controller, reaches } = watched()
  const first = controller.start(note.job('note'), { id: 1, rows: sliced(slowRows()) })
  const second = note.job('note').run({ id: 2 })
  controller.pause()
  controller.resume()
  await Promise.all([first, second, reaches('completed')])
  expect(await note.job('log').run()).to.eql([1, 2])
})

test(
  'a sliced input goes to another thread if its own dies while it is read',
  async ({ newPool }) => {
    const pool = newPool({ runsPerThread: 2 })
    await pool.warm()
    let reads = 0
    const dying = rejection(pool.job('note').run({ die: 'timer' }))
    const rows = slowRows(() => {
      reads++
      // The reading must outlast the thread, however long that takes to die.
      if (!pool.stats.failed) spin(50)
    })
    expect(await pool.job('echo').run(sliced(rows))).to.have.length(100)
    expect((await dying).code).to.equal('THREAD_DIED')
    expect(reads).to.be.above(100)
  },
  onThreads,
)

test('a broadcast takes a sliced input', async ({ newPool }) => {
  const pool = newPool({ size: 2 })
  await pool.warm()
  const rows = rowsOf(300)
  expect(await pool.broadcast('echo').run(sliced(rows))).to.eql([rows, rows])
})

test('a flood of chunks is copied at each yield, whole and in order @channel', async ({ job }) => {
  let next = 0
  for await (const { id } of job('floodOf').stream({ count: 20_000 })) {
    if (id !== next++) throw new Error(`Got ${id} for ${next - 1}`)
  }
  expect(next).to.equal(20_000)
})

test('a consumer that turns slow gets the job back within 16 chunks @channel', async ({ job }) => {
  let made = 0
  const onProgress = ({ done }) => (made = done)
  for await (const { id } of job('floodOf').stream({ count: 1e6 }, { onProgress })) {
    if (id === 5000) {
      await sleep(2000)
      expect(made - id).to.be.at.most(514)
    }
    if (id > 5500) await sleep(1)
    if (id < 5600) continue
    await until(() => made > id)
    await sleep(100)
    expect(made - id).to.be.within(1, 18)
    break
  }
})

test('large chunks stay within 16 of even a quick consumer @channel', async ({ job }) => {
  let made = 0
  const input = { count: 1e6, text: 'x'.repeat(3000) }
  for await (const { id } of job('floodOf').stream(input, { onProgress: (s) => (made = s.done) })) {
    if (id < 1000) continue
    await until(() => made > id)
    await sleep(150)
    expect(made - id).to.be.within(1, 18)
    break
  }
})

for (const [how, count, applies] of [
  ['awaits', 333, onThreads],
  ['checks', 333, onThreads],
  ['slow chunks', 336, onThreads],
  ['silence', 333, onThreads],
]) {
  test(
    `the tail of a flood is not held back by what follows: ${how} @channel`,
    async ({ job }) => {
      const chunks = []
      void new Controller({ chunk: (n) => void chunks.push(n) }).start(job('floodThen'), how)
      await until(() => chunks.length === count)
      expect(chunks).to.eql(range(count))
    },
    applies,
  )
}

test(
  'a kill loses no chunk that the job had sent @channel',
  async ({ pool, job }) => {
    await pool.warm()
    const chunks = []
    const options = { timeout: 1000, forceAfter: 0, onChunk: (n) => void chunks.push(n) }
    expect((await rejection(job('floodThen').run('silence', options))).code).to.equal('TIMEOUT')
    expect(chunks).to.eql(range(333))
  },
  onThreads,
)
