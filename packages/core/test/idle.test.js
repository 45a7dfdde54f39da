import { createPool, createThread } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { jobsUrl } from './run-script.js'

/** Each run of `note` leaves its id in its thread's log. */
function threadsOf(create, options) {
  vi.useFakeTimers()
  const threads = create(nodeThreads(jobsUrl), options)
  onTestFinished(() => (vi.useRealTimers(), threads.close()))
  return {
    threads,
    note: (id, runOptions) => threads.job('note').run({ id, spin: 20 }, runOptions),
    log: (runOptions) => threads.job('log').run(undefined, runOptions),
  }
}

const anHour = () => vi.advanceTimersByTimeAsync(3_600_000)

test.each([createThread, createPool])('what a job has loaded outlasts idleness', async (create) => {
  const { note, log } = threadsOf(create)
  await note('loaded')
  await anHour()
  expect(await log()).toEqual(['loaded'])
})

test("a pool's spare threads stop, and its first stays though it was idle longest", async () => {
  const { threads, note, log } = threadsOf(createPool, { size: 3 })
  await note('loaded')
  await vi.advanceTimersByTimeAsync(30_000)
  await threads.warm()
  await anHour()
  await expect.poll(() => threads.stats.threads).toBe(1)
  expect(await log()).toEqual(['loaded'])
})

test('each thread with an affinity stays', async () => {
  const { threads, note, log } = threadsOf(createPool, { size: 3 })
  await threads.warm()
  for (const affinity of 'ab') await note(affinity, { affinity })
  await anHour()
  expect([await log({ affinity: 'a' }), await log({ affinity: 'b' })]).toEqual([['a'], ['b']])
})

test.each([createThread, createPool])('an idleTimeout holds for every thread', async (create) => {
  const { note, log } = threadsOf(create, { idleTimeout: 60_000 })
  await note('loaded', { affinity: 'a' })
  await anHour()
  expect(await log({ affinity: 'a' })).toEqual([])
})
