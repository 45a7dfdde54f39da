// What must hold of files with each store, on a pool and on a queue.
import { activeRuns } from '@meanwhile/remote/server'
import { createHash, randomBytes } from 'node:crypto'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { collect, reader, rejection, requestOf, sleep, startOf, until } from './serve.js'

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'meanwhile-files-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const entries = () => readdirSync(folder, { recursive: true })
  /** The paths of its files, and of any folder that is left empty. */
  async function names() {
    // A folder may go while it is being read.
    const paths = await Promise.resolve().then(entries).catch(names)
    return paths.filter((path) => !paths.some((other) => other.startsWith(`${path}/`)))
  }
  return { folder, names }
}

export const fileOf = (size, name = 'a.bin') => new File([randomBytes(size)], name, { type: 'a/b' })
export const sha = async (blob) =>
  createHash('sha256')
    .update(await blob.bytes())
    .digest('hex')
export const linesOf = (count) =>
  Array.from({ length: count }, (_, n) => `${n}`.padEnd(999) + '\n').join('')
export const get = (url, headers, method) =>
  fetch(url, { method, headers: { user: 'ann', ...headers } })

export const isPiece = ({ body }) => body instanceof Blob

/** A `fetch` that holds each piece after the first, until `release` is called. */
export function holdingPieces() {
  let release
  const released = new Promise((resolve) => (release = resolve))
  onTestFinished(release)
  const held = { release, count: 0 }
  held.fetch = async (url, init) => {
    if (isPiece(init) && held.count++) await released
    return fetch(url, init)
  }
  return held
}

/** Speaks the wire by hand. Each gives the reply to its one order. */
export function byHand(url, user = 'ann') {
  const replyOf = async (response) => JSON.parse((await response.text()).slice(5)).replies[0]
  const order = (each) => fetch(requestOf({ orders: [each] }, user, url)).then(replyOf)
  const input = (size) => `[{"files":1},[2],["Blob",3],[4,5],0,""]\n[[1],${size}]`
  return {
    order,
    start: (id, size) => order(startOf(id, 'digest', input(size))),
    async piece(id, at, size, bytes) {
      const head = await requestOf({ orders: [{ type: 'piece', id, at, size }] }).text()
      const headers = { 'content-type': 'application/octet-stream', user }
      const body = new Blob([head, '\n', bytes])
      return replyOf(await fetch(url, { method: 'POST', headers, body }))
    },
  }
}

