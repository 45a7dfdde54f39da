// What a remote run has beyond the contract suite.
import { parallel, transfer } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { connect } from '@meanwhile/remote'
import { serveJobs } from '@meanwhile/remote/server'
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { z } from 'zod'
import {
  collect,
  handlerOf,
  range,
  reader,
  rejection,
  serve,
  sleep,
  until,
} from './support/serve.js'

test('all runs of a page share one stream, and a page with none holds no request', async () => {
  const { server, page } = await serve()
  let open = 0
  server.on('request', (_, response) => (open++, response.on('close', () => open--)))
  const tick = page().job('holdAt')
  const readers = range(10).map(() => reader())
  const runs = []
  for (const each of readers) {
    runs.push(each.start(tick, 50))
    await until(() => each.percent === 50)
  }
  expect(open).toBe(1)
  for (const each of readers) each.cancel()
  expect(new Set((await Promise.all(runs)).map(({ status }) => status))).toEqual(
    new Set(['cancelled']),
  )
  await until(() => open === 0)
})

test('a quick run is one request', async () => {
  const { url } = await serve()
  let requests = 0
  const count = (...args) => (requests++, fetch(...args))
  const echo = connect(url, { headers: { user: 'ann' }, fetch: count }).job('echo')
  for (const n of range(20)) expect(await echo.run(n)).toBe(n)
  expect(requests).toBe(20)
})

test('a Node program stays for its run, and exits after it', async () => {
  const { url } = await serve()
  const program = `
    import { connect } from '@meanwhile/remote'
    const server = connect('${url}', { headers: { user: 'ann' } })
    console.log(await server.job('tick').run({ count: 40 }))`
  const options = { cwd: import.meta.dirname, timeout: 60_000 }
  const args = ['--input-type=module', '--eval', program]
  expect((await promisify(execFile)(process.execPath, args, options)).stdout).toContain('40')
})

test('Blobs keep their places among the chunks', async () => {
  const controller = reader()
  const { result } = await controller.start((await serve()).page().job('blobs'))
  const [blob, text, file] = controller.chunks
  expect([blob.size, text, file.name, await file.text()]).toEqual([1e6, 'after', 'a.txt', 'a'])
  expect([result.type, await result.text()]).toEqual(['text/plain', 'last'])
})

test('a start behind a Blob keeps its turn', async () => {
  const server = (await serve()).page()
  const note = server.job('note')
  await Promise.all([note.run(1), note.run(new Blob(['x'.repeat(1e6)])), note.run(3)])
  expect((await server.job('started').run()).map((mark) => mark.size ?? mark)).toEqual([1, 1e6, 3])
})

test('a view sends only its own bytes, and a marked buffer is copied', async () => {
  const { url } = await serve()
  const bodies = []
  const spy = (to, init) => (bodies.push(init.body), fetch(to, init))
  const echo = connect(url, { headers: { user: 'ann' }, fetch: spy }).job('echo')
  const whole = new Uint8Array(1e6).fill(7)
  expect((await echo.run(whole.subarray(8, 12))).buffer.byteLength).toBe(4)
  expect(bodies[0].length).toBeLessThan(500)
  expect([(await echo.run(transfer(whole))).length, whole.length]).toEqual([1e6, 1e6])
})

test('what cannot go over a network is named', async () => {
  const echo = (await serve()).page().job('echo')
  const detached = new ArrayBuffer(8)
  structuredClone(detached, { transfer: [detached] })
  for (const part of [new ReadableStream(), Promise.resolve(), new SharedArrayBuffer(1)]) {
    expect((await rejection(echo.run({ part }))).message).toMatch(/^input\.part cannot go/)
  }
  expect((await rejection(echo.run({ detached }))).code).toBe('NOT_CLONEABLE')
})

test('a slow consumer holds the job, and then gets every chunk', async () => {
  let done = 0
  const flood = (await serve()).page().job('flood')
  const onProgress = (state) => (done = state.done)
  const chunks = flood.stream({ count: 500, length: 20_000 }, { onProgress })
  await chunks.next()
  await until(() => done > 40)
  await sleep(400)
  // A megabyte, and the pool's own window.
  expect(done).toBeLessThan(51 + 20)
  expect((await collect(chunks)).map(Number)).toEqual(range(500).slice(1))
})

