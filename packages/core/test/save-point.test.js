import { createThread } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { inline } from '@meanwhile/core/testing'
import { lasting } from '@meanwhile/core/web'
import { runOf, savePoint } from '@meanwhile/core/worker'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Resumable, jobs } from './contract/workers/saving.js'
import { workerFile } from './pool-of.js'

describe.each([
  ['a thread', () => nodeThreads(workerFile('saving'))],
  ['inline', () => inline(jobs)],
])('where saves are not kept, on %s', (_, transport) => {
  function jobOf(name) {
    const thread = createThread(transport())
    onTestFinished(() => thread.close({ force: true }))
    return thread.job(name)
  }

  test('each run begins with the first value, and its chunks wait for no save', async () => {
    const job = jobOf('counts')
    for (const limit of [600, 3]) {
      const chunks = []
      const options = { onChunk: (chunk) => chunks.push(chunk), onAsk: () => chunks.length }
      expect(await job.run(limit, options)).toEqual({ count: limit, seen: 1 })
    }
  })

  test('a run has an id of its own, and no owner or key', async () => {
    const job = jobOf('who')
    const [[first, child], [second]] = [await job.run(), await job.run()]
    expect(first).toStrictEqual({ id: child.id, owner: undefined, key: undefined, attempt: 1 })
    expect(second.id).not.toBe(first.id)
  })

  test('a second save point is refused', async () => {
    await expect(jobOf('twice').run()).rejects.toThrow('savePoint must be called once in a run.')
  })

  test('an IWorker may keep its save point in a field', async () => {
    expect(await jobOf('Resumable').run(new Resumable())).toBe(1)
  })

  test('lasting gives a plain job where there is no page', async () => {
    const job = lasting(jobOf('Resumable'), { key: 'k' })
    expect([job.lasting, await job.run(new Resumable())]).toEqual([undefined, 1])
  })
})

test("a unit test's fake controller serves", async () => {
  const controller = { running: true }
  const point = savePoint(controller, 1)
  await point.commit(2)
  expect([point.value, runOf(controller)]).toEqual([2, runOf(controller)])
})

const job = { launch() {} }

test.each([
  ['controller', () => savePoint(undefined, 0)],
  ['controller', () => runOf(1)],
  ['controller', () => savePoint({ row: 0 }, { running: true })],
  ['version', () => savePoint({ running: true }, 0, { version: NaN })],
  ['The options of savePoint', () => savePoint({ running: true }, 0, 2)],
  ['job', () => lasting('name', { key: 'k' })],
  ['job', () => lasting({ ...job, lasting: {} }, { key: 'k' })],
  ['key', () => lasting(job)],
  ['expireAfter', () => lasting(job, { key: 'k', expireAfter: '1d' })],
  ['attempts', () => lasting(job, { key: 'k', attempts: 2 })],
])('a wrong %s is named', (name, call) => {
  expect(call).toThrow(new RegExp(`^${name} must be`))
})
