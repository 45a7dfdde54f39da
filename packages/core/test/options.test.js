// An option that nothing reads would be ignored in silence.
import { Controller, createPool, createThread, parallel } from '@meanwhile/core'
import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'
import { bindJob } from '@meanwhile/core/ui'
import { lasting, webWorkers } from '@meanwhile/core/web'
import { download, savePoint } from '@meanwhile/core/worker'
import { afterAll, expect, test } from 'vitest'
import { collect } from './contract/harness.js'
import { jobsUrl } from './run-script.js'

const transport = nodeThreads(jobsUrl)
const [thread, pool] = [createThread(transport), createPool(transport)]
afterAll(() => Promise.all([thread.close(), pool.close()]))
const echo = thread.job('echo')

const hookWith = (client) => bindJob({ job: () => echo, client: () => client, isLive: () => true })
async function started(options) {
  throw (await new Controller().start(echo, 1, options)).error
}

test.each([
  [/^key .* Give it to server\.job/, () => echo.run(1, { key: 'k' })],
  [/^key /, () => echo.run(1, { key: 'k', title: 'Paying' })],
  [/^key /, () => collect(echo.stream(1, { key: 'k' }))],
  [/^attempts .*queue\.job/, () => started({ attempts: 3 })],
  [/^transferList .* It takes .*signal/, () => echo.run(1, { transferList: [] })],
  [/^concurrency .* Give it to parallel/, () => parallel(echo).run([], { concurrency: 1 })],
  [/^signal .* Give it to run or start/, () => parallel(echo, { signal: AbortSignal.abort() })],
  [/^key .*thread\.job.*lasting/, () => thread.job('echo', { key: 'k' })],
  [/^timeout .* Give it to run or start/, () => pool.job('echo', { timeout: 1 })],
  [/^timeout /, () => pool.broadcast('echo', { timeout: 1 })],
  [/^size .* Give it to createPool/, () => createThread(transport, { size: 2 })],
  [/^maxThreads .* It takes size, /, () => createPool(transport, { maxThreads: 2 })],
  [
    /^memory .*recycle .* It takes runs, heapMb/,
    () => createPool(transport, { recycle: { memory: 2 } }),
  ],
  [/^size .* Give it to createPool/, () => nodeThreads(jobsUrl, { size: 2 })],
  [/^maxThreads /, () => nodeThreads(jobsUrl, { maxThreads: 2 })],
  [/^idleTimeout /, () => nodeProcesses(jobsUrl, { idleTimeout: 2 })],
  [/^type .* It takes probe/, () => webWorkers(() => {}, { type: 'module' })],
  [/^cancelAfter .* It takes force/, () => thread.close({ cancelAfter: 1 })],
  [/^cancelAfter /, () => pool.close({ cancelAfter: 1 })],
  [/^The options of close must be an object/, () => pool.close(true)],
  [/^force .*forceAfter/, () => new Controller().cancel({ force: true })],
  [/^onChunk /, () => new Controller().attach(echo, { onChunk() {} })],
  [/^onProgress .* Give it to run or start/, () => new Controller({ onProgress() {} })],
  [/^onSuccess .*completed/, () => new Controller({ onSuccess() {} })],
  [/^key .* Give it to server\.job/, () => hookWith({ key: 'k' }).start(1)],
  [/^title .* Give it to run or start/, () => lasting(echo, { key: 'k', title: 'A' })],
  [/^every .* It takes version/, () => savePoint({ running: true }, 0, { every: 1 })],
  [/^filename .* It takes name, type/, () => download(['a'], { filename: 'a.txt' })],
])('an option is refused with %s', async (words, call) => {
  await expect(async () => call()).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringMatching(words),
  })
  expect(await Promise.all([echo.run(1), pool.job('echo').run(2)])).toEqual([1, 2])
})

test('what is no set of options passes: an event, a signal, an index, and a client with state', async () => {
  const controller = new Controller({ rows: [], chunk() {} })
  controller.cancel(new Event('click'))
  controller.cancel({ detail: 'of a component' })
  const [job] = ['echo'].map(thread.job)
  expect((await controller.start(job, 1, { key: undefined })).result).toBe(1)
  await createThread(transport).close('SIGTERM')
  await createPool(nodeProcesses(jobsUrl, { timeout: 1e6 })).close(new Event('pagehide'))
})
