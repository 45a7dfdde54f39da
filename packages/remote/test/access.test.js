// Nobody gets in where they don't belong.
import { TimeoutError } from '@meanwhile/core'
import { connect } from '@meanwhile/remote'
import { serveJobs } from '@meanwhile/remote/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { handlerOf, reader, rejection, requestOf, serve, startOf, until } from './support/serve.js'

/** A page that keeps all that it sends and all that it gets. */
function tapped(url, options) {
  const tap = { sent: [], got: '' }
  async function spy(to, init) {
    tap.sent.push(JSON.parse(init.body))
    const response = await fetch(to, init)
    const keep = (piece, next) => ((tap.got += Buffer.from(piece)), next.enqueue(piece))
    return new Response(
      response.body.pipeThrough(new TransformStream({ transform: keep })),
      response,
    )
  }
  return Object.assign(tap, {
    job: connect(url, { headers: { user: 'ann' }, fetch: spy, ...options }).job,
  })
}

test('nothing runs for whom authorize gives no id, and true is no id', async () => {
  for (const [given, status] of [
    [undefined, 401],
    [null, 401],
    [false, 401],
    ['', 401],
    [NaN, 401],
    [true, 500],
    [{ id: 1 }, 500],
    [0, 200],
  ]) {
    const { handler, pool, logged } = handlerOf({ authorize: async () => given })
    const response = await handler(requestOf({ orders: [startOf('a', 'echo', '[1]')] }))
    expect([response.status, pool.stats.threads, logged.length]).toEqual([
      status,
      Number(status === 200),
      Number(status === 500),
    ])
  }
  expect((await rejection((await serve()).page('').job('echo').run())).code).toBe('UNAUTHORIZED')
})

test('what authorize throws stays on the server', async () => {
  const { handler, logged } = handlerOf({ authorize: () => JSON.parse('hunter2') })
  expect(await (await handler(requestOf())).text()).not.toContain('hunter2')
  expect(logged[0].error.message).toContain('hunter2')
})

test('another owner can neither see nor steer a run, knowing its id, key, page and stream', async () => {
  const { url, page, handler } = await serve()
  const ann = tapped(url)
  let answer
  const controller = reader({ ask: () => new Promise((resolve) => (answer = resolve)) })
  const run = controller.start(ann.job('ask', { key: 'k' }), 'private')
  await until(() => answer)
  const [
    {
      page: pageId,
      number,
      orders: [{ id }],
    },
  ] = ann.sent

  const asBob = async (fields) =>
    (await handler(requestOf({ page: pageId, ...fields }, 'bob')))
      .text()
      .then((text) => text.replace(/"now":\d+/, ''))
  const unknown = await asBob({ number: 1e6, join: number, watch: [[1, 'no-such-run', 0]] })
  expect(await asBob({ number: 1e6, join: number, watch: [[1, id, 0]] })).toBe(unknown)
  await asBob({
    orders: [
      { type: 'answer', id, number: 1, answer: '["from bob"]', isError: false },
      { type: 'toggle', id, toggles: 1 },
      { type: 'cancel', id, isEarly: true },
      { type: 'forget', id },
      startOf(id, 'ask', '[1]', { key: 'k' }),
    ],
  })
  const bobs = page('bob').job('ask', { key: 'k' })
  expect(await reader().attach(bobs)).toBeUndefined()
  expect(await bobs.run('own', { onAsk: () => 'bob' })).toBe('bob')
  answer('from ann')
  expect((await run).result).toBe('from ann')
  // Her stream was never replaced either.
  expect(ann.sent.filter(({ watch }) => watch.length)).toHaveLength(1)
})

test('no owner, job and key can be made to look like another', async () => {
  const { page } = await serve()
  await page('a').job('echo', { key: '","say","k' }).run('private')
  for (const [user, job, key] of [
    ['a","echo', 'say', 'k'],
    ['a', 'say', 'k'],
    ['__proto__', 'echo', '__proto__'],
  ]) {
    expect(await reader().attach(page(user).job(job, { key }))).toBeUndefined()
  }
})

test('only listed jobs run', async () => {
  const { page, pool } = await serve()
  for (const name of ['secret', 'constructor', '__proto__', 'nope']) {
    const { code, message } = await rejection(page().job(name).run())
    expect([code, message.includes('echo')]).toEqual(['UNKNOWN_JOB', false])
  }
  expect(pool.stats.threads).toBe(0)
})

test('only valid input runs, a refusal names the field, and the job gets what the schema gives', async () => {
  const rows = z.object({
    rows: z.array(z.object({ price: z.number().refine(async (n) => n > 0) })),
  })
  const { page, pool } = await serve({ jobs: { echo: rows, note: (owner) => z.literal(owner) } })
  const echo = page().job('echo')
  const error = await rejection(echo.run({ rows: [{ price: 1 }, { price: -1 }] }))
  expect([error.code, error.message.split(':')[0]]).toEqual([
    'INVALID_INPUT',
    'input.rows[1].price',
  ])
  expect((await rejection(page().job('note').run('bob'))).code).toBe('INVALID_INPUT')
  expect(pool.stats.threads).toBe(0)
  expect(await echo.run({ rows: [], isAdmin: true })).toEqual({ rows: [] })
  expect(await page().job('note').run('ann')).toBe('ann')
})

test('an answer is checked by its schema', async () => {
  const ask = (await serve({ answers: { ask: z.boolean() } })).page().job('ask')
  expect(await ask.run(0, { onAsk: () => true })).toBe(true)
  expect((await rejection(ask.run(0, { onAsk: () => 'yes' }))).message).toMatch(/^answer: /)
})

