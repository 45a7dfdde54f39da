import { expect, test } from 'vitest'
import { z } from 'zod'
import { collect, handlerOf, pageAt, range, reader, rejection, requestOf } from './support/serve.js'
import { serve, serveApart, sleep, startOf, until } from './support/serve.js'

/** Gives the name of the limit that a run was refused or failed for. */
async function limitOf(run) {
  const error = await run.then(
    (state) => state.error,
    (thrown) => thrown,
  )
  expect(error?.code).toMatch(/LIMIT_EXCEEDED|NO_ANSWER/)
  return error.message.match(/limits\.(\w+)/)[1]
}

const nested = (depth) => range(depth).reduce((value) => [value], 0)

test('body: a run that is too large fails alone, and small ones are split to fit', async () => {
  const echo = (await serve({ limits: { body: 2000 } })).page().job('echo')
  const small = Promise.all(range(50).map((n) => echo.run(n)))
  expect(await limitOf(echo.run('x'.repeat(3000)))).toBe('body')
  expect(await limitOf(echo.run('x'.repeat(3e7)))).toBe('body')
  expect(await small).toEqual(range(50))
})

test('body: an answer that is too large rejects its question', async () => {
  const ask = (await serve({ limits: { body: 2000 } })).page().job('ask')
  expect(await limitOf(ask.run(0, { onAsk: () => 'x'.repeat(3000) }))).toBe('body')
})

test('body: one with no stated length is not read to its end, nor are many at once', async () => {
  const { handler } = handlerOf({ heartbeat: 50, limits: { body: 1e6 } })
  const upload = (pieces) => {
    const pull = (next) =>
      pieces-- > 0 ? next.enqueue(new Uint8Array(1e5)) : new Promise(() => {})
    return handler(new Request(requestOf(), { body: new ReadableStream({ pull }), duplex: 'half' }))
  }
  expect((await upload(Infinity)).status).toBe(413)
  expect((await Promise.race(range(5).map(() => upload(9)))).status).toBe(429)
})

test('decodedSize and depth', async () => {
  const echo = (await serve({ limits: { decodedSize: 10_000, depth: 5 } })).page().job('echo')
  expect(await echo.run([nested(4), 'x'.repeat(8000)])).toHaveLength(2)
  expect(await limitOf(echo.run(nested(6)))).toBe('depth')
  for (const part of ['x'.repeat(6000), new Uint8Array(6000), new Blob(['x'.repeat(6000)])]) {
    expect(await limitOf(echo.run([part, part]))).toBe('decodedSize')
  }
  expect(await limitOf(echo.run(Object.assign([], { named: 'x'.repeat(11_000) })))).toBe(
    'decodedSize',
  )
})

test('a cycle gets through, unless its schema would go round it without end', async () => {
  const walk = (part, depth) => depth && [...part].forEach((item) => walk(item, depth - 1))
  const walking = (depth) => z.any().refine((value) => (walk(value, depth), true))
  const server = (
    await serve({ jobs: { echo: walking(1), note: walking(1e6), say: walking(9) } })
  ).page()
  const list = []
  list.push(list)
  const copy = await server.job('echo').run(list)
  expect(copy[0]).toBe(copy)
  expect(await limitOf(server.job('note').run(list))).toBe('depth')
  const set = new Set()
  range(50).forEach(() => set.add([set]).add(set))
  expect(await limitOf(server.job('say').run(set))).toBe('decodedSize')
})

test('runs and streams are counted for each owner, and freed again', async () => {
  const { page } = await serve({ limits: { runs: 3, streams: 2 } })
  const [one, two] = [page(), page()]
  const readers = []
  const hold = async (server) => {
    const controller = reader()
    readers.push(controller)
    controller.start(server.job('holdAt'), 1)
    await until(() => controller.percent)
  }
  await hold(one)
  await hold(two)
  expect(await limitOf(page().job('echo').run())).toBe('streams')
  await hold(one)
  expect(await limitOf(one.job('echo').run())).toBe('runs')
  expect(await page('bob').job('echo').run(1)).toBe(1)
  readers[1].cancel()
  await until(() => !readers[1].active)
  expect(await page().job('echo').run(1)).toBe(1)
})

