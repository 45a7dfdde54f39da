// Turns, caps and events, which are the same on a pool and on a queue.
import { activeRuns } from '@meanwhile/remote/server'
import { expect, test } from 'vitest'
import { range, reader, rejection, sleep, until } from './serve.js'

const TRACEPARENT = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01'

/** @param serve Takes the options of `serveJobs`, and `threads`: how many runs can be at work at once. */
export function teamCases(serve) {
  /** A server whose runs each wait for an answer, so that the test says when they end. */
  async function stepping(options) {
    const events = []
    const server = await serve({ threads: 1, onRun: (event) => events.push(event), ...options })
    const started = []
    const open = []
    const pages = {}
    let isFree = false
    function start(user, mark, runOptions) {
      const onAsk = () => (started.push(mark), isFree || new Promise((end) => open.push(end)))
      const controller = reader()
      pages[user] ??= server.page(user)
      const ended = controller.start(pages[user].job('ask'), mark, { onAsk, ...runOptions })
      return Object.assign(controller, { ended })
    }
    const accepted = (user, count) =>
      until(async () => (await activeRuns(server.handler, user)).length === count).then(
        server.settled,
      )
    /** Ends the oldest run that is at work, and waits for the next to start. */
    async function step() {
      const before = started.length
      open.shift()()
      await until(() => started.length > before)
    }
    function free() {
      isFree = true
      for (const end of open.splice(0)) end()
    }
    return { ...server, events, started, open, start, accepted, step, free }
  }

  test("behind 500 runs of one owner, another's starts within two, and each owner's keep their order", async () => {
    const { start, accepted, started, free } = await stepping()
    const ann = range(500).map((n) => start('ann', `a${n}`))
    await accepted('ann', 500)
    await until(() => started.length)
    const bob = range(3).map((n) => start('bob', `b${n}`))
    await accepted('bob', 3)
    free()
    await Promise.all(bob.map(({ ended }) => ended))
    expect(started.indexOf('b0')).toBeLessThanOrEqual(3)
    expect(started.indexOf('b2')).toBeLessThanOrEqual(7)
    expect(started.indexOf('b2')).toBeGreaterThan(started.indexOf('a2'))
    await Promise.all(ann.map(({ ended }) => ended))
    expect(started.filter((mark) => mark[0] === 'a')).toEqual(range(500).map((n) => `a${n}`))
  })

  test('steady newcomers do not starve a backlog', async () => {
    const { start, accepted, started, step } = await stepping()
    range(20).forEach((n) => start('ann', `a${n}`))
    await accepted('ann', 20)
    await until(() => started.length)
    // One comes for each run that ends, so some always wait.
    for (const n of range(30)) {
      start(`new${n}`, 'new')
      await accepted(`new${n}`, 1)
      await step()
    }
    expect(started.filter((mark) => mark !== 'new').length).toBeGreaterThan(4)
  })

  test('a higher priority still comes before any turn', async () => {
    const { start, accepted, started, free } = await stepping()
    const runs = [start('ann', 'first')]
    await until(() => started.length)
    runs.push(start('bob', 'low'), ...range(3).map(() => start('ann', 'high', { priority: 1 })))
    await Promise.all([accepted('ann', 4), accepted('bob', 1)])
    free()
    await Promise.all(runs.map(({ ended }) => ended))
    expect(started).toEqual(['first', 'high', 'high', 'high', 'low'])
  })

  test('limits.running leaves threads to others, and the rest wait by priority', async () => {
    const server = await stepping({ threads: 4, limits: { running: 2 } })
    const { start, accepted, started, step, free } = server
    const ann = range(6).map((n) => start('ann', `a${n}`, { priority: n === 4 ? 1 : 0 }))
    await accepted('ann', 6)
    await until(() => started.length === 2)
    const bob = start('bob', 'b')
    await until(() => started.length === 3)
    expect(started.toSorted()).toEqual(['a0', 'a1', 'b'])
    ann[2].cancel()
    expect((await ann[2].ended).status).toBe('cancelled')
    bob.cancel()
    await bob.ended
    expect(started).toHaveLength(3)
    await step()
    expect(started.slice(3)).toEqual(['a4'])
    free()
    await Promise.all(ann.map(({ ended }) => ended))
    expect(started.slice(4).toSorted()).toEqual(['a3', 'a5'])
  })

  test('a run that is paused while it is held back starts paused', async () => {
    const server = await stepping({ threads: 2, limits: { running: 1 } })
    server.start('ann', 'first')
    await until(() => server.started.length)
    const [held, twin] = [reader(), reader()]
    const job = () => server.page().job('tick', { key: 'k' })
    const ended = held.start(job(), { count: 3 })
    await server.accepted('ann', 2)
    twin.attach(job())
    await until(() => twin.active)
    held.pause()
    await until(() => twin.state.status === 'pausing')
    server.free()
    await until(() => held.state.status === 'paused')
    held.resume()
    expect((await ended).result).toBe(3)
  })

  test('onRun hears each start and end once, also with nobody watching, and of no refused start', async () => {
    const { page, start, accepted, started, events, handler } = await stepping()
    const before = Date.now()
    const keyed = () => page().job('tick', { key: 'k' })
    const leaving = reader()
    leaving.start(keyed(), {})
    await until(() => leaving.chunks.length)
    leaving.detach()
    await rejection(keyed().run({}))
    const waiting = start('bob', 'never')
    await accepted('bob', 1)
    waiting.cancel()
    await waiting.ended

    const [active, ...others] = await activeRuns(handler, 'ann')
    expect([active, others]).toMatchObject([
      { job: 'tick', key: 'k', startedAt: expect.any(Number) },
      [],
    ])
    await active.cancel()
    await rejection(page().job('outOfStock').run())
    await until(() => events.length === 5)
    const brief = ({ type, job, owner, key, attempt, status }) => [
      type,
      job,
      owner,
      key,
      attempt,
      status,
    ]
    expect(events.map(brief)).toEqual([
      ['started', 'tick', 'ann', 'k', 1, undefined],
      ['ended', 'ask', 'bob', undefined, 0, 'cancelled'],
      ['ended', 'tick', 'ann', 'k', 1, 'cancelled'],
      ['started', 'outOfStock', 'ann', undefined, 1, undefined],
      ['ended', 'outOfStock', 'ann', undefined, 1, 'failed'],
    ])
    const { id, createdAt, startedAt, endedAt } = events[2]
    const times = [before, createdAt, startedAt, endedAt, Date.now()]
    expect([id, times, started]).toEqual([active.id, times.toSorted(), []])
    expect(events[4].error).toMatchObject({
      message: 'No nails.',
      cause: { message: 'password=hunter2' },
    })
    expect(await activeRuns(handler, 'ann')).toEqual([])
  })

  test("a server can cancel all of one owner's runs, and no others", async () => {
    const { start, accepted, started, handler, free } = await stepping({ limits: { running: 2 } })
    const ann = range(5).map((n) => start('7', `a${n}`))
    const bob = start('bob', 'b')
    await Promise.all([accepted('7', 5), accepted('bob', 1), until(() => started.length)])
    await Promise.all((await activeRuns(handler, 7)).map((run) => run.cancel()))
    free()
    for (const { ended } of ann) expect((await ended).status).toBe('cancelled')
    expect((await bob.ended).status).toBe('completed')
    await expect(activeRuns(handler, undefined)).rejects.toThrow('owner must be')
  })

  test('a close waits for onRun', async () => {
    const heard = []
    const onRun = ({ type }) => sleep(300).then(() => heard.push(type))
    const { page, handler } = await serve({ threads: 1, onRun })
    await page().job('echo').run()
    await handler.close()
    expect(heard).toEqual(['started', 'ended'])
  })

  test("a request's trace context reaches the job and onRun, unless it is not valid", async () => {
    const { page, events } = await stepping()
    const traceOf = async (server, headers) =>
      (
        await server('', { headers: { user: 'ann', ...headers } })
          .job('info')
          .run()
      ).trace
    const trace = { traceparent: TRACEPARENT, tracestate: 'a=b' }
    expect(await traceOf(page, trace)).toEqual(trace)
    await expect.poll(() => events[0]?.trace).toEqual(trace)
    for (const traceparent of [
      'x',
      TRACEPARENT.replace(/-\w{32}/, `-${'0'.repeat(32)}`),
      `${TRACEPARENT}0`,
      `${TRACEPARENT}-extra`,
    ]) {
      expect(await traceOf(page, { ...trace, traceparent })).toBeUndefined()
    }
    const later = TRACEPARENT.replace('00', '01')
    expect(await traceOf(page, { traceparent: `${later}-extra` })).toEqual({ traceparent: later })
    const entries = range(10).map((n) => `v${n}=${'x'.repeat(60)}`)
    for (const [given, kept] of [
      ['a=1,\tb@c=2 ,,', 'a=1,b@c=2'],
      ['a=1,B=2,c', 'a=1'],
      [entries.join(), entries.slice(0, 8).join()],
      [`long=${'x'.repeat(200)},${entries.slice(0, 7)}`, entries.slice(0, 7).join()],
      ['=', undefined],
    ]) {
      expect((await traceOf(page, { ...trace, tracestate: given })).tracestate).toBe(kept)
    }
    const own = await serve({ threads: 1, trace: () => ({ traceparent: TRACEPARENT }) })
    expect(await traceOf(own.page, {})).toEqual({ traceparent: TRACEPARENT })
  })
}
