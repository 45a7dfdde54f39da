// The measures of large values and of floods of chunks, in Node and in the browser.
import { check, median, sleep, timed } from './measures.js'
import { rowOf, rowsOf, wideRowOf } from './payloads.js'

const nextFrame = globalThis.requestAnimationFrame ?? ((callback) => setTimeout(callback, 1))

/** How long some work takes, and the longest gap meanwhile between two frames, or two timers in Node. */
async function stalled(work) {
  let [longest, last, isOver] = [0, 0, false]
  await new Promise(nextFrame)
  last = performance.now()
  const watching = (async () => {
    while (!isOver) {
      await new Promise(nextFrame)
      longest = Math.max(longest, performance.now() - last)
      last = performance.now()
    }
  })()
  const [ms, value] = await timed(work)
  isOver = true
  await watching
  return [{ ms, longest }, value]
}

async function medianOf(times, sample) {
  const samples = []
  for (let n = 0; n < times; n++) {
    await sleep(100)
    samples.push(await sample())
  }
  const fields = Object.keys(samples[0])
  return Object.fromEntries(fields.map((key) => [key, median(samples.map((one) => one[key]))]))
}

export async function largeResult(pool, scale, times = 3, columns = 0) {
  const count = 500_000 * scale
  const make = columns ? wideRowOf(columns) : rowOf
  const isRow = (row, id) =>
    id % 101 ? row.id === id : JSON.stringify(row) === JSON.stringify(make(id))
  await pool.job('makeRows')({ count, columns })
  return medianOf(times, async () => {
    const [sample, rows] = await stalled(() => pool.job('giveRows')())
    check(rows.length === count && rows.every(isRow), 'the large result')
    return sample
  })
}

export const wideResult = (pool, scale) => largeResult(pool, scale, 1, 24)

export async function largeInput(pool, scale, times = 3) {
  const rows = rowsOf(500_000 * scale)
  const { sliced = (array) => array } = pool
  return medianOf(times, async () => {
    const [sample, sum] = await stalled(() => pool.job('sumIds')(sliced(rows)))
    check(sum === (rows.length * (rows.length - 1)) / 2, 'the large input')
    return sample
  })
}

/** Milliseconds for 200,000 rows, by each way to send them. */
export function chunks({ pool }, scale, times = 3) {
  const count = 200_000 * scale
  async function time(job) {
    let next = 0
    const take = (row) => check(row.id === next++, 'the order of the rows')
    const [ms] = await timed(async () => {
      for await (const chunk of pool.job(job).stream(count)) {
        if (job === 'yieldPages') chunk.forEach(take)
        else take(chunk)
      }
    })
    check(next === count, 'the count of rows')
    return ms
  }
  return medianOf(times, async () => ({
    pages: await time('yieldPages'),
    yielded: await time('yieldRows'),
    emitted: await time('emitRows'),
  }))
}
