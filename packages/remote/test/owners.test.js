// A page outlives a login. What was asked for under one must never be carried out under the next.
import { connect } from '@meanwhile/remote'
import { jobStatusAttributes } from '@meanwhile/core/ui'
import { activeRuns } from '@meanwhile/remote/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { proxy } from './support/proxy.js'
import { range, reader, rejection, serve, sleep, until } from './support/serve.js'

/** One page, on which `user` is signed in. `ran` lists who each run of `echo` was started as. */
async function sharedPage(options) {
  const page = { user: 'ann', plan: () => {}, ran: [], requests: 0 }
  const echo = (owner) => z.any().refine((input) => page.ran.push(`${input.mark} as ${owner}`))
  const served = await serve({ jobs: { echo } })
  const between = await proxy(served.port, (body) => (page.requests++, page.plan(body)))
  const server = connect(between.url, { headers: () => ({ user: page.user }), ...options })
  return Object.assign(page, {
    served,
    server,
    echo: async (mark, more) => (await server.job('echo').run({ mark, ...more })).mark,
    cut: () => between.server.closeAllConnections(),
  })
}

test.each([{ page: 503 }, { page: 429 }, { before: 'cut' }])(
  'a start that waits to be sent again after %j does not go out under the next login',
  async (outage) => {
    const page = await sharedPage()
    await page.echo('first')
    page.plan = () => outage
    const waiting = rejection(page.echo('private'))
    await until(() => !page.server.connected)
    page.user = 'bob'
    page.plan = () => {}
    expect((await waiting).code).toBe('UNAUTHORIZED')
    expect(await page.echo('own')).toBe('own')
    page.user = 'ann'
    await page.echo('back')
    expect(page.ran).toEqual(['first as ann', 'own as bob', 'back as ann'])
  },
)

test('nor does one that waits behind a slow upload, on a page that has only just opened', async () => {
  const page = await sharedPage()
  let release
  page.plan = () => !release && new Promise((resolve) => (release = resolve))
  const slow = page.echo('slow')
  await until(() => release)
  const waiting = rejection(page.echo('private'))
  page.user = 'bob'
  release()
  expect((await waiting).code).toBe('UNAUTHORIZED')
  page.user = 'ann'
  expect([await slow, page.ran]).toEqual(['slow', ['slow as ann']])
})

test('nor does one whose token is ready only after the next login', async () => {
  let token = 'ann'
  const page = await sharedPage({ headers: async () => ({ user: await token }) })
  await page.echo('first')
  let signIn
  token = new Promise((resolve) => (signIn = resolve))
  const waiting = rejection(page.echo('private'))
  await sleep(10)
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 10_000)
  onTestFinished(() => later.mockRestore())
  signIn('bob')
  expect([(await waiting).code, page.ran]).toEqual(['UNAUTHORIZED', ['first as ann']])
})

test('before a page has learned its owner, a logout that it sees ends the starts that wait', async () => {
  const page = await sharedPage()
  page.plan = () => ({ page: 503 })
  const waiting = rejection(page.echo('private'))
  await until(() => !page.server.connected)
  page.user = ''
  page.plan = () => {}
  expect([(await waiting).code, page.ran]).toEqual(['UNAUTHORIZED', []])
})

test.each([
  ['plain inputs', () => ({})],
  ['small files', () => ({ file: new Blob(['x']) })],
  ['large files', () => ({ file: new Blob(['x'.repeat(1.1e6)]) })],
])('the first starts after another login are its own, with %s', async (_, more) => {
  const page = await sharedPage()
  await page.echo('first')
  const changes = []
  page.server.subscribe((connected) => changes.push(connected))
  page.user = 'bob'
  await Promise.all([page.echo('a', more()), page.echo('b', more())])
  expect([page.ran, changes]).toEqual([['first as ann', 'a as bob', 'b as bob'], [true]])
})

test('a first start after another login can be cancelled on its way', async () => {
  const page = await sharedPage()
  await page.echo('first')
  page.user = 'bob'
  const controller = reader()
  page.plan = ({ orders }) => void (orders[0]?.type === 'start' && controller.cancel())
  expect((await controller.start(page.server.job('tick'))).status).toBe('cancelled')
})

test("after another login, a key finds that owner's run", async () => {
  const page = await sharedPage()
  await page.served.page('bob').job('note', { key: 'k' }).run("bob's")
  const job = page.server.job('note', { key: 'k' })
  await job.run("ann's")
  page.user = 'bob'
  expect((await reader().attach(job)).result).toBe("bob's")
})