test('memory counts the runs that are kept, and none that were read or reset', async () => {
  const server = (await serve({ limits: { memory: 1e6 } })).page()
  for (let round = 0; round < 10; round++) await server.job('text').run(600_000)
  const controller = reader()
  await controller.start(server.job('text', { key: 'a' }), 600_000)
  expect(await limitOf(server.job('text', { key: 'b' }).run(600_000))).toBe('memory')
  expect(await limitOf(server.job('echo').run('x'.repeat(600_000)))).toBe('memory')
  controller.reset()
  for (let round = 0; round < 10; round++) await server.job('text', { key: 'b' }).run(600_000)
})

test('chunkLog holds a job without a key, and loses nothing', async () => {
  let done = 0
  const flood = (await serve({ limits: { chunkLog: 5000 } })).page().job('flood')
  const onProgress = (state) => (done = state.done)
  const chunks = flood.stream({ count: 300, length: 1000 }, { onProgress })
  await chunks.next()
  await sleep(400)
  expect(done).toBeLessThan(40)
  expect((await collect(chunks)).map(Number)).toEqual(range(300).slice(1))
})

test('chunkLog fails a run with a key, after the chunks that fit', async () => {
  const controller = reader()
  const flood = (await serve({ limits: { chunkLog: 5000 } })).page().job('flood', { key: 'k' })
  expect(await limitOf(controller.start(flood, { count: 300, length: 1000 }))).toBe('chunkLog')
  expect(controller.chunks.map(Number)).toEqual(range(4))
})

test('pause ends a run that stays paused or unread, and not one that was resumed', async () => {
  const { page, pool } = await serve({ limits: { pause: 2000 } })
  await pool.warm()
  const server = page()
  const controller = reader()
  // It lasts for longer than the limit.
  const resumed = controller.start(server.job('tick'), { count: 100, ms: 25 })
  controller.pause()
  await until(() => controller.state.status === 'paused')
  controller.resume()
  expect((await resumed).result).toBe(100)
  const paused = controller.start(server.job('tick'))
  controller.pause()
  expect(await limitOf(paused)).toBe('pause')
  const unread = server.job('flood').stream({ count: Infinity, length: 1000 })
  await unread.next()
  await until(() => pool.stats.cancelled === 2)
  expect(await limitOf(collect(unread))).toBe('pause')
})

test('answer rejects a question that waits too long', async () => {
  const ask = (await serve({ limits: { answer: 50 } })).page().job('ask')
  expect(await limitOf(ask.run(0, { onAsk: () => new Promise(() => {}) }))).toBe('answer')
})

test('a job that ignores its cancel is killed after the most of forceAfter', async () => {
  const controller = reader()
  const run = controller.start(
    (await serve({ limits: { forceAfter: [0, 50] } })).page().job('deaf'),
  )
  await until(() => controller.state.text)
  controller.cancel()
  expect((await run).status).toBe('cancelled')
})

