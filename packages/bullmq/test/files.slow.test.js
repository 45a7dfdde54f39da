import { diskFiles } from '@meanwhile/remote/files'
import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import {
  byHand,
  fileCases,
  fileOf,
  get,
  linesOf,
  scratchFolder,
  sha,
} from '../../remote/test/support/file-cases.js'
import { startOf } from '../../remote/test/support/serve.js'
import { fleetOf, pageAt, reader, rejection, sleep, until } from './support/fleet.js'

async function serveFiles(options, { hasWorker = true } = {}) {
  const place = scratchFolder()
  const fleet = await fleetOf()
  const files = diskFiles(place.folder)
  if (hasWorker) fleet.worker({ files, pool: { runsPerThread: 2 } })
  return { ...(await fleet.web({ files, ...options })), ...place, fleet, files }
}

fileCases(serveFiles)

test('pieces and downloads may go to any server, and no byte goes to Redis', async () => {
  const { url, fleet, files } = await serveFiles()
  const urls = [url, (await fleet.web({ files })).url]
  let count = 0
  const balancer = (_, init) => fetch(urls[count++ % 2], init)
  const file = fileOf(2e7)
  const [given] = await pageAt('/', 'ann', { fetch: balancer }).job('give').run([file])
  for (const each of urls)
    expect(await sha(await (await get(each + given.url)).blob())).toBe(await sha(file))
  expect(
    Number(/total_net_input_bytes:(\d+)/.exec(await fleet.redis.info('stats'))[1]),
  ).toBeLessThan(1e6)
})

test.each(['SIGTERM', 'SIGKILL'])(
  'a run that is resumed after %s reads the same file',
  async (signal) => {
    const { page, fleet, folder, names } = await serveFiles({}, { hasWorker: false })
    const machine = await fleet.machine({ folder })
    const file = fileOf(2e5)
    const controller = reader()
    const ended = controller.start(page().job('digestSaving'), file)
    await until(() => controller.state.text)
    machine.signal(signal)
    await fleet.machine({ folder })
    const sum = (await file.bytes()).reduce((all, byte) => all + byte, 0)
    expect((await ended).result).toEqual({ from: 1e5, sum })
    await expect.poll(names).toEqual([])
  },
)

test.each(['SIGTERM', 'SIGKILL'])(
  'a download that saves as it goes is whole after %s',
  async (signal) => {
    const { page, fleet, folder } = await serveFiles({}, { hasWorker: false })
    const machine = await fleet.machine({ folder })
    const controller = reader()
    const ended = controller.start(page().job('linesSaving'))
    await until(() => controller.state.text)
    machine.signal(signal)
    await fleet.machine({ folder })
    const { url, size } = (await ended).result
    expect([size, (await (await get(url)).text()) === linesOf(20)]).toEqual([20_000, true])
  },
)

test("a second attempt's download takes the place of the first's", async () => {
  const { page, names } = await serveFiles({ attempts: { lines: 2 }, limits: { files: 1.2e7 } })
  const { file } = await page().job('lines').run({ count: 10_000, throws: 9000 })
  expect((await (await get(file.url)).text()) === linesOf(10_000)).toBe(true)
  expect((await names()).filter((name) => name.includes('.1-'))).toEqual([])
})

test('a crash leaves no file: not the upload, nor half a download', async () => {
  const server = await serveFiles({ limits: { keepEnded: 500 } }, { hasWorker: false })
  const machine = await server.fleet.machine({ folder: server.folder })
  const controller = reader()
  const ended = controller.start(server.page().job('lines'), { beside: fileOf(1e5) })
  await until(async () => (await server.names()).length > 1)
  await machine.kill()
  expect((await ended).error.code).toBe('RUN_LOST')
  await expect.poll(server.names).toEqual([])
})

test("a waiting run's upload outlasts limits.upload and another queue's sweeps, and goes at its cancel", async () => {
  const limits = { upload: 500 }
  const { page, fleet, files, names } = await serveFiles({ limits }, { hasWorker: false })
  const other = await (await fleetOf({}, { name: 'other' })).web({ files, limits })
  const controller = reader()
  const ended = controller.start(page().job('digest'), { files: [fileOf(1e5)] })
  await fleet.counts({ prioritized: 1 })
  const waiting = await names()
  // These are younger, so by their end the sweeps have looked at the first too.
  await byHand(other.url).start('left', 1e5)
  await byHand((await fleet.web({ files, limits })).url).start('left', 1e5)
  await expect.poll(names).toEqual(waiting)
  controller.cancel()
  await ended
  await expect.poll(names).toEqual([])
})

