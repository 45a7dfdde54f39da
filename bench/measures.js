// The measures that are the same in Node and in the browser. Each checks its results.
import { PAYLOADS } from './payloads.js'
import { churn, COMMON_JOBS } from './work.js'

export function check(condition, what) {
  if (!condition) throw new Error(`Wrong result: ${what}`)
}

export const range = (length) => Array.from({ length }, (_, n) => n)
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

export async function timed(work) {
  const start = performance.now()
  const value = await work()
  return [performance.now() - start, value]
}

const isSame = (a, b) =>
  ArrayBuffer.isView(a)
    ? a.length === b.length && a.every((byte, at) => byte === b[at])
    : a === b || JSON.stringify(a) === JSON.stringify(b)

/** Thousands of runs a second, after a warm-up of half the size. */
async function rate({ job = 'echo', make }, count, runAll) {
  await runAll(range(Math.ceil(count / 2)).map(make))
  const inputs = range(Math.ceil(count)).map(make)
  const [ms, results] = await timed(() => runAll(inputs))
  check(
    inputs.every((input, at) => isSame(COMMON_JOBS[job](input), results[at])),
    job,
  )
  return { rate: inputs.length / ms }
}

const atOnce = (run) => (inputs) => Promise.all(inputs.map((input) => run(input)))

const oneByOne = (run) => async (inputs) => {
  const results = []
  for (const input of inputs) results.push(await run(input))
  return results
}

const TINY = PAYLOADS['Two numbers']

/** The rate of each payload, or of one, in a burst and one run after another. */
export async function matrix(pool, scale, only) {
  const rates = {}
  for (const [name, payload] of Object.entries(PAYLOADS)) {
    if (only && name !== only) continue
    const run = pool.job(payload.job ?? 'echo')
    for (const [way, runAll] of Object.entries({ burst: atOnce, serial: oneByOne })) {
      const sample = await rate(payload, payload[way] * scale, runAll(run))
      rates[`${way}/${name}/rate`] = sample.rate
    }
  }
  return rates
}

/** Tiny runs that each have this option. They share a signal, as those of one request do. */
const withOption = (runAll, way) => (pool, scale, name) => {
  const { signal } = new AbortController()
  const options = { [name]: { timeout: 60_000, signal, onProgress() {} }[name] }
  const run = pool.job('add')
  return rate(
    TINY,
    TINY[way] * scale,
    runAll((input) => run(input, options)),
  )
}

export const burstWith = withOption(atOnce, 'burst')
export const oneByOneWith = withOption(oneByOne, 'serial')

export const items = (pool, scale) =>
  rate(TINY, 100_000 * scale, pool.addAll ?? atOnce(pool.job('add')))

/** What `running` and `setProgress` cost while someone watches: in ns alone, and in % of a 1 µs body. */
export async function reporting({ pool }, scale) {
  const loop = async (name, iterations, steps) => {
    let last
    const input = { iterations: Math.ceil(iterations * scale), steps }
    const result = await pool.job(name).run(input, { onProgress: (state) => (last = state) })
    check(name === 'bareLoop' || last.done === input.iterations, 'the last progress')
    return result
  }
  await loop('bareLoop', 100_000, 1000)
  const steps = Math.round(1e6 / (await loop('bareLoop', 100_000, 1000)).ns)
  await loop('reportingLoop', 100_000, steps)
  const overheads = []
  for (let pair = 0; pair < 5; pair++) {
    const bare = await loop('bareLoop', 200_000, steps)
    const reported = await loop('reportingLoop', 200_000, steps)
    check(bare.seed === reported.seed, 'the loop')
    overheads.push((reported.ns / bare.ns - 1) * 100)
  }
  const { ns } = await loop('reportingLoop', 20_000_000, 0)
  return { ns, percent: median(overheads) }
}

/** Milliseconds from the request until the run has ended, at varied moments of a busy loop. */
export async function cancel({ pool, Controller }, scale) {
  const times = []
  for (const n of range(Math.ceil(15 * scale))) {
    const controller = new Controller()
    const run = controller.start(pool.job('untilCancelled'))
    while (controller.state.status !== 'running') await sleep(1)
    await sleep(50 + ((n * 37) % 70))
    const [ms, { result }] = await timed(() => (controller.cancel(), run))
    check(result === 'stopped', 'the partial result')
    times.push(ms)
  }
  return { median: median(times), max: Math.max(...times) }
}

/** Sixty items from 1 to 40 ms or so, in no helpful order. */
export const unevenItems = (scale) =>
  range(60).map((n) => Math.ceil((1 + ((n * 17) % 40)) * 1e6 * scale))

/** The speed-up over one plain loop. */
export async function uneven(pool, scale) {
  const inputs = unevenItems(scale)
  await pool.churnAll(inputs.slice(0, 8))
  inputs.slice(0, 8).forEach((steps) => churn(steps))
  const [serial, expected] = await timed(() => inputs.map((steps) => churn(steps)))
  const [ms, results] = await timed(() => pool.churnAll(inputs))
  check(results.join() === expected.join(), 'uneven items')
  return serial / ms
}

/** What one of workerpool's progress events costs, in ns, from the first sent to the last heard. */
export async function events(pool, scale) {
  await pool.emit(1000, () => {})
  const count = Math.ceil(50_000 * scale)
  let heard = 0
  const [ms] = await timed(() => pool.emit(count, () => heard++))
  check(heard === count, 'events')
  return (ms * 1e6) / count
}

/** Has every thread answer, so that no measure includes their start. */
export async function warmUp(pool) {
  await pool.warm?.()
  for (let round = 0; round < 3; round++) {
    await atOnce(pool.job('add'))(range(20).map(TINY.make))
    await sleep(40)
  }
}
