import { Controller, createPool } from '@meanwhile/core'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
export const POOL_SIZE = 3
const WAVE = 1000
const HUNG_AFTER_MS = 60_000

/** A seeded generator, so that the mix of runs repeats. Their timing does not. */
function randomFrom(seed) {
  return (below) => (((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below) | 0
}

/**
 * Plays `runs` mixed runs in waves. A run is lost if it ends in a way that nothing asked for, doubled
 * if it starts or ends twice, and hung if it does not end. `sample` is called ten times, when idle.
 */
export async function soak({ transport, starts, runs, killsInAWave, sample }) {
  const random = randomFrom(2002)
  const tally = { runs: 0, kills: 0, lost: 0, doubled: 0, hung: 0 }
  const notes = []
  let opened = 0
  const pool = createPool(
    { ...transport, open: (events) => (opened++, transport.open(events)) },
    { size: POOL_SIZE },
  )
  const longLived = new AbortController().signal

  const settled = (promise) =>
    promise.then(
      (result) => ({ status: 'completed', result }),
      (error) => (error === 'aborted' ? { status: 'cancelled' } : { status: 'failed', error }),
    )

  async function controlled(name, input, options, steer) {
    let ends = 0
    let chunks = 0
    const late = () => ends && tally.doubled++
    const end = () => (late(), ends++)
    const controller = new Controller({
      progress: late,
      chunk: (n) => (late(), n === chunks++ || tally.lost++),
      completed: end,
      failed: end,
      display: () => name === 'deaf' && steer?.(controller),
    })
    const run = controller.start(pool.job(name), input, { ...options, signal: longLived })
    const stop = controller.subscribe(({ status }) => {
      if (status === 'running' && name !== 'deaf') (stop(), steer?.(controller))
    })
    const final = await run
    if (!ends || (name === 'chunks' && final.status === 'completed' && chunks !== 40)) tally.lost++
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
    return [abort ? ['cancelled'] : [], settled(pool.job('quick').run(input, options))]
  }

  async function play(id, kind) {
    const [allowed, run] = kind({ id, steps: 1 + random(6) })
    const { status, result, error } = await run
    const end = error ? (error.code ?? error.message) : status
    tally.runs++
    if (status === 'completed' ? result === id : allowed.includes(end)) return
    tally.lost++
    notes.push(`Run ${id} ended with ${end}.`)
  }

  const samples = []
  const waves = runs / WAVE
  for (let wave = 0; wave < waves && !tally.hung; wave++) {
    const playing = Array.from({ length: WAVE }, (_, at) => {
      const isKill = at % Math.floor(WAVE / killsInAWave) === 150
      const kind = isKill ? KILLS[random(3)] : random(25) ? quick : BUSY[random(BUSY.length)]
      return play(wave * WAVE + at, kind)
    })
    let timer
    await Promise.race([
      Promise.all(playing),
      new Promise((resolve) => (timer = setTimeout(resolve, HUNG_AFTER_MS))),
    ])
    clearTimeout(timer)
    tally.hung = (wave + 1) * WAVE - tally.runs
    if ((wave + 1) % (waves / 10)) continue
    await pool.warm()
    await sleep(200)
    samples.push({ runs: tally.runs, ...(await sample(longLived)) })
  }
  tally.kills = opened - pool.stats.threads
  await pool.close({ force: true })
  tally.doubled += starts.filter((count) => count > 1).length
  return { tally, samples, notes: notes.slice(0, 10) }
}