/** A run with a download, and one that waits with its upload. */
async function production(options) {
  const server = await serveFiles(options, { hasWorker: false })
  const worker = server.fleet.worker({ files: server.files })
  const { file } = await server.page().job('lines').run({ count: 100 })
  await worker.close()
  reader().start(server.page().job('digest'), { files: [fileOf(1e5)] })
  await server.fleet.counts({ prioritized: 1, completed: 1 })
  async function age(days) {
    const date = new Date(Date.now() - days * 86_400_000)
    for (const name of await server.names()) utimesSync(join(server.folder, name), date, date)
  }
  return { ...server, file, age }
}

const SWEEPING = { upload: 500 }

test('a queue of the same name on another Redis neither removes these files nor counts them', async () => {
  const { files, names } = await production()
  const before = await names()
  const fleet = await fleetOf()
  fleet.worker({ files })
  const staging = await fleet.web({ files, limits: { ...SWEEPING, files: 1.5e5 } })
  await staging
    .page()
    .job('digest')
    .run({ files: [fileOf(1e5)] })
  // It is younger, so by its end the sweeps have looked at the others too.
  await byHand(staging.url).start('left', 1e4)
  await expect.poll(names).toEqual(before)
})

test("files that no deployment has claimed for a week go, and a live one's stay", async () => {
  const { fleet, files, names, file, age, handler } = await production()
  await age(8)
  const restarted = await fleet.web({ files, limits: SWEEPING })
  await until(async () => (await names()).filter((name) => name.includes('.kept.')).length === 2)
  const other = await fleetOf()
  const before = await names()
  await other.web({ files, limits: SWEEPING })
  await sleep(1000)
  expect([await names(), (await get(file.url)).status]).toEqual([before, 200])

  await Promise.all([handler.close(), restarted.handler.close()])
  await age(8)
  await other.web({ files, limits: SWEEPING })
  await expect.poll(names).toEqual([])
})

test('the files of a Redis that has lost its data go', async () => {
  const { fleet, names } = await production({ limits: SWEEPING })
  await sleep(1000)
  await fleet.redis.flushall()
  await expect.poll(names).toEqual([])
})

test("an upload that a server left when it stopped goes at another's sweep", async () => {
  const { url, handler, fleet, files, names } = await serveFiles()
  await byHand(url).start('left', 1e5)
  await handler.close()
  await fleet.web({ files, limits: SWEEPING })
  await expect.poll(names).toEqual([])
})

test('a download is kept for keepEnded only once its page has heard of it', async () => {
  const { url, fleet, page } = await serveFiles()
  await byHand(url).order(startOf('unread', 'lines', '[{"count":1},2]'))
  await page().job('lines').run({ count: 1 })
  await fleet.counts({ completed: 2 })
  async function minutesOf(key) {
    const { keptUntil } = JSON.parse(await fleet.redis.hget(key, 'state'))
    return Math.round((keptUntil - Date.now()) / 60_000)
  }
  const minutes = await Promise.all((await fleet.redis.keys('*:run:*')).map(minutesOf))
  expect(minutes.sort((a, b) => a - b)).toEqual([2, 60])
})

test('a worker with no store or another store fails the run with the cure', async () => {
  for (const [files, words] of [
    [undefined, 'files must be given to bullWorker'],
    [diskFiles(scratchFolder().folder), 'the same folder or bucket'],
  ]) {
    const { page, fleet } = await serveFiles({}, { hasWorker: false })
    const { failures } = fleet.worker({ files })
    await rejection(
      page()
        .job('digest')
        .run({ files: [fileOf(1e5)] }),
    )
    await expect.poll(() => failures[0]?.message).toContain(words)
  }
})

test('a download that its worker has put in another store is explained in the log', async () => {
  const { page, fleet, logged } = await serveFiles({}, { hasWorker: false })
  fleet.worker({ files: diskFiles(scratchFolder().folder) })
  const { file } = await page().job('lines').run({ count: 1 })
  expect((await get(file.url)).status).toBe(404)
  expect(logged[0].error.message).toContain('the same folder or bucket')
})

test('a direct caller, who has no server, is told so of a download', async () => {
  const { fleet } = await serveFiles()
  const error = await rejection(fleet.queue().job('lines').run({ count: 1 }))
  expect(error.message).toContain('A run of queue.job cannot have one')
})