/** @param serve Takes the options of `serveJobs`, and also gives `names`, which lists the store. */
export function fileCases(serve) {
  const emptied = ({ names }) => expect.poll(names).toEqual([])

  test('the files of an input arrive whole, past the limit of a request, and go at the end', async () => {
    const server = await serve({ limits: { body: 1e6, decodedSize: 1e5, memory: 1e5 } })
    const [large, empty, blob] = [fileOf(5e6, 'é\n../x'), fileOf(0), new Blob(['abc'])]
    const files = [empty, large, blob, large]
    const controller = reader()
    const states = []
    controller.subscribe((state) => states.push(state))
    const { result, waiting } = await controller.start(server.page().job('digest'), { files })
    const told = async (file) => {
      const { name, type, size } = file
      return { name, type, size, isFile: file !== blob, digest: await sha(file) }
    }
    expect(result).toEqual(await Promise.all(files.map(told)))
    // On a busy machine it may also wait its turn, while the thread starts.
    const uploading = states.filter(({ waiting }) => waiting && waiting.for !== 'turn')
    const percents = uploading.map((state) => state.waiting.percent)
    expect(percents).toEqual(percents.toSorted((a, b) => a - b))
    expect([percents[0], percents.at(-1), percents.length > 5]).toEqual([0, 100, true])
    expect([...new Set(uploading.map(({ status }) => status)), waiting]).toEqual([
      'starting',
      undefined,
    ])
    await emptied(server)
    expect(server.logged).toEqual([])
  })

  test('the schema sees name, type and size before a byte is stored', async () => {
    const digest = z.object({ files: z.array(z.file().max(1e6).mime('a/b')) })
    const server = await serve({ jobs: { digest } })
    const held = holdingPieces()
    const job = server.page('ann', { fetch: held.fetch }).job('digest')
    for (const file of [fileOf(1e6 + 1), new File([randomBytes(1e5)], 'a', { type: 'c/d' })]) {
      expect(await rejection(job.run({ files: [file] }))).toMatchObject({ code: 'INVALID_INPUT' })
    }
    expect([held.count, await server.names()]).toEqual([0, []])
    held.release()
    expect(await job.run({ files: [fileOf(1e6)] })).toHaveLength(1)
  })

  test('an upload goes on after lost requests and lost replies', async () => {
    const server = await serve()
    let count = 0
    let sent = 0
    async function flaky(url, init) {
      if (!isPiece(init)) return fetch(url, init)
      const fault = count++ % 4
      if (fault === 1) throw new TypeError('fetch failed')
      sent += init.body.size
      const response = await fetch(url, init)
      if (fault !== 3) return response
      await response.text()
      throw new TypeError('fetch failed')
    }
    const file = fileOf(3e6)
    const [{ digest }] = await server
      .page('ann', { fetch: flaky })
      .job('digest')
      .run({ files: [file] })
    expect([digest, count > 4, sent < 3.5e6]).toEqual([await sha(file), true, true])
  })

  test('a cancel is heard during an upload, which holds up no other run and leaves nothing', async () => {
    const server = await serve()
    let pieces = 0
    const controller = reader()
    let other
    async function slowly(url, init) {
      if (isPiece(init) && ++pieces === 2)
        other = page
          .job('echo')
          .run(1)
          .then(() => controller.cancel())
      // Only the first kilobytes are asked for at a time, so the upload is far from done.
      if (isPiece(init)) await new Promise((resolve) => setTimeout(resolve, 700))
      return fetch(url, init)
    }
    const page = server.page('ann', { fetch: slowly })
    const { status } = await controller.start(page.job('digest'), { files: [fileOf(2e7)] })
    await other
    expect([status, pieces < 10]).toEqual(['cancelled', true])
    await emptied(server)
  })

  test("a page's close during an upload leaves nothing", async () => {
    const server = await serve()
    const page = server.page('ann', { fetch: holdingPieces().fetch })
    const controller = reader()
    const ended = controller.start(page.job('digest', { key: 'k' }), { files: [fileOf(1e6)] })
    await until(() => controller.state.waiting?.for === 'upload')
    await page.close()
    expect((await ended).error.code).toBe('POOL_CLOSED')
    await emptied(server)
  })

  test('a wrong size, a missing piece or a piece that differs ends the upload, and a mere copy does not', async () => {
    const server = await serve()
    const ann = byHand(server.url)
    const bytes = randomBytes(20_000)
    const faults = {
      'lacks its bytes from 20000 to 40000': [40_000, 60_000, bytes],
      'is over its 60000 bytes': [20_000, 60_000, randomBytes(40_001)],
      'its size is wrong': [20_000, 70_000, bytes],
      'came twice, with other bytes': [0, 60_000, randomBytes(20_000)],
      'Only the last piece': [20_000, 60_000, randomBytes(1)],
    }
    for (const [at, [words, piece]] of Object.entries(faults).entries()) {
      const id = `run${at}`
      expect(await ann.start(id, 60_000)).toBe(0)
      expect(await ann.piece(id, 0, 60_000, bytes)).toBe(20_000)
      expect(await ann.piece(id, 0, 60_000, bytes)).toBe(20_000)
      // It does not start before all is there.
      expect(await ann.start(id, 60_000)).toBe(20_000)
      expect(await ann.piece(id, ...piece)).toContain(words)
      await emptied(server)
    }
  })

  test("nobody fills or reads another's upload, and each piece is authorized", async () => {
    const server = await serve()
    const [ann, bob] = [byHand(server.url), byHand(server.url, 'bob')]
    const bytes = randomBytes(20_000)
    await ann.start('a', 40_000)
    await ann.piece('a', 0, 40_000, bytes)
    expect(await bob.piece('a', 20_000, 40_000, bytes)).toContain('does not have this upload')
    expect(await bob.start('a', 40_000)).toBe(0)
    await bob.order({ type: 'forget', id: 'a' })
    const headers = { 'content-type': 'application/octet-stream' }
    expect((await fetch(server.url, { method: 'POST', headers, body: bytes })).status).toBe(401)
    expect(await ann.start('a', 40_000)).toBe(20_000)
  })

  test('an input cannot pass for a stored file or a download', async () => {
    const server = await serve()
    const page = server.page()
    const { file } = await page.job('lines').run({ count: 1 })
    const name = new URL(file.url).searchParams.get('download')
    const forged = [
      { ...file, url: name },
      { seal: '', start: 0, size: 1, type: '' },
      '/etc/passwd',
    ]
    expect(await page.job('echo').run(forged)).toEqual(forged)
    const sealed = { seal: undefined, start: 0, size: 1, type: '' }
    const error = await rejection(page.job('digest').run({ files: [fileOf(20_000), sealed] }))
    expect(error.code).toBe('JOB_FAILED')
    const sizes = ['[[1],-1]', '[[1],1.5]', '[[1],"1"]', '[[-7,4000000000,0,1],5]', '[{"0":1},5]']
    for (const line of sizes) {
      const input = `[["Blob",1],[2,3],0,""]\n${line}`
      expect(await byHand(server.url).order(startOf('x', 'echo', input))).toContain(
        'cannot be decoded',
      )
    }
  })

  test('an abandoned upload counts against its owner until it expires', async () => {
    const server = await serve({ limits: { files: 1e6, upload: 3000 } })
    const run = (user, size) =>
      server
        .page(user)
        .job('digest')
        .run({ files: [fileOf(size)] })
    expect((await rejection(run('ann', 1e6 + 1))).message).toMatch(
      /^Files may have .*limits\.files/,
    )
    await byHand(server.url).start('left', 600_000)
    expect(await rejection(run('ann', 600_000))).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('limits.files'),
    })
    await run('bob', 600_000)
    await emptied(server)
    await run('ann', 600_000)
  })

  test('a key that is taken refuses a start before its upload, and the first run can be cancelled', async () => {
    const server = await serve()
    const job = (options) => server.page('ann', options).job('digest', { key: 'k' })
    const first = reader()
    const ended = first.start(job(), { files: [fileOf(1e5)], holds: true })
    await until(() => first.state.text)
    const held = holdingPieces()
    const error = await rejection(job({ fetch: held.fetch }).run({ files: [fileOf(1e5)] }))
    expect([error.code, held.count]).toEqual(['ALREADY_RUNNING', 0])
    await (await activeRuns(server.handler, 'ann'))[0].cancel()
    expect(await ended).toMatchObject({ status: 'cancelled', result: [{ size: 1e5 }] })
    await emptied(server)
  })

  test('a download is an attachment for its owner alone, with ranges', async () => {
    const server = await serve()
    const name = '../é "x"\r\nSet-Cookie: a=b\ud800.html'
    const { file } = await server
      .page()
      .job('lines')
      .run({ count: 10_000, name, type: 'text/html' })
    expect(file).toEqual({
      name,
      type: 'text/html',
      size: 1e7,
      url: expect.stringContaining(server.url),
    })
    const whole = linesOf(10_000)
    const response = await get(file.url)
    expect((await response.text()) === whole).toBe(true)
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-disposition': `attachment; filename="..__ _x___Set-Cookie_ a_b_.html"; filename*=UTF-8''.._%C3%A9%20%22x%22__Set-Cookie%3A%20a%3Db%EF%BF%BD.html`,
      'content-security-policy': "default-src 'none'; sandbox",
      'x-content-type-options': 'nosniff',
      'content-length': '10000000',
    })
    async function ranged(range, headers) {
      const answer = await get(file.url, { range: `bytes=${range}`, ...headers })
      return [
        answer.status,
        answer.headers.get('content-range'),
        (await answer.text()).slice(0, 5000),
      ]
    }
    expect(await ranged('8387000-8390000')).toEqual([
      206,
      'bytes 8387000-8390000/10000000',
      whole.slice(8387000, 8390001),
    ])
    expect(await ranged('-3')).toEqual([206, 'bytes 9999997-9999999/10000000', '  \n'])
    expect((await ranged('9999999-99999999999'))[1]).toBe('bytes 9999999-9999999/10000000')
    expect(await ranged('10000000-')).toEqual([416, 'bytes */10000000', ''])
    expect((await ranged('5-', { 'if-range': response.headers.get('etag') }))[0]).toBe(206)
    expect((await ranged('5-', { 'if-range': '"other"' }))[0]).toBe(200)
    expect((await ranged('0-1,5-6'))[0]).toBe(200)
    expect((await ranged('-99999999'))[1]).toBe('bytes 0-9999999/10000000')
    const head = await get(file.url, { range: 'bytes=0-1' }, 'HEAD')
    expect([head.status, head.headers.get('content-length')]).toEqual([200, '10000000'])
    const etag = head.headers.get('etag')
    expect((await ranged('0-1', { 'if-none-match': `"other", W/${etag}` }))[0]).toBe(304)
    expect((await ranged('0-1', { 'if-none-match': '"other"' }))[0]).toBe(206)
    expect((await ranged('0-1', { 'if-match': '"other"' }))[0]).toBe(412)
    expect((await ranged('0-1', { 'if-match': `"other", ${etag}` }))[0]).toBe(206)

    const statusOf = async (...args) => (await get(...args)).status
    expect(await statusOf(file.url, { user: 'bob' })).toBe(404)
    expect(await statusOf(file.url, { user: '' })).toBe(401)
    for (const other of ['upload', '../../etc/passwd', '']) {
      expect(await statusOf(file.url.replace(/download=.*/, `download=${other}`))).toBe(404)
    }
  })

  test('an uploaded file, an empty one and a small one can be downloads', async () => {
    const server = await serve()
    const files = [fileOf(2.5e6, 'large.bin'), fileOf(0), new Blob(['abc'], { type: 'no "type"' })]
    const given = await server.page().job('give').run(files)
    expect(given.map(({ name, type }) => [name, type])).toEqual([
      ['large.bin', 'a/b'],
      ['a.bin', 'a/b'],
      ['download', 'application/octet-stream'],
    ])
    for (const [at, { url }] of given.entries()) {
      expect(await sha(await (await get(url)).blob())).toBe(await sha(files[at]))
    }
  })

  test('a download goes when its run does: after keepEnded, or at a reset', async () => {
    const brief = await serve({ limits: { keepEnded: 300 } })
    const { file } = await brief.page().job('lines').run({ count: 10 })
    await emptied(brief)
    expect((await get(file.url)).status).toBe(404)

    const server = await serve()
    await reader().start(server.page().job('lines', { key: 'k' }), { count: 10 })
    const later = reader()
    const { result } = await later.attach(server.page().job('lines', { key: 'k' }))
    expect(await (await get(result.file.url)).text()).toBe(linesOf(10))
    later.reset()
    await emptied(server)
  })

  test.each(['a reset', 'its expiry', 'the next run'])(
    'a download that has begun outlasts %s, and goes after that',
    async (cause) => {
      const limits = { files: 3e7, keepEnded: cause === 'its expiry' ? 1000 : 60_000 }
      const server = await serve({ limits })
      const job = server.page().job('lines', { key: 'k' })
      const controller = reader()
      const { file } = (await controller.start(job, { count: 20_000 })).result
      const begun = await server.handler(new Request(file.url, { headers: { user: 'ann' } }))
      if (cause === 'a reset') controller.reset()
      if (cause === 'the next run') await rejection(job.run({ count: 20_000 }))
      await sleep(cause === 'its expiry' ? 3000 : 500)
      expect((await begun.text()) === linesOf(20_000)).toBe(true)
      await emptied(server)
    },
  )

  test('a close waits for a download that is being read, and does not cut one that stands still', async () => {
    const server = await serve({ heartbeat: 200 })
    const { file } = await server.page().job('lines').run({ count: 10_000 })
    const begin = () => server.handler(new Request(file.url, { headers: { user: 'ann' } }))
    const [moving, still] = [await begin(), await begin()]
    let isClosed = false
    const closed = server.handler.close().then(() => (isClosed = true))
    let size = 0
    for await (const { length } of moving.body) {
      size += length
      if (size < 8e6) expect([await sleep(30), isClosed]).toEqual([undefined, false])
    }
    await closed
    expect([size, (await still.bytes()).length]).toEqual([1e7, 1e7])
  })

  test('a download that nobody can fetch is not kept', async () => {
    const server = await serve()
    await collect(server.page().job('lines').stream({ count: 10 }))
    await emptied(server)
  })

  test('a download that is cancelled, fails or is too large leaves nothing', async () => {
    const server = await serve({ limits: { files: 2e7 } })
    const job = server.page().job('lines')
    expect((await rejection(job.run({ count: 15_000, throws: 10_000 }))).code).toBe('JOB_FAILED')
    await emptied(server)
    expect(await rejection(job.run({}))).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('limits.files'),
    })
    await emptied(server)

    const roomy = await serve()
    const controller = reader()
    const ended = controller.start(roomy.page().job('lines'), {})
    await until(() => controller.state.done > 10_000)
    controller.cancel()
    expect(await ended).toMatchObject({ status: 'cancelled', result: undefined })
    await emptied(roomy)
  })

  test('the download of a run that was replaced makes room for the next', async () => {
    const server = await serve({ limits: { files: 1.5e6 } })
    const job = server.page().job('lines', { key: 'k' })
    const first = await job.run({ count: 1000 })
    const second = await job.run({ count: 1000 })
    expect([(await get(first.file.url)).status, (await get(second.file.url)).status]).toEqual([
      404, 200,
    ])
  })
}