test("another login is a drop for the first owner's runs, which go on when that one is back", async () => {
  const page = await sharedPage()
  let answer
  const ticking = reader()
  const asking = reader({ ask: () => new Promise((resolve) => (answer = resolve)) })
  const ticked = ticking.start(page.server.job('tick'))
  const asked = asking.start(page.server.job('ask', { key: 'k' }))
  await until(() => answer && ticking.chunks.length)
  let reason
  page.server.subscribe((_, latest) => (reason = latest?.code))
  page.user = 'bob'
  page.cut()
  await until(() => reason === 'UNAUTHORIZED')
  answer('from ann')
  ticking.cancel()
  expect(await page.echo('own')).toBe('own')
  const { requests } = page
  await until(() => page.requests > requests + 3)
  expect([ticking.state.status, asking.state.status]).toEqual(['cancelling', 'running'])
  expect(page.server.connected).toBe(true)

  page.user = 'ann'
  expect([(await ticked).status, (await asked).result]).toEqual(['cancelled', 'from ann'])
  expect(ticking.chunks).toEqual(range(ticking.chunks.length))
})

test("a run that was given up under another login never shows that owner's run", async () => {
  const page = await sharedPage({ giveUpAfter: 100 })
  await page.served.page('bob').job('tick', { key: 'k' }).run({ count: 1 })
  const controller = reader()
  const run = controller.start(page.server.job('tick', { key: 'k' }))
  await until(() => controller.chunks.length)
  page.user = 'bob'
  page.cut()
  expect((await run).error.code).toBe('UNAUTHORIZED')
  const { requests } = page
  await until(() => page.requests > requests + 1)
  expect(controller.state.status).toBe('failed')
  page.user = 'ann'
  await until(() => controller.state.status === 'running')
})

test("the owner's id, which may be a secret, is not sent to the page", async () => {
  const { url } = await serve({ authorize: () => 'hunter2' })
  let got = ''
  const spy = async (...args) => {
    const response = await fetch(...args)
    got += await response.clone().text()
    return response
  }
  await connect(url, { fetch: spy }).job('echo').run()
  expect([got.includes('"owner"'), got.includes('hunter2')]).toEqual([true, false])
})

test('a page that names its owner is refused under any other login, from its first request', async () => {
  const page = await sharedPage({ owner: 'ann' })
  page.user = 'bob'
  for (let round = 0; round < 2; round++) {
    const state = await reader().start(page.server.job('echo'), { mark: 'private' })
    expect(state.error).toMatchObject({ code: 'UNAUTHORIZED', reason: 'otherUser' })
    expect(jobStatusAttributes({ state }).parts[0].text).toContain('Somebody else has signed in')
    const others = [
      page.echo('file', { file: new Blob(['x'.repeat(2e6)]) }),
      reader().attach(page.server.job('echo', { key: 'k' })),
    ]
    for (const { reason } of await Promise.all(others.map(rejection)))
      expect(reason).toBe('otherUser')
    page.user = 'ann'
    await page.echo('own')
    page.user = 'bob'
  }
  expect(page.ran).toEqual(['own as ann', 'own as ann'])
})

test('an owner may be a number, and nothing else that is no id', async () => {
  const { url } = await serve({ authorize: () => 7 })
  for (const owner of [7, '7']) expect(await connect(url, { owner }).job('echo').run(1)).toBe(1)
  for (const owner of [null, '', {}, NaN])
    expect(() => connect(url, { owner })).toThrow('owner must be')
})

test('a close fails all that waits, cancels the runs without a key, and sends nothing after that', async () => {
  const page = await sharedPage()
  const { server, served } = page
  const keys = [undefined, 'kept', 'cancelled']
  const controllers = keys.map(() => reader())
  const runs = keys.map((key, at) => controllers[at].start(server.job('tick', { key })))
  await until(() => controllers.every(({ chunks }) => chunks.length))
  controllers[2].cancel()
  const unsent = reader().start(server.job('echo'), { mark: 'unsent' })
  await server.close()
  const { requests } = page
  const later = reader().start(server.job('echo'), { mark: 'later' })
  for (const { error } of await Promise.all([...runs, unsent, later]))
    expect(error.code).toBe('POOL_CLOSED')
  expect((await rejection(reader().attach(server.job('tick', { key: 'kept' })))).code).toBe(
    'POOL_CLOSED',
  )
  const active = async () => (await activeRuns(served.handler, 'ann')).map(({ key }) => key)
  await expect.poll(active).toEqual(['kept'])
  await sleep(500)
  expect([page.requests, page.ran, server.connected]).toEqual([requests, [], false])
})
