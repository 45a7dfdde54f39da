import { Controller, createThread } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { watchRuns } from '@meanwhile/core/runs'
import { download } from '@meanwhile/core/worker'
import { resolveObjectURL } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { listFrom } from '../../../test-support/list.js'
import { collect, rejection, sleep, until } from './contract/harness.js'

const WORKER = new URL('contract/workers/downloads.js', import.meta.url)
const thread = createThread(nodeThreads(WORKER))
afterAll(() => thread.close())

const textOf = async ({ url }) => (await fetch(url)).text()

test('a Blob, a stream, a generator and a path each arrive as a blob URL', async () => {
  const given = await thread.job('sources').run()
  const source = readFileSync(WORKER, 'utf8')
  const texts = ['aé', 'aé', 'aé', 'aé', 'aé', source, source, 'x'.repeat(3e6)]
  expect(await Promise.all([...given.values()].map(textOf))).toEqual(texts)
  expect([...given.values()].map(({ size }) => size)).toEqual(
    texts.map((text) => Buffer.byteLength(text)),
  )
  expect(given.get('blob')).toEqual({
    name: 'a.txt',
    type: 'text/plain',
    size: 3,
    url: expect.any(String),
  })
})

test('text may be cut in the middle of a character, and half of one is replaced where it stands', async () => {
  const joined = async (...parts) => textOf(await thread.job('parts').run(parts))
  expect(await joined('a\ud83d', '', '\ude00\ud83d', '\ude00b')).toBe('a😀😀b')
  expect(await joined('\ud83d', Uint8Array.of(97), '\ud83d')).toBe('\ufffda\ufffd')
})

test('a source that is being read reports, pauses and hears a cancel, which gives no result', async () => {
  const controller = new Controller()
  const ended = controller.start(thread.job('endless'))
  await until(() => controller.state.done > 2)
  controller.pause()
  await until(() => controller.state.status === 'paused')
  controller.cancel()
  expect(await ended).toMatchObject({ status: 'cancelled', result: undefined })
  expect(await thread.job('closedCount').run()).toBe(1)
})

test.each([
  ['chunk', /^chunk\.url .*only be in a job's result/],
  ['missing', /ENOENT/],
  ['numbers', /Each part of a download's stream must be/],
])('the fault "%s" fails its run with a reason', async (name, words) => {
  const error = await rejection(thread.job('faulty').run(name, { onChunk() {} }))
  expect(error.message).toMatch(words)
})

test('the sources that a failed run did not get to are closed', async () => {
  const before = await thread.job('closedCount').run()
  await rejection(thread.job('unread').run())
  await expect.poll(thread.job('closedCount').run, { timeout: 5000 }).toBe(before + 2)
})

test('a download has no blob URL until somebody reads it', async () => {
  const created = vi.spyOn(URL, 'createObjectURL')
  onTestFinished(() => created.mockRestore())
  await collect(thread.job('parts').stream(['a']))
  const given = await thread.job('parts').run(['a'])
  expect(created).not.toHaveBeenCalled()
  expect([await textOf(given), await textOf(structuredClone(given))]).toEqual(['a', 'a'])
  expect(created).toHaveBeenCalledOnce()
})

test('a dismissal revokes the URL that only the list has read', async () => {
  const list = listFrom(watchRuns)
  const urls = []
  for (const title of ['unread', 'read']) {
    const result = await thread.job('parts').run(['a'], { title })
    const { downloads, dismiss } = await list.reaches(title, 'completed')
    urls.push(downloads[0].url)
    if (title === 'read') expect(result.url).toBe(urls[1])
    dismiss()
  }
  await expect.poll(() => resolveObjectURL(urls[0]), { timeout: 5000 }).toBeUndefined()
  await sleep(300)
  expect(resolveObjectURL(urls[1]).size).toBe(1)
})

test('wrong arguments are refused at the call', () => {
  for (const source of [undefined, 5, { path: 'a' }, new Uint8Array(1)]) {
    expect(() => download(source)).toThrow('The source of a download must be')
  }
  expect(() => download('a', { type: 'a/b\r\nSet-Cookie: a' })).toThrow('type must be')
  expect(() => download('a', { name: '' })).toThrow('name must be')
})
