import { parallel } from '@meanwhile/core'
import { inline } from '@meanwhile/core/testing'
import { expect, test } from 'vitest'
import { range, until, watched } from './contract/harness.js'
import { jobs } from './contract/jobs.js'
import { poolOf } from './pool-of.js'

const largePool = (transport = inline(jobs)) => poolOf(transport, { size: 32 })
const hold = (pool, count) =>
  range(count).forEach(() => watched().controller.start(pool.job('holdAt'), 1))

test('many runs start only a few threads at first', () => {
  const pool = largePool()
  hold(pool, 40)
  expect(pool.stats.threads).toBe(4)
})

test('a backlog that ends starts no more threads, then or later', async () => {
  const pool = largePool()
  await pool.warm(4)
  const runs = range(40).map(() => watched().controller)
  for (const controller of runs) controller.start(pool.job('holdAt'), 1)
  for (const controller of runs.slice(4)) controller.cancel()
  await until(() => runs.slice(0, 4).every(({ percent }) => percent === 1))
  await new Promise((resolve) => setTimeout(resolve, 60))
  expect(pool.stats.threads).toBe(4)
})

test('a backlog that lasts gets a thread for each run', async () => {
  const pool = largePool()
  hold(pool, 20)
  await until(() => pool.stats.busy === 20)
  expect(pool.stats.threads).toBe(20)
})

test('a worker file that is slow to start is not waited for twice', async () => {
  const pool = largePool({ open: () => ({ send() {}, terminate() {} }) })
  hold(pool, 40)
  await until(() => pool.stats.threads === 32)
})

test('warm and parallel start their threads at once', async () => {
  const [warmed, spread] = [largePool(), largePool()]
  const done = [warmed.warm(), parallel(spread.job('echo')).run(range(20))]
  for (let tick = 0; tick < 100; tick++) await null
  expect([warmed.stats.threads, spread.stats.threads]).toEqual([32, 20])
  await Promise.all(done)
})
