// Takes one measure of one contender, and prints it as JSON.
// Usage: node --expose-gc measure.js <measure> <contender> <threads> [scale]
// A measure's argument follows its name, after a colon.
import * as large from '../large.js'
import * as measures from '../measures.js'
import { CONTENDERS } from './contenders.js'

const { check, median, range, sleep, timed, warmUp } = measures
const [measureText, contender, threads, scaleText = '1'] = process.argv.slice(2)
const [name, argument] = measureText.split(':')
const scale = Number(scaleText)

const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)

/** Bytes a run, while `count` of them wait. */
function queueMemory(pool, count) {
  const add = pool.job('add')
  const before = heap()
  const runs = range(count).map((a) => add({ a, b: 1 }))
  return (heap() - before) / runs.length
}

/** Microseconds a run, to queue and then finish `count` of them. */
async function queueTime(pool, count) {
  const add = pool.job('add')
  const [ms, sums] = await timed(() => Promise.all(range(count).map((a) => add({ a, b: 1 }))))
  check(
    sums.every((sum, a) => sum === a + 1),
    'sums',
  )
  return (ms * 1000) / count
}

/** Microseconds a run, only to queue `count` of them. */
function acceptTime(pool, count, priorityOf) {
  const add = pool.job('add')
  const start = performance.now()
  const runs = range(count).map((a) => add({ a, b: 1 }, { priority: priorityOf(a) }))
  return ((performance.now() - start) * 1000) / runs.length
}

const NODE_ONLY = {
  /** The percent of one core that is used in the second after a row of tiny runs. */
  async idle(pool, scale) {
    await measures.matrix(pool, scale, 'Two numbers')
    await sleep(500 * scale)
    const before = process.cpuUsage()
    const [ms] = await timed(() => sleep(1000 * scale))
    const { user, system } = process.cpuUsage(before)
    return (user + system) / 10 / ms
  },

  /** Milliseconds from the cancel of a busy loop until the next run's result, in a worker that has loaded terser. */
  async afterCancel(pool) {
    const minify = () => pool.job('minify')('let sum = 1 + 2')
    const times = []
    await minify()
    while (times.length < 5 * scale) {
      const abort = new AbortController()
      const stopped = pool.untilCancelled(abort.signal).catch(() => {})
      await sleep(50)
      const [ms, code] = await timed(() => (abort.abort(), stopped.then(minify)))
      check(code === 'let sum=3;', 'the run after the cancel')
      times.push(ms)
    }
    return median(times)
  },

  priorities1m: (pool) => acceptTime(pool, 1_000_000 * scale, (a) => -a),
  memory1m: (pool) => queueMemory(pool, 1_000_000 * scale),
  time1m: (pool) => queueTime(pool, 1_000_000 * scale),

  /** Microseconds there and back for 256 MB. */
  async transfer(pool) {
    let buffer = new Uint8Array(256 * 2 ** 20).fill(0).buffer
    const times = []
    for (const n of range(Math.ceil(2000 * scale))) {
      const sent = buffer
      const [ms, back] = await timed(() => pool.touch(sent))
      check(!sent.byteLength && new Uint8Array(back).at(-1) === (n + 1) % 256, 'the moved buffer')
      buffer = back
      times.push(ms * 1000)
    }
    return median(times)
  },
}

async function measure() {
  const open = () => CONTENDERS[contender](Number(threads))
  if (name === 'firstResult') {
    const [ms, sum] = await timed(async () => (await open()).job('add')({ a: 1, b: 2 }))
    check(sum === 3, 'the first sum')
    return ms
  }
  const pool = await open()
  await warmUp(pool)
  return (NODE_ONLY[name] ?? large[name] ?? measures[name])(pool, scale, argument)
}

// Some contenders hold no handle while they work, and Node would exit under them.
setInterval(() => {}, 60_000)
process.stdout.write(JSON.stringify(await measure()), () => process.exit())