test('with the default limits, a server with a small heap refuses each bomb and lives on', async () => {
  const { url } = await serveApart({ execArgv: ['--max-old-space-size=256'] })
  const many = (item, count) => `${item},`.repeat(count - 1) + item
  const bytes = `\n[[1],["ArrayBuffer","${'A'.repeat(4e6)}"]]`
  const bombs = [
    ['a billion holes', 'echo', '[[-7,1000000000]]'],
    ['a long array with names', 'echo', '[["null","length",1],4000000000]'],
    ['a billion laughs', 'note', `[${range(60).map((n) => `[${n + 1},${n + 1}]`)},0]`],
    ['one text many times', 'echo', `[[${many(1, 1e5)}],"${'x'.repeat(1e6)}"]`],
    ['empty objects', 'echo', `[${many('{}', 5e6)}]`],
    ['brackets', 'echo', '['.repeat(1e7)],
    ['depth', 'echo', `[${range(1e5).map((n) => `[${n + 1}]`)},0]`],
    ['a wide cycle', 'text', `[[${many(0, 2000)}]]`],
    ['digits', 'echo', `[["BigInt","${'9'.repeat(1e7)}"]]`],
    ['a Buffer of a length', 'echo', '[["Buffer",1],{"length":2},2000000000]'],
    ['a view of a length', 'echo', '[["Uint8Array",1],2000000000]'],
    ['a huge name', 'echo', '[["Error",1],[2,2],[-7,500000000]]'],
    [
      'one Blob many times',
      'echo',
      `[[${range(1e4).map((n) => n + 4)}],[2,3],0,"",${many('["Blob",1]', 1e4)}]${bytes}`,
    ],
  ]
  for (const [name, job, input] of bombs) {
    const response = await fetch(requestOf({ orders: [startOf('a', job, input)] }, 'ann', url))
    expect(await response.text(), name).toMatch(/LIMIT_EXCEEDED|INVALID_INPUT/)
  }
  const envelope = await fetch(
    new Request(requestOf({}, 'ann', url), { body: `[${many('{}', 5e6)}]` }),
  )
  expect(envelope.status).toBe(413)

  const server = pageAt(url)
  const endless = server.job('flood', { key: 'k' }).run({ count: Infinity, length: 1e5 })
  expect(await limitOf(endless)).toBe('chunkLog')
  expect((await rejection(server.job('text').run(range(300_000)))).code).toBe('INVALID_INPUT')
  const rows = range(60_000).map((id) => ({ id, name: `row ${id}`, price: id / 4 }))
  expect(await server.job('note').run(rows)).toEqual(rows)
})

test('memory counts an input at about its real size, and leaves room for a cancel', async () => {
  const { page, handler } = await serve({ limits: { memory: 1e6 } })
  expect(await page().job('echo').run(range(20_000))).toHaveLength(20_000)
  const cancels = (from) =>
    range(100).map((n) => ({ type: 'cancel', id: `${from + n}`, isEarly: true }))
  for (const from of range(6)) {
    expect((await handler(requestOf({ orders: cancels(100 * from) }))).status).toBe(200)
  }
})

test('body: a Blob that is too large is refused before it is read', async () => {
  const server = (await serve({ limits: { body: 4e6 } })).page()
  const unread = Object.assign(new Blob([new Uint8Array(3.5e6)]), {
    arrayBuffer: expect.unreachable,
  })
  expect(await limitOf(server.job('echo').run(unread))).toBe('body')
  expect((await server.job('echo').run(new Blob([new Uint8Array(2.9e6)]))).size).toBe(2.9e6)
})

test('a refused upload is taken in first, or a proxy would see a broken pipe', async () => {
  const { handler } = handlerOf({ limits: { body: 1e6 } })
  for (const [user, status] of [
    ['', 401],
    ['ann', 413],
  ]) {
    let left = 20
    const pull = (next) => (left-- ? next.enqueue(new Uint8Array(1e5)) : next.close())
    const request = new Request(requestOf({}, user), {
      body: new ReadableStream({ pull }),
      duplex: 'half',
    })
    expect([(await handler(request)).status, left]).toEqual([status, -1])
  }
})

test('text that takes two bytes a character counts for that', async () => {
  const server = (
    await serve({ limits: { memory: 1e6, decodedSize: 500_000, chunkLog: 1000 } })
  ).page()
  const keep = (key, text) => server.job('echo', { key }).run(text)
  expect(await limitOf(keep('a', 'ж'.repeat(300_000)))).toBe('decodedSize')
  expect(await limitOf(server.job('say', { key: 'a' }).run('ж'.repeat(600)))).toBe('chunkLog')
  await keep('a', 'ж'.repeat(200_000))
  expect(await limitOf(keep('b', 'ж'.repeat(200_000)))).toBe('memory')
  await keep('c', 'é'.repeat(200_000))
})

test("the watches of an owner's streams count together", async () => {
  const { handler } = handlerOf({ limits: { runs: 0 } })
  const watch = range(600).map((n) => [n, `id${n}`, 0])
  const responses = await Promise.all(['a', 'b'].map((page) => handler(requestOf({ page, watch }))))
  const receipts = await Promise.all(responses.map(({ body }) => body.getReader().read()))
  const hasStream = ({ value }) => !Buffer.from(value).includes('"stream":null')
  expect(receipts.map(hasStream)).toEqual([true, false])
})