test('a post that another site could make is refused, before authorize is asked', async () => {
  let asked = 0
  const { handler } = handlerOf({ authorize: () => ++asked })
  const body = await requestOf({ orders: [startOf('a', 'echo', '[1]')] }).arrayBuffer()
  const types = [
    'text/plain',
    'text/plain; application/json',
    'application/json, text/plain',
    'application/json;, text/plain',
    'application/x-www-form-urlencoded',
    'multipart/form-data',
  ]
  for (const headers of [{}, ...types.map((type) => ({ 'content-type': type }))]) {
    const response = await handler(
      new Request('http://127.0.0.1/', { method: 'POST', headers, body }),
    )
    expect(response.status).toBe(415)
  }
  for (const method of ['GET', 'OPTIONS']) {
    const { status, headers } = await handler(new Request('http://127.0.0.1/', { method }))
    expect([status, headers.get('access-control-allow-origin')]).toEqual([405, null])
  }
  expect(asked).toBe(0)
})

test("stacks, paths and unlisted errors' messages stay on the server, which logs them", async () => {
  const broken = z.any().refine(() => JSON.parse('hunter2'))
  const { url, logged } = await serve({ jobs: { echo: broken } })
  const ann = tapped(url)
  const codes = []
  for (const name of ['readMissing', 'outOfStock', 'throwText', 'echo']) {
    const { code, message } = await rejection(ann.job(name).run())
    codes.push(code)
    expect(logged.at(-1).run).toMatchObject({ owner: 'ann', job: name })
    expect(message).toContain(logged.at(-1).run.id)
  }
  expect(codes).toEqual(['JOB_FAILED', 'JOB_FAILED', 'NON_ERROR_THROWN', 'JOB_FAILED'])
  expect(logged[0].error.message).toContain('/var/secrets')
  expect(await ann.job('returnError').run()).toEqual([new RangeError('as data')])
  expect(await rejection(ann.job('tick').run({}, { timeout: 10 }))).toBeInstanceOf(TimeoutError)
  expect(logged).toHaveLength(4)
  expect(ann.got).toContain('as data')
  expect(ann.got).not.toMatch(/hunter2|secrets|nails|ENOENT|\.js|stack/)
})

test('a listed error shows its class, message and fields, and nothing behind them', async () => {
  class OutOfStock extends Error {}
  const { url, logged } = await serve({ errors: [OutOfStock] })
  const ann = tapped(url, { errors: [OutOfStock] })
  const error = await rejection(ann.job('outOfStock').run())
  expect(error).toBeInstanceOf(OutOfStock)
  expect([error.message, error.item, logged]).toEqual(['No nails.', 'nails', []])
  expect(ann.got).not.toMatch(/hunter2|\.js|stack/)
})

test("a client's priority, timeout and forceAfter are clamped, and its affinity is its own", async () => {
  const { pool } = handlerOf()
  const seen = []
  const launch = (input, observer, options) => {
    const { priority, timeout, forceAfter, affinity } = options
    seen.push({ priority, timeout, forceAfter, affinity })
    const handle = pool.job('holdAt').launch(input, observer, options)
    return { cancel: (forceAfter) => (seen.push(forceAfter), handle.cancel(forceAfter)) }
  }
  const limits = { priority: [-1, 2], timeout: 9000, forceAfter: [2000, 5000] }
  const options = { jobs: { holdAt: z.number() }, authorize: () => 'ann', limits }
  const handler = serveJobs({ job: () => ({ launch }) }, options)
  const job = connect('http://127.0.0.1/', {
    fetch: (...args) => handler(new Request(...args)),
  }).job('holdAt')

  await job.run(100, { priority: Infinity, timeout: Infinity, forceAfter: 0, affinity: 'x' })
  await job.run(100, { priority: -50, timeout: 8000, forceAfter: 1e9 })
  expect(seen.splice(0)).toEqual([
    { priority: 2, timeout: 9000, forceAfter: 2000, affinity: '["ann","x"]' },
    { priority: -1, timeout: 8000, forceAfter: 5000 },
  ])
  for (const [forceAfter, clamped] of [
    [0, 2000],
    [undefined, 5000],
  ]) {
    const controller = reader()
    const run = controller.start(job, 1)
    await until(() => controller.percent)
    controller.cancel({ forceAfter })
    await run
    expect(seen.at(-1)).toBe(clamped)
  }
  // As on a pool, what a cancel names takes the place of what the start did.
  const controller = reader()
  const run = controller.start(job, 1, { forceAfter: 2500 })
  await until(() => controller.percent)
  controller.cancel({ forceAfter: 4000 })
  await run
  expect(seen.at(-1)).toBe(4000)
})

test("a job's text stays text", async () => {
  const text = '\n\ndata: [[1,{"end":{}}]]\r\r\nevent: x\n: \u2028\0\ud800\ufeff</script>'
  const controller = reader()
  const final = await controller.start((await serve()).page().job('say', { key: text }), text)
  expect([final.text, final.result, ...controller.chunks]).toEqual([text, text, text])
})

test('an input cannot reach a prototype', async () => {
  const { page, handler } = await serve()
  const input = JSON.parse('{"__proto__":{"isAdmin":true}}')
  const copy = await page().job('echo').run(input)
  expect([Object.keys(copy), copy.isAdmin]).toEqual([['__proto__'], undefined])
  const raw = startOf('a', 'echo', '[{"__proto__":1},{"isAdmin":2},true]')
  expect(await (await handler(requestOf({ orders: [raw] }))).text()).toContain('INVALID_INPUT')
})

test('an onError that rejects is logged, and stops nothing', async () => {
  const logError = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logError.mockRestore())
  const { page } = await serve({ onError: () => Promise.reject(new Error('The log is down.')) })
  expect((await rejection(page().job('readMissing').run())).code).toBe('JOB_FAILED')
  expect(logError).toHaveBeenCalledWith(new Error('The log is down.'))
})
