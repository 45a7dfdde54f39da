import { Controller, createPool, parallel } from '@meanwhile/core'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
export const POOL_SIZE = 3
const WAVE = 1000
/** How many runs of a wave are the items of one `parallel` job. */
const ITEMS = 250
const BLOCK_MS = 600
const HUNG_AFTER_MS = 60_000

/** A seeded generator, so that the mix of runs repeats. Their timing does not. */
export function randomFrom(seed) {
  return (below) => (((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below) | 0
}

/**
 * Plays `runs` mixed runs in waves. A run is lost if it ends in a way that nothing asked for, doubled
 * if it starts or ends twice, and hung if it does not end. `sample` is called ten times, when idle.
 */
export async function soak({ transport, brokenTransport, starts, runs, killsInAWave, sample }) {
  const random = randomFrom(2002)
  const tally = { runs: 0, kills: 0, failedStarts: 0, lost: 0, doubled: 0, hung: 0 }
  const notes = []
  let opened = 0
  let startsToFail = 0
  let mayFailToStart = false
  function open(events) {
    if (!startsToFail) return (opened++, transport.open(events))
    startsToFail--
    tally.failedStarts++
    return brokenTransport.open(events)
  }
  function onError(error) {
    if (error.code === 'START_FAILED' && mayFailToStart) return
    tally.lost++
    notes.push(`onError heard: ${error.message}`)
  }
  const setup = (index) => index
  const pool = createPool({ ...transport, open }, { size: POOL_SIZE, minSize: 1, setup, onError })
  // No kill comes here, since that would fail the neighbours.
  const overlapping = createPool(transport, {
    size: 1,
    runsPerThread: 8,
    recycle: { runs: 500 },
    setup,
    onError,
  })
  const longLived = new AbortController().signal

  const settled = (promise) =>
    promise.then(
      (result) => ({ status: 'completed', result }),
      (error) => (error === 'aborted' ? { status: 'cancelled' } : { status: 'failed', error }),
    )

  async function controlled(name, input, options, steer, on = pool) {
    let ends = 0
    let chunks = 0
    const late = () => ends && tally.doubled++
    const end = () => (late(), ends++)
    const controller = new Controller({
      progress: late,
      chunk: (n) => (late(), n === chunks++ || tally.lost++),
      ask: (id) => id,
      completed: end,
      failed: end,
      display: () => name === 'deaf' && steer?.(controller),
    })
    const run = controller.start(on.job(name), input, { ...options, signal: longLived })
    const stop = controller.subscribe(({ status }) => {
      if (status === 'running' && name !== 'deaf') (stop(), steer?.(controller))
    })
    const final = await run
    if (!ends || (/chunks|talk/.test(name) && final.status === 'completed' && chunks !== 40))
      tally.lost++
    return final
  }

  /** Each gives the ends that are allowed besides completing, and the run. */
  const KILLS = [
    (input) => [['THREAD_DIED'], settled(pool.job('exit').run(input))],
    (input) => [
      ['TIMEOUT'],
      settled(pool.job('deaf').run(input, { timeout: 1 + random(4), forceAfter: random(3) })),
    ],
    (input) => [
      ['cancelled'],
      controlled('deaf', input, {}, (controller) => controller.cancel({ forceAfter: random(3) })),
    ],
  ]
  const BUSY = [
    (input) => [[`failed ${input.id}`], settled(pool.job('fail').run(input))],
    (input) => [[], controlled('chunks', input)],
    (input) => [[], controlled('talk', input, { affinity: String(random(5)) })],
    (input) => [[], controlled('talk', input, {}, undefined, overlapping)],
    (input) => [
      ['cancelled'],
      controlled(
        'work',
        input,
        {},
        (controller) => sleep(random(3)).then(() => controller.cancel()),
        overlapping,
      ),
    ],
    (input) => [[], settled(pool.job(random(10) ? 'quick' : 'retire').run(input))],
    (input) => [
      ['TIMEOUT'],
      settled(pool.job('work').run(input, { timeout: random(4), forceAfter: 10_000 })),
    ],
    (input) => [
      ['cancelled'],
      controlled('work', input, {}, (controller) =>
        sleep(random(3)).then(() => controller.cancel()),
      ),
    ],
    (input) => [
      ['cancelled'],
      controlled('work', input, {}, async (controller) => {
        controller.pause()
        await sleep(random(3))
        if (random(3)) controller.resume()
        else controller.cancel()
      }),
    ],
  ]
  function quick(input) {
    const abort = random(10) ? undefined : new AbortController()
    if (abort) sleep(random(60)).then(() => abort.abort('aborted'))
    const options = { signal: abort?.signal, priority: random(20) ? 0 : random(3) }
    // Far longer than the job, but shorter than the times that the caller is blocked.
    if (!random(10)) options.timeout = BLOCK_MS - 50
    if (!random(20)) options.onProgress = () => {}
    if (!random(20)) input.ballast = new Float64Array(random(500))
    return [abort ? ['cancelled'] : [], settled(pool.job('quick').run(input, options))]
  }

  async function play(id, kind) {
    const [allowed, run] = kind({ id, steps: 1 + random(6) })
    const { status, result, error } = await run
    const end = error ? (error.code ?? error.message) : status
    tally.runs++
    if (status === 'completed' ? result === id : allowed.includes(end)) return
    if (end === 'START_FAILED' && mayFailToStart) return
    tally.lost++
    notes.push(`Run ${id} ended with ${end}.`)
  }

  /** Plays as many runs as one `parallel` job, which may be watched, paused or cancelled. */
  async function playItems(firstId, count) {
    const inputs = Array.from({ length: count }, (_, at) => ({ id: firstId + at }))
    const steering = random(4)
    const controller = new Controller()
    controller.subscribe(({ status, done }) => {
      if (status === 'paused') controller.resume()
      if (status !== 'running' || done < count / 2) return
      if (steering === 1) controller.cancel()
    })
    if (steering === 2) sleep(random(100)).then(() => controller.pause())
    const job = parallel(pool.job(random(4) ? 'quick' : 'chunks'))
    const run = steering ? controller.start(job, inputs) : settled(job.run(inputs))
    const { status, result = [], error } = await run
    tally.runs += count
    if (error?.cause?.code === 'START_FAILED' && mayFailToStart) return
    const mayBeMissing = status === 'cancelled' && steering === 1
    const lost = inputs.filter(
      ({ id }, at) => result[at] !== id && !(mayBeMissing && !(at in result)),
    )
    tally.lost += lost.length
    if (lost.length) notes.push(`Items from ${firstId} ended with ${error?.message ?? status}.`)
  }

  function block() {
    for (const end = performance.now() + BLOCK_MS; performance.now() < end;);
  }

  const samples = []
  const waves = runs / WAVE
  for (let wave = 0; wave < waves && !tally.hung; wave++) {
    // A thread that was opened in one wave may fail in the next.
    mayFailToStart = [3, 4].includes(wave % 10)
    startsToFail = wave % 10 === 3 ? 4 : 0
    if (wave % 10 === 6) setTimeout(block, random(30))
    if (wave % 10 === 8) sleep(random(100)).then(() => pool.recycle())
    const singles = WAVE - ITEMS
    const playing = Array.from({ length: singles }, (_, at) => {
      const isKill = at % Math.floor(singles / killsInAWave) === 150
      const kind = isKill ? KILLS[random(3)] : random(25) ? quick : BUSY[random(BUSY.length)]
      return play(wave * WAVE + at, kind)
    })
    playing.push(playItems(wave * WAVE + singles, ITEMS))
    const checkSetUp = (all) => void (tally.lost += all.filter((isSetUp) => !isSetUp).length)
    // A thread that dies under it fails it.
    const excuse = (error) => error.code === 'THREAD_DIED' || onError(error)
    playing.push(pool.broadcast('isSetUp').run().then(checkSetUp, excuse))
    let timer
    await Promise.race([
      Promise.all(playing),
      new Promise((resolve) => (timer = setTimeout(resolve, HUNG_AFTER_MS))),
    ])
    clearTimeout(timer)
    tally.hung = (wave + 1) * WAVE - tally.runs
    if ((wave + 1) % (waves / 10)) continue
    startsToFail = 0
    await Promise.all([overlapping.recycle(), pool.warm().catch(onError)])
    await sleep(200)
    samples.push({ runs: tally.runs, ...(await sample(longLived)) })
  }
  tally.kills = opened - pool.stats.threads
  await Promise.all([pool, overlapping].map((each) => each.close({ force: true })))
  tally.doubled += starts.filter((count) => count > 1).length
  return { tally, samples, notes: notes.slice(0, 10) }
}
