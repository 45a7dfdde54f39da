import { parallel } from '@meanwhile/core'
import { nodeProcesses } from '@meanwhile/core/node'
import { jobStatusAttributes } from '@meanwhile/core/ui'
import { watchRuns } from '@meanwhile/remote'
import { diskFiles } from '@meanwhile/remote/files'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import {
  existsSync,
  openAsBlob,
  promises,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { dirname, join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { listFrom } from '../../../test-support/list.js'
import { byHand, fileCases, fileOf, get, holdingPieces, isPiece } from './support/file-cases.js'
import { scratchFolder, sha } from './support/file-cases.js'
import {
  collect,
  handlerOf,
  pageAt,
  range,
  reader,
  rejection,
  serve,
  sleep,
  startOf,
  until,
} from './support/serve.js'

async function serveFiles(options, place = scratchFolder()) {
  return { ...(await serve({ files: diskFiles(place.folder), ...options })), ...place }
}

fileCases(serveFiles)

test('a File from the store reads as a real one does', async () => {
  const file = new File(['é'.repeat(9) + 'abc'.repeat(9000)], 'a.txt', {
    type: 'Text/Plain',
    lastModified: 5,
  })
  const [stored, real] = [await serveFiles(), await serve()].map((server) =>
    server.page().job('read').run({ file }),
  )
  expect(await stored).toEqual(await real)
  expect((await real).form).toBe(await file.text())
})

test('what only a real File can do fails with its cure, and never gives an empty one', async () => {
  const { page } = await serveFiles({ errors: 'whole' })
  const errorOf = (way) =>
    rejection(
      page()
        .job('read')
        .run({ file: fileOf(20_000), way }),
    )
  expect((await errorOf('return')).message).toMatch(/^result\.file .*send download\(file\)/)
  expect((await errorOf('wrap')).message).toMatch(/read with stream\(\)/)
})

test('an IWorker gets its other fields back, and keeps its files', async () => {
  const { page } = await serveFiles()
  const files = [fileOf(20_000)]
  const worker = Object.assign(Object.create({ initialize() {}, start() {} }), { files })
  await page().job('Summer').run(worker)
  expect(worker.files).toBe(files)
  expect(worker.digest).toBe(await sha(files[0]))
})

test('a schema that reads a file is told why it cannot, and one that drops it costs no upload', async () => {
  const jobs = { read: z.file().refine((file) => file.text()), echo: z.object({ n: z.number() }) }
  const { page, logged } = await serveFiles({ jobs })
  const held = holdingPieces()
  await rejection(page('ann', { fetch: held.fetch }).job('read').run(fileOf(20_000)))
  expect(logged[0].error.message).toContain('A schema sees only its name, type and size')
  expect(
    await page('ann', { fetch: held.fetch })
      .job('echo')
      .run({ n: 1, file: fileOf(1e6) }),
  ).toEqual({ n: 1 })
  expect(held.count).toBe(0)
})

test.each([
  ['answers 413', 1_048_576, () => new Response('<h1>Too large</h1>', { status: 413 })],
  ['answers 413 early', 100_000, () => new Response('<h1>Too large</h1>', { status: 413 })],
  ['hangs up', 524_288, () => Promise.reject(new TypeError('fetch failed'))],
])('pieces shrink to fit a gateway that %s', async (_, most, refuse) => {
  const { page } = await serveFiles()
  let refusals = 0
  const gateway = (url, init) => (init.body.size > most ? (refusals++, refuse()) : fetch(url, init))
  const file = fileOf(most * 20)
  const [{ digest }] = await page('ann', { fetch: gateway })
    .job('digest')
    .run({ files: [file] })
  expect([digest, refusals > 0, refusals < 12]).toEqual([await sha(file), true, true])
})

test('a gateway that takes no piece at all fails the run', async () => {
  const { page } = await serveFiles()
  const gateway = (url, init) =>
    isPiece(init) ? new Response('', { status: 413 }) : fetch(url, init)
  const run = page('ann', { fetch: gateway })
    .job('digest')
    .run({ files: [fileOf(1e6)] })
  expect((await rejection(run)).code).toBe('LIMIT_EXCEEDED')
})

test('an upload waits through an expired login, and never goes on as somebody else', async () => {
  const { page, names } = await serveFiles()
  const users = ['ann', 'ann', 'ann', '', 'bob', 'bob']
  const headers = () => ({ user: users.shift() ?? 'ann' })
  const file = fileOf(2e6)
  const controller = reader()
  const ended = controller.start(page('', { headers }).job('digest'), {
    files: [file],
    holds: true,
  })
  await until(() => controller.state.text || !controller.active)
  expect([users, (await names()).filter((name) => name.includes('upload'))]).toEqual([
    [],
    [expect.any(String)],
  ])
  controller.cancel()
  expect((await ended).result[0].digest).toBe(await sha(file))
})

test.runIf(existsSync('/dev/full'))(
  'a full disk fails an upload clearly, and leaves nothing',
  async () => {
    const { page, folder, names, logged } = await serveFiles()
    async function filling(url, init) {
      for (const name of isPiece(init) ? await names() : []) {
        rmSync(join(folder, name))
        symlinkSync('/dev/full', join(folder, name))
      }
      return fetch(url, init)
    }
    const error = await rejection(
      page('ann', { fetch: filling })
        .job('digest')
        .run({ files: [fileOf(1e5)] }),
    )
    expect([error.code, error.reason, error.message]).toEqual([
      'STORAGE_FAILED',
      'storageFull',
      expect.not.stringContaining(folder),
    ])
    expect([logged[0].error.message, await names()]).toEqual([
      expect.stringContaining('is full'),
      [],
    ])
  },
)

test('a folder that cannot be made fails uploads and downloads clearly', async () => {
  const { folder } = scratchFolder()
  writeFileSync(join(folder, 'taken'), '')
  const { page, logged } = await serve({ files: diskFiles(join(folder, 'taken/files')) })
  const runs = [
    page()
      .job('digest')
      .run({ files: [fileOf(1e5)] }),
    page().job('lines').run({ count: 1 }),
  ]
  for (const error of await Promise.all(runs.map(rejection)))
    expect(error.code).toBe('STORAGE_FAILED')
  expect(logged[0].error.message).toContain('ENOTDIR')
})

test("a crashed server's files go, and those of a live server and of others stay", async () => {
  const place = scratchFolder()
  const limits = { upload: 60_000, keepEnded: 500 }
  writeFileSync(join(place.folder, 'notes.txt'), '')
  const live = await serveFiles({ limits }, place)
  const holding = reader()
  holding.start(live.page().job('digest'), { files: [fileOf(1e5)], holds: true })
  await until(() => holding.state.text)
  const [kept] = (await place.names()).filter((name) => name.includes('upload'))

  const options = JSON.stringify({ folder: place.folder, limits })
  const child = fork(new URL('support/server-process.js', import.meta.url), ['0', options])
  onTestFinished(() => void child.kill())
  const [{ url }] = await once(child, 'message')
  await byHand(url).start('left', 1e6)
  child.kill('SIGKILL')
  await serveFiles({ limits }, place)
  const others = async () => (await place.names()).filter((name) => !name.endsWith('.alive')).sort()
  expect(await others()).toHaveLength(3)
  await expect.poll(others).toEqual([kept, 'notes.txt'])
  await live.handler.close({ cancelAfter: 0 })
  await expect.poll(place.names).toEqual(['notes.txt'])
})

test("a download's address is the page's own for the handler", async () => {
  const { url } = await serveFiles()
  const proxied = (_, init) => fetch(url, init)
  const page = pageAt('/behind/proxy?app=1#top', 'ann', { fetch: proxied })
  const { file } = await page.job('lines').run({ count: 1 })
  expect(file.url).toMatch(/^\/behind\/proxy\?app=1&run=[\w-]+&download=[\w-]+$/)
  expect((await get(url + file.url)).status).toBe(200)
})

test('without files, a download fails with its cure, and GET and pieces are refused as before', async () => {
  const { page, url, logged } = await serve()
  await rejection(page().job('lines').run({ count: 1 }))
  expect(logged[0].error.message).toMatch(/^files must be given to serveJobs/)
  expect((await get(`${url}?run=a&download=b`)).status).toBe(405)
  expect((await get(url, { 'content-type': 'application/octet-stream' }, 'POST')).status).toBe(415)
  expect(await byHand(url).start('a', 1e6)).toContain('cannot be decoded')
})

test('a file that changes during its upload fails the run at once, and leaves nothing', async () => {
  const { page, names } = await serveFiles()
  const path = join(scratchFolder().folder, 'a')
  writeFileSync(path, Buffer.alloc(1e6))
  const files = [await openAsBlob(path)]
  async function saving(url, init) {
    if (isPiece(init)) writeFileSync(path, 'saved again')
    return fetch(url, init)
  }
  const run = page('ann', { fetch: saving }).job('digest').run({ files })
  expect((await rejection(run)).name).toBe('NotReadableError')
  await expect.poll(names).toEqual([])
})

test('a user is told that a file is too large, whichever limit says so', async () => {
  const servers = [
    await serveFiles({ jobs: { echo: z.file().max(1e5) } }),
    await serveFiles({ limits: { files: 1e5 } }),
    await serve({ limits: { body: 1e5 } }),
  ]
  for (const { page } of servers) {
    const state = await reader().start(page().job('echo'), fileOf(2e5))
    expect(jobStatusAttributes({ state }).parts[0].text).toContain('The file is too large.')
  }
  const { page } = servers[1]
  const list = listFrom((listener) => watchRuns(page(), listener))
  const state = await reader().start(page().job('lines'), { count: 200 }, { title: 'Export' })
  for (const { error } of [state, (await list.reaches('Export', 'failed')).state]) {
    expect(error.reason).toBe('fileTooLarge')
  }
})

test('files serve the items of parallel, a stream, and a job in a child process', async () => {
  const { page, names } = await serveFiles({ transport: nodeProcesses })
  const files = range(5).map(() => fileOf(1.5e6))
  const given = await parallel(page().job('give')).run(files.map((file) => [file]))
  for (const [at, [{ url }]] of given.entries()) {
    expect(await sha(await (await get(url)).blob())).toBe(await sha(files[at]))
  }
  const waits = []
  const onProgress = ({ waiting }) => waits.push(waiting?.percent)
  const sizes = await collect(page().job('sizes').stream(files[0], { onProgress }))
  expect([sizes, waits.includes(100)]).toEqual([[2 ** 20, 1.5e6 - 2 ** 20], true])
  await expect
    .poll(async () => (await names()).filter((name) => name.includes('upload')))
    .toEqual([])
})

test("the download of a page that has gone is not kept, unless the run is in its owner's list", async () => {
  const { url, names } = await serveFiles({ abandonAfter: 1000 })
  const start = (id, title) => byHand(url).order(startOf(id, 'lines', '[{"count":1},2]', { title }))
  await Promise.all([start('unlisted'), start('listed', 'Export')])
  const count = async () => (await names()).filter((name) => name.endsWith('.2000')).length
  await expect.poll(count).toBe(2)
  await expect.poll(count).toBe(1)
  await sleep(300)
  expect(await count()).toBe(1)
})

test('a failed export holds none of its bytes', async () => {
  setFlagsFromString('--expose-gc')
  const held = () => (runInNewContext('gc')(), process.memoryUsage().arrayBuffers)
  const { page } = await serveFiles()
  const before = held()
  for (const key of 'abcdefgh') {
    await rejection(page().job('lines', { key }).run({ count: 8000, throws: 7000 }))
  }
  await expect.poll(() => held() - before, { timeout: 10_000 }).toBeLessThan(2e7)
})

test.each([
  ['many owners', (n) => `user ${n}`],
  ['one owner', () => 'ann'],
])('the exports of %s each cost about the same, however many there are', async (_, userOf) => {
  const { page } = await serveFiles()
  const readdir = vi.spyOn(promises, 'readdir')
  syncBuiltinESMExports()
  onTestFinished(() => (readdir.mockRestore(), syncBuiltinESMExports()))
  const run = (n) => page(userOf(n)).job('lines').run({ count: 1 })
  for (let n = 0; n < 300; n += 10) await Promise.all(range(10).map((m) => run(n + m)))
  const names = readdir.mock.settledResults.reduce(
    (sum, { value }) => sum + (value?.length ?? 0),
    0,
  )
  expect([names > 300, names < 300 * 100]).toEqual([true, true])
})

test('the group may write to the folders and files, and others may not read them', async () => {
  const folder = join(scratchFolder().folder, 'files')
  const { page } = await serve({ files: diskFiles(folder) })
  await page().job('lines').run({ count: 1 })
  const [, file] = await promises.readdir(folder, { recursive: true })
  const modes = ['', dirname(file), file].map((path) => statSync(join(folder, path)).mode & 0o777)
  expect(modes).toEqual([0o770, 0o770, 0o660])
})

test('a wrong store is refused at once', () => {
  expect(() => handlerOf({ files: 'data' })).toThrow('diskFiles(folder)')
  expect(() => diskFiles()).toThrow('folder must be')
})
