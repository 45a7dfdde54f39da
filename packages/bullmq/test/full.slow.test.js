import { expect, test } from 'vitest'
import { fleetOf, range, until } from './support/fleet.js'

const MB = 2 ** 20

const usedBy = async ({ redis }) => Number(/used_memory:(\d+)/.exec(await redis.info('memory'))[1])

test('when results outgrow Redis a worker stops, names the cure, and goes on once there is room', async () => {
  const fleet = await fleetOf({ maxmemory: 4 * MB })
  const queue = fleet.queue()
  for (const n of range(40)) await queue.add('text', MB / 2, { key: `${n}` })
  const { errors } = fleet.worker()
  await until(() => errors.length)
  expect([errors[0].code, errors[0].message]).toEqual([
    'REDIS_REFUSED',
    expect.stringMatching(/Raise its maxmemory.*keepEnded/),
  ])
  await until(async () => !(await fleet.board.getActiveCount()))
  expect(await usedBy(fleet)).toBeLessThan(12 * MB)
  await fleet.redis.config('SET', 'maxmemory', 100 * MB)
  await fleet.counts({ completed: 40 })
})
