// An owner's list, and what a run waits for, which are the same on a pool and on a queue.
import { watchRuns } from '@meanwhile/remote'
import { expect, test } from 'vitest'
import { listFrom } from '../../../../test-support/list.js'
import { fileOf, get, holdingPieces } from './file-cases.js'
import { pageAt, range, reader, rejection, requestOf, startOf, until } from './serve.js'

export const listOf = (server) => listFrom((listener) => watchRuns(server, listener))

/** Starts a run that goes on until it is cancelled. */
export function startTicking(server, title, { key, ...options } = {}) {
  const controller = reader()
  const ended = controller.start(server.job('tick', { key }), { count: 1e4 }, { title, ...options })
  return Object.assign(controller, { ended })
}

class OutOfStock extends Error {}

/** @param serve Takes the options of `serveJobs`, and `threads`: how many runs can be at work at once. It has files. */
export function listCases(serve) {
  test("a run with a title shows in its own tab and in another, once, and in no other owner's", async () => {
    const { page } = await serve()
    const ann = page()
    const [own, other, bobs] = [ann, page(), page('bob')].map(listOf)
    await page('bob').job('echo').run(1, { title: "Bob's" })
    await ann.job('echo').run('no title')
    const title = '<b>"Émile\n\ud83d</b>'
    const before = Date.now()
    const run = startTicking(ann, title, { key: 'k' })
    const listed = await other.reaches(title, ({ done, remainingMs }) => done && remainingMs)
    expect(listed).toMatchObject({
      job: 'tick',
      key: 'k',
      state: { status: 'running', total: 1e4 },
    })
    expect(listed.startedAt).toBeGreaterThanOrEqual(before)
    run.cancel()
    for (const list of [own, other]) {
      expect((await list.reaches(title, 'cancelled')).id).toBe(listed.id)
      expect(Math.max(...list.history.map(({ length }) => length))).toBe(1)
    }
    await bobs.reaches("Bob's", 'completed')
    expect(bobs.history.flat().filter((each) => each.title !== "Bob's")).toEqual([])
  })

  test('another tab pauses, resumes and cancels a run, and its caller hears', async () => {
    const { page } = await serve()
    const list = listOf(page())
    const run = startTicking(page(), 'A')
    const { pause, resume, cancel } = await list.reaches('A', 'running')
    pause()
    await list.reaches('A', 'paused')
    await until(() => run.state.status === 'paused')
    // With no word from the server between them.
    for (const act of [resume, pause, resume]) act()
    const { done } = run.state
    await until(() => run.state.status === 'running' && run.state.done > done)
    cancel()
    expect((await run.ended).status).toBe('cancelled')
    await list.reaches('A', 'cancelled')
  })

  test('ended runs are there after a reload, newest first, with only what a client may see', async () => {
    const { page } = await serve()
    const ann = page()
    await ann.job('echo').run('secret result', { title: 'Echo' })
    const endedAt = Date.now()
    await until(() => Date.now() > endedAt)
    await rejection(ann.job('outOfStock').run(undefined, { title: 'Stock' }))
    const list = listOf(page())
    const { state } = await list.reaches('Stock', 'failed')
    expect(list.titles()).toEqual(['Stock', 'Echo'])
    expect(state.error).toMatchObject({
      code: 'JOB_FAILED',
      message: expect.stringMatching(/log says why/),
    })
    expect(list.get('Echo').state).toMatchObject({ percent: 100, active: false, result: undefined })
  })

  test('an error of a listed class keeps its message', async () => {
    const { page } = await serve({ errors: [OutOfStock] })
    await rejection(page().job('outOfStock').run(undefined, { title: 'Stock' }))
    const { error } = (await listOf(page()).reaches('Stock', 'failed')).state
    expect([error.name, error.message, error.cause]).toEqual(['OutOfStock', 'No nails.', undefined])
  })

  test('a list carries no input, chunk or result, and shares the stream of its page', async () => {
    const { url, page } = await serve()
    let heard = ''
    let open = 0
    async function spy(...request) {
      const response = await fetch(...request)
      const [ours, theirs] = response.body.tee()
      open++
      void (async () => {
        for await (const bytes of ours) heard += Buffer.from(bytes)
      })()
        .catch(() => {})
        .finally(() => open--)
      return new Response(theirs, response)
    }
    const spied = pageAt(url, 'ann', { fetch: spy })
    const lists = [listOf(spied), listOf(spied)]
    await page().job('echo', { key: 'k' }).run('private', { title: 'Echo' })
    startTicking(page(), 'Tick', { key: 'k' })
    await lists[0].reaches('Tick', ({ done }) => done > 2)
    await lists[1].reaches('Echo', 'completed')
    expect(heard).toContain('"Echo"')
    expect(heard).not.toMatch(/private|chunks|result|input/)
    const own = startTicking(spied, 'Own')
    await until(() => own.chunks.length)
    await until(() => open === 1)
    own.cancel()
    await own.ended
    for (const { stop } of lists) stop()
    await until(() => open === 0)
  })

  test("a dismissal reaches every tab, cancels nothing, and cannot be another owner's", async () => {
    const { page, handler } = await serve()
    const [one, other] = [page(), page()].map(listOf)
    const run = startTicking(page(), 'Active')
    await page().job('echo').run(1, { title: 'Ended' })
    const { id, dismiss } = await one.reaches('Ended', 'completed')
    await (await handler(requestOf({ orders: [{ type: 'dismiss', id }] }, 'bob'))).text()
    await listOf(page()).reaches('Ended')
    await other.reaches('Ended')
    dismiss()
    ;(await one.reaches('Active', 'running')).dismiss()
    await until(() => !other.runs.length)
    const count = run.chunks.length
    await until(() => run.chunks.length > count)
    run.cancel()
    await run.ended
    await page().job('echo').run(1, { title: 'Later' })
    const reloaded = listOf(page())
    await reloaded.reaches('Later')
    expect(reloaded.titles()).toEqual(['Later'])
  })

  test('an ended run leaves after keepEnded', async () => {
    const { page } = await serve({ limits: { keepEnded: 1500 }, heartbeat: 300 })
    const list = listOf(page())
    const run = startTicking(page(), 'A')
    await list.reaches('A')
    run.cancel()
    await list.loses('A')
    expect(list.history.flat().at(-1).state.status).toBe('cancelled')
  })

  test('a list keeps no result, and so takes up none of limits.memory', async () => {
    const { page } = await serve({ limits: { memory: 3e6 } })
    const ann = page()
    for (const n of range(6)) await ann.job('text').run(1e6, { title: `${n}` })
    const list = listOf(page())
    await until(() => list.runs.filter(({ state }) => state.status === 'completed').length === 6)
  })

  test('a list does not keep a run without a key from being abandoned', async () => {
    const { page, handler } = await serve({ abandonAfter: 200 })
    const list = listOf(page())
    const orders = [startOf('a', 'tick', '[{}]', { title: 'Orphan', wantsChunks: false })]
    await (await handler(requestOf({ orders }))).text()
    await list.reaches('Orphan', 'cancelled')
  })

  test('a list has the oldest 200 active runs, and the 200 that ended last', async () => {
    const { page } = await serve({ threads: 1 })
    const ann = page()
    const first = startTicking(ann, 'First')
    await until(() => first.chunks.length)
    const others = range(230).map((n) => ann.job('echo').run(n, { title: `${n}` }))
    const list = listOf(page())
    await list.reaches('198', ({ waiting }) => waiting?.place === 199)
    expect(list.titles()).toEqual(['First', ...range(199).map(String)].reverse())
    first.cancel()
    await Promise.all(others)
    await list.reaches('229', 'completed')
    await until(() => list.runs.length === 200)
    expect(list.get('First')).toBeUndefined()
  })

  test('a download is offered, until a newer run takes the key', async () => {
    const { page } = await serve()
    const job = page().job('lines', { key: 'k' })
    const { file } = await job.run({ count: 3, name: ',"downloads":[.txt' }, { title: 'Old' })
    const list = listOf(page())
    expect((await list.reaches('Old', 'completed')).downloads).toEqual([file])
    expect(await (await get(file.url)).text()).toHaveLength(3000)
    await page()
      .job('echo')
      .run({ downloads: [file] }, { title: 'Forged' })
    expect((await list.reaches('Forged', 'completed')).downloads).toEqual([])
    await job.run({ count: 1 }, { title: 'New' })
    await until(() => !list.get('Old').downloads.length)
  })

  test('an upload stays in the list when its component goes, and can be cancelled there', async () => {
    const { url } = await serve()
    const held = holdingPieces()
    const ann = pageAt(url, 'ann', { fetch: held.fetch })
    const list = listOf(ann)
    const start = (key) => {
      const controller = reader()
      controller.start(ann.job('digest', { key }), { files: [fileOf(1e6)] }, { title: key })
      controller.detach()
    }
    start('Kept')
    start('Cancelled')
    await list.reaches('Kept', ({ waiting }) => waiting?.for === 'upload')
    list.get('Cancelled').cancel()
    held.release()
    await list.reaches('Kept', 'completed')
    await list.reaches('Cancelled', 'cancelled')
    expect(list.runs).toHaveLength(2)
  })

  test('a start that finds its key taken adds no row, and one that is refused shows why', async () => {
    const { page } = await serve({ limits: { runs: 1 } })
    const ann = page()
    const list = listOf(ann)
    startTicking(ann, 'First', { key: 'k' })
    await list.reaches('First', 'running')
    expect((await startTicking(ann, 'Second', { key: 'k' }).ended).error.code).toBe(
      'ALREADY_RUNNING',
    )
    startTicking(ann, 'Third')
    expect((await list.reaches('Third', 'failed')).state.error.code).toBe('LIMIT_EXCEEDED')
    expect(list.titles()).toEqual(['Third', 'First'])
  })

  test('waiting runs know their places, with or without a title, and a higher priority moves them back', async () => {
    const { page } = await serve({ threads: 1 })
    const ann = page()
    const first = startTicking(ann)
    await until(() => first.chunks.length)
    const line = range(3).map(() => startTicking(ann))
    const places = () => line.map(({ state }) => state.waiting?.place)
    await expect.poll(places).toEqual([1, 2, 3])
    expect(line[0].state).toMatchObject({ status: 'starting', waiting: { for: 'turn' } })
    const urgent = startTicking(page('bob'), undefined, { priority: 1 })
    await expect.poll(places).toEqual([2, 3, 4])
    for (const run of [urgent, first]) run.cancel()
    await expect.poll(places).toEqual([undefined, 1, 2])
    expect(line[0].state.waiting).toBeUndefined()
    line[2].cancel()
    expect(await line[2].ended).not.toHaveProperty('waiting')
  })

  test('places follow the turns of owners, and a run that a cap holds back has none', async () => {
    const { page } = await serve({ threads: 1, limits: { running: 6 } })
    const first = startTicking(page('cat'))
    await until(() => first.chunks.length)
    const ann = page()
    const anns = range(7).map(() => startTicking(ann))
    await until(() => anns.every(({ state }) => state.waiting))
    expect(anns[6].state.waiting).toEqual({ for: 'turn' })
    const bob = startTicking(page('bob'))
    await until(() => bob.state.waiting?.place <= 3 && anns[5].state.waiting.place === 7)
  })
}
