import fc from 'fast-check'
import { test, vi } from 'vitest'
import { pass, World } from './model/world.js'

// A clock that only the test moves, so that a seed always plays the same way. It is set before the
// imports, or the library would keep the real timers for its own delays.
vi.hoisted(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  // A spy would keep every one of millions of calls.
  performance.now = () => Number(vi.getMockedSystemTime())
})

const WEIGHTS = {
  run: 6,
  burst: 8,
  watchedBurst: 3,
  parallel: 5,
  abort: 6,
  start: 6,
  restart: 2,
  cancel: 4,
  pause: 3,
  resume: 2,
  reset: 1,
  act: 14,
  deliver: 16,
  flow: 26,
  wait: 6,
  block: 4,
  rest: 4,
  kill: 4,
  breakStarts: 2,
  affinity: 5,
  broadcast: 3,
  recycle: 2,
}

const names = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight * 3).fill(name))
const steps = fc.array(fc.tuple(fc.constantFrom(...names, 'close'), fc.nat(15), fc.nat(15)), {
  maxLength: 70,
  size: 'max',
})

/** Gets threads up, and quick enough to be sent batches. */
const HEAT = [
  ['burst', 15, 0],
  ['flow', 5, 0],
  ['burst', 15, 0],
  ['flow', 5, 0],
]

const OPTIONS = [
  {},
  {},
  { setup: (index) => index, minSize: 1 },
  { setup: (index) => index, recycle: { runs: 7 } },
  { runsPerThread: 3 },
  { setup: (index) => index, runsPerThread: 4, recycle: { runs: 9 }, minSize: 1 },
]

const CHANNELS = {
  'shared memory': { sharesMemory: true },
  'the probe, with batches that cannot be recalled': { probes: true, announcesDeath: true },
  messages: {},
}

test.each(Object.keys(CHANNELS))(
  'the guarantees hold after every step, over %s',
  { timeout: 600_000 },
  (channel) =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 3 }),
        fc.constantFrom(...OPTIONS),
        fc.boolean(),
        steps,
        async (size, options, isHot, sequence) => {
          vi.clearAllTimers()
          vi.setSystemTime(1e6)
          const world = new World({ traits: CHANNELS[channel], size, options })
          for (const [name, n, m] of isHot ? [...HEAT, ...sequence] : sequence) {
            await world.steps[name](n, m)
            await pass(0)
            world.check()
          }
          await world.settle()
        },
      ),
      {
        seed: Number(process.env.MODEL_SEED ?? 2002),
        numRuns: Number(process.env.MODEL_RUNS ?? 300),
      },
    ),
)