test('parallel counts partly done items, and a cancel keeps the finished', async () => {
  const controller = reader()
  const all = parallel((await serve()).page().job('holdAt'), { concurrency: 2 })
  const run = controller.start(all, [100, 50, 100, 30, 100])
  await until(() => controller.percent === 56)
  controller.cancel()
  expect(Object.keys((await run).result)).toEqual(['0', '2'])
})

test('a run without a key is cancelled by a detach, and when nobody watches it', async () => {
  const { pool, url, page } = await serve({ abandonAfter: 200 })
  const controller = reader()
  const run = controller.start(page().job('holdAt'), 1)
  await until(() => controller.percent)
  await sleep(400)
  expect(controller.state.status).toBe('running')
  controller.detach()
  expect((await run).status).toBe('cancelled')

  const gone = new AbortController()
  const closing = (to, init) => fetch(to, { ...init, signal: gone.signal })
  const closed = connect(url, { headers: { user: 'ann' }, fetch: closing, giveUpAfter: 0 })
  controller.start(closed.job('holdAt'), 1)
  await until(() => controller.percent)
  gone.abort()
  await until(() => pool.stats.cancelled === 2)
})

test('close refuses new runs, and waits until the active ones are delivered', async () => {
  const { handler, page, close } = await serve()
  const server = page()
  const controller = reader()
  const run = controller.start(server.job('tick'), { count: 60 })
  await until(() => controller.chunks.length)
  const closing = handler.close()
  expect((await rejection(server.job('echo').run())).code).toBe('POOL_CLOSED')
  await closing
  await sleep(20)
  close()
  expect([(await run).result, controller.chunks]).toEqual([60, range(60)])
})

test('close stops the runs that are left after cancelAfter', async () => {
  const { handler, page } = await serve()
  const controller = reader()
  const run = controller.start(page().job('tick', { key: 'k' }))
  await until(() => controller.chunks.length)
  await handler.close({ cancelAfter: 50 })
  expect((await run).error).toMatchObject({ code: 'RUN_LOST', message: /shut down/ })
})

test('bad options are named', () => {
  const { pool } = handlerOf()
  const good = { jobs: {}, authorize: () => 'ann' }
  const bad = {
    authorize: { authorize: undefined },
    jobs: { jobs: ['echo'] },
    'jobs.echo': { jobs: { echo: true } },
    errors: { errors: true },
    heartbeat: { heartbeat: 0 },
    abandonAfter: { abandonAfter: -1 },
    'limits.bodySize': { limits: { bodySize: 1 } },
    'limits.runs': { limits: { runs: NaN } },
    'limits.priority': { limits: { priority: 3 } },
    cors: { cors: true },
  }
  for (const [name, options] of Object.entries(bad)) {
    expect(() => serveJobs(pool, { ...good, ...options })).toThrow(`${name} must be`)
  }
  expect(() => serveJobs({}, good)).toThrow('pool must be')
  expect(() => connect()).toThrow('url must be')
  expect(() => connect('/', { header: {} })).toThrow('header must be')
  expect(() => connect('/').job('echo', { key: 5 })).toThrow('key must be')
})

test('on a pool, a job knows whose run it is doing, and its chunks wait for no save', async () => {
  const { page } = await serve({ jobs: { who: z.any() } })
  const chunks = []
  const options = { onChunk: (chunk) => chunks.push(chunk), onAsk: () => chunks.length }
  const [run, seen] = await page('ann').job('who', { key: 'k' }).run(undefined, options)
  expect([run, seen]).toEqual([{ id: expect.any(String), owner: 'ann', key: 'k', attempt: 1 }, 1])
})

test('a run that is paused before it arrives takes no step, however quick its thread is', async () => {
  /** The server stalls after each message, as on a busy machine. */
  function transport(file) {
    const threads = nodeThreads(file)
    function open(...args) {
      const thread = threads.open(...args)
      const send = thread.send.bind(thread)
      thread.send = (...message) => {
        send(...message)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
      }
      return thread
    }
    return { ...threads, open }
  }
  const { page, pool } = await serve({ transport })
  await pool.warm()
  const controller = reader()
  const ended = controller.start(page().job('tick'), { count: 3 })
  controller.pause()
  await until(() => controller.state.status === 'paused' || !controller.active)
  expect(controller.chunks).toEqual([])
  controller.resume()
  expect((await ended).result).toBe(3)
})
