// The list of a page's own runs.
import { Controller, createPool, createThread, parallel } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { watchRuns } from '@meanwhile/core/runs'
import { trayRowAttributes } from '@meanwhile/core/ui'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listFrom } from '../../../test-support/list.js'
import { collect, range, rejection, sleep, until } from './contract/harness.js'

const WORKER = new URL('../../remote/test/support/worker.js', import.meta.url)

/** Runs outlast a test, so each dismisses its own. */
function setUp(create = createThread, options) {
  const threads = create(nodeThreads(WORKER), options)
  const list = listFrom(watchRuns)
  onTestFinished(async () => {
    await threads.close({ force: true })
    await until(() => !list.runs.map((run) => run.dismiss()).length)
  })
  function hold(title, runOptions) {
    const controller = new Controller()
    const ended = controller.start(threads.job('tick'), { count: 1e4 }, { title, ...runOptions })
    return Object.assign(controller, { ended })
  }
  return { job: threads.job, list, hold }
}

test('a run with a title is listed once, however it is started, and gives what it gave without', async () => {
  const { job, list } = setUp()
  const onAsk = (question) => `${question}!`
  expect(await job('echo').run('untitled', { title: '' })).toBe('untitled')
  expect(await job('ask').run('a', { title: 'run', onAsk })).toBe('a!')
  expect(await collect(job('tick').stream({ count: 3 }, { title: 'stream' }))).toEqual(range(3))
  expect(await parallel(job('echo')).run(range(3), { title: 'parallel' })).toEqual(range(3))
  expect((await new Controller().start(job('echo'), 4, { title: 'start' })).result).toBe(4)
  await list.reaches('start', 'completed')
  expect(list.runs.map(({ title, job, state }) => [title, job, state.result])).toEqual([
    ['start', 'echo', undefined],
    ['parallel', '', undefined],
    ['stream', 'tick', undefined],
    ['run', 'ask', undefined],
  ])
})

test('a run that ended before anybody watched is listed at the first call', async () => {
  const { job, list } = setUp()
  list.stop()
  await rejection(job('outOfStock').run(undefined, { title: 'A' }))
  const { state, dismiss } = listFrom(watchRuns).get('A')
  expect([state.status, state.error.name, state.error.message]).toEqual([
    'failed',
    'OutOfStock',
    'No nails.',
  ])
  dismiss()
})

test("the list and the run's Controller each follow what the other asks for", async () => {
  const { list, hold } = setUp()
  const run = hold('A')
  ;(await list.reaches('A', ({ remainingMs }) => remainingMs > 0)).pause()
  expect(run.state.status).toBe('pausing')
  expect((await list.reaches('A', 'paused')).state.remainingMs).toBe(null)
  run.resume()
  ;(await list.reaches('A', 'running')).cancel()
  expect((await run.ended).status).toBe('cancelled')
  await list.reaches('A', 'cancelled')
})

test.each([3, Infinity])("the list shows a consumer's failure, of %d chunks", async (count) => {
  const { job, list } = setUp()
  const onChunk = (n) => n === 2 && sleep(50).then(() => Promise.reject(new Error('No room.')))
  await rejection(job('tick').run({ count, ms: 0 }, { title: 'A', onChunk }))
  expect((await list.reaches('A', 'failed')).state.error.message).toBe('No room.')
})

test('a row offers no pause that will not come, and claims none', async () => {
  const { job, list } = setUp(createPool, { runsPerThread: 2 })
  const controller = new Controller()
  controller.start(job('holdAt'), 5, { title: 'A' })
  controller.pause()
  const row = await list.reaches('A', ({ cannotPause }) => cannotPause)
  const buttons = trayRowAttributes(row).buttons.map(({ text }) => text)
  expect([row.state.status, buttons]).toEqual(['running', ['Cancel']])
})

test('to dismiss is not to cancel, and to unmount still is', async () => {
  const { list, hold } = setUp(createPool, { size: 2 })
  const [dismissed, unmounted] = [hold('A'), hold('B')]
  ;(await list.reaches('A', 'running')).dismiss()
  await list.loses('A')
  unmounted.detach()
  await list.reaches('B', 'cancelled')
  expect(dismissed.state.status).toBe('running')
})

test.each([
  ['a thread', createThread],
  ['a pool', createPool, { size: 1 }],
])('runs that wait for %s have their places', async (_, ...threads) => {
  const { list, hold } = setUp(...threads)
  const runs = range(4).map((n) => hold(`${n}`))
  const places = () => list.runs.map(({ state }) => state.waiting?.place).reverse()
  await expect.poll(places).toEqual([undefined, 1, 2, 3])
  expect(runs[3].state.waiting).toEqual({ for: 'turn', place: 3 })
  runs[0].cancel()
  await expect.poll(places).toEqual([undefined, undefined, 1, 2])
  await list.reaches('1', ({ status, waiting }) => status === 'running' && !waiting)
  expect(runs[1].state.waiting).toBeUndefined()
})

test('a run behind one of a higher priority has no place, and not a wrong one', async () => {
  const { list, hold } = setUp(createPool, { size: 1 })
  hold('first')
  await list.reaches('first', 'running')
  hold('low')
  hold('high', { priority: 1 })
  await list.reaches('high', ({ waiting }) => waiting?.place === 1)
  expect((await list.reaches('low', ({ waiting }) => waiting)).state.waiting).toEqual({
    for: 'turn',
  })
})

test('a download in the result is offered, and data that only looks like one is not', async () => {
  const { job, list } = setUp()
  const { file } = await job('lines').run({ count: 2 }, { title: 'Real' })
  await job('echo').run({ ...file, url: 'javascript:alert(1)' }, { title: 'Forged' })
  expect((await list.reaches('Forged', 'completed')).downloads).toEqual([])
  expect(list.get('Real').downloads).toEqual([file])
})

test('the newest 200 ends are kept, and a run that has not changed stays the same object', async () => {
  const { job, list, hold } = setUp()
  await Promise.all(range(300).map((n) => job('echo').run(n, { title: `${n}` })))
  const last = await list.reaches('299', 'completed')
  expect(list.titles()).toEqual(range(200).map((n) => `${299 - n}`))
  hold('A')
  await list.reaches('A', 'running')
  expect(list.get('299')).toBe(last)
})

test('a listener that throws costs the others nothing, and one that has left hears no more', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  onTestFinished(
    watchRuns(() => {
      throw new Error('No tray.')
    }),
  )
  const left = vi.fn()
  watchRuns(left)()
  const { job, list } = setUp()
  await job('echo').run(1, { title: 'A' })
  await list.reaches('A', 'completed')
  expect([left.mock.calls, logged.mock.calls.length > 1]).toEqual([[[[]]], true])
})
