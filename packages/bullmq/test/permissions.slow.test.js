import { expect, test } from 'vitest'
import { fleetOf, range, reader, rejection, running, until } from './support/fleet.js'
import { denials, RULES, USER } from './support/permissions.js'

test("the manual's rules for a user are enough for all that a queue does", async () => {
  const fleet = await fleetOf({}, { name: 'reports' })
  const { redis, log } = fleet
  await redis.acl('SETUSER', USER.username, ...RULES)
  const connection = { ...fleet.connection, ...USER }
  const queue = fleet.queue({ connection })
  const { page } = await fleet.web({ queue: { connection } })

  const waiting = reader()
  waiting.start(queue.job('echo'))
  await fleet.counts({ prioritized: 1 })
  waiting.cancel()
  await fleet.counts({})

  // A worker dies, with one run that is lost and one that moves.
  const machine = await fleet.machine({ connection, pool: { size: 2 } })
  const lost = await running(queue.job('loop'))
  const moved = await running(queue.job('loop', { attempts: 2 }))
  await machine.kill()
  expect((await lost.ended).error.code).toBe('RUN_LOST')
  const worker = fleet.worker({ connection, lockDuration: 4000 })
  await until(() => moved.state.text === `${process.pid}`)
  moved.cancel()

  // With so many ended jobs, BullMQ drops the oldest.
  await redis.zadd('bull:reports:completed', ...range(1000).flatMap((n) => [Date.now(), `x${n}`]))
  for (const source of [queue, page()]) {
    // The second run with a key replaces the first.
    for (const key of [undefined, 'k', 'k']) {
      const run = reader({ ask: () => 'yes' })
      const { result } = await run.start(source.job('tick', { key }), { count: 3, asks: true })
      expect([result, run.chunks]).toEqual(['yes', range(3)])
    }
    const run = await running(source.job('tick'))
    run.pause()
    await until(() => run.state.status === 'paused')
    run.resume()
    run.cancel()
    expect((await run.ended).status).toBe('cancelled')
  }
  expect(await queue.job('flaky', { attempts: 2 }).run({ log, mark: 'a', needs: 2 })).toBe(2)

  // The sweep removes what is past its time.
  const brief = fleet.queue({ connection, limits: { keepEnded: 100 } })
  await rejection(brief.job('outOfStock', { key: 'k' }).run())
  await fleet.counts({})

  // A worker hands a job back.
  await worker.pool.close()
  await queue.add('echo', 1, { key: 'k' })
  await until(() => worker.errors.length)
  await worker.close()
  await fleet.counts({ prioritized: 1 })

  expect(worker.errors.map(({ code }) => code)).toEqual(['POOL_CLOSED'])
  expect(await denials(redis)).toEqual([])
})
