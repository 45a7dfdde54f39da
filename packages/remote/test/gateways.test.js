// What stands between a page and its handler may answer in the handler's place.
import { connect } from '@meanwhile/remote'
import { expect, onTestFinished, test } from 'vitest'
import { drivenChromium } from '../../../scripts/browsers.js'
import { bundle } from '../../core/test/browser/build.js'
import { listen } from './support/listen.js'
import { proxy } from './support/proxy.js'
import { pageAt, reader, rejection, serve, until } from './support/serve.js'

async function site(listener) {
  const http = await listen((request, response) => listener(request.resume(), response))
  onTestFinished(http.close)
  return http
}

const html = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<form>')

test.each([301, 302, 303, 307])('a %i to a login page is UNAUTHORIZED', async (status) => {
  const { url } = await site((request, response) =>
    request.url === '/jobs'
      ? response.writeHead(status, { location: '/login?state=hunter2' }).end()
      : html(response),
  )
  const { code, message } = await rejection(connect(`${url}/jobs`).job('echo').run())
  expect([code, message]).toEqual(['UNAUTHORIZED', expect.stringContaining(`${url}/login`)])
  expect(message).not.toContain('hunter2')
})

test('a run goes on after a login to which it was redirected', async () => {
  const login = await site((_, response) => html(response))
  let answer
  const between = await proxy((await serve()).port, () => answer)
  const server = pageAt(between.url, 'ann', { giveUpAfter: 30_000 })
  let reason
  server.subscribe((_, latest) => (reason = latest?.code))
  const controller = reader()
  const run = controller.start(server.job('tick'))
  await until(() => controller.chunks.length)
  answer = { page: 302, headers: { location: login.url } }
  between.server.closeAllConnections()
  await until(() => reason === 'UNAUTHORIZED')
  answer = undefined
  controller.cancel()
  expect((await run).status).toBe('cancelled')
})

test('a handler that has moved is followed, also after a drop, unless the redirect makes a GET', async () => {
  const { url: location } = await serve()
  let answer = { before: 'cut' }
  const { url } = await proxy(0, () => answer)
  const server = pageAt(url, 'ann', { giveUpAfter: 30_000 })
  const found = reader().attach(server.job('echo', { key: 'k' }))
  await until(() => !server.connected)
  answer = { page: 308, headers: { location } }
  expect([await found, await server.job('echo').run(1)]).toEqual([undefined, 1])
  answer = { page: 301, headers: { location } }
  expect((await rejection(server.job('echo').run(1))).message).toMatch(/redirected .* new URL/)
})

test('in a browser, a redirect to a login on another site is UNAUTHORIZED too', async () => {
  const script = await bundle(`${import.meta.dirname}/support/expose-connect.js`)
  const login = await site((_, response) => html(response))
  const { url } = await site((request, response) =>
    request.method === 'POST'
      ? response.writeHead(302, { location: login.url }).end()
      : html(response),
  )
  const browser = await drivenChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(url)
  await page.addScriptTag({ content: script, type: 'module' })
  await page.waitForFunction(() => globalThis.connect)
  const codeOf = () =>
    globalThis
      .connect('/jobs', { giveUpAfter: 20_000 })
      .job('echo')
      .run()
      .catch(({ code }) => code)
  expect(await page.evaluate(codeOf)).toBe('UNAUTHORIZED')
})

test.each([
  [511, 'UNAUTHORIZED', /login/],
  [501, 'UNREACHABLE', /Check the URL/],
  [431, 'UNREACHABLE', /cookies/],
])('status %i fails a start at its first try, with %s', async (page, code, words) => {
  let tries = 0
  const { url } = await proxy(0, () => (tries++, { page }))
  const error = await rejection(pageAt(url).job('echo').run())
  expect([error.code, error.message, tries]).toEqual([code, expect.stringMatching(words), 1])
})

test.each([408, 421, 425, 429])('status %i is waited out', async (page) => {
  let tries = 0
  const { url } = await proxy((await serve()).port, () => !tries++ && { page })
  expect(await pageAt(url).job('echo').run(1)).toBe(1)
})

const PAST = 'Sun, 06 Nov 1994 08:49:37 GMT'

test.each([
  [429, { 'retry-after': '1' }],
  [413, { 'retry-after': '1' }],
  // The gateway's clock and the page's need not agree.
  [503, { date: PAST, 'retry-after': PAST.replace(':37', ':38') }],
])('after status %i with %j, nothing is sent for that long', async (page, headers) => {
  const times = []
  const plan = () => times.push(performance.now()) === 1 && { page, headers }
  const { url } = await proxy((await serve()).port, plan)
  const server = pageAt(url, 'ann', { giveUpAfter: 30_000 })
  const first = reader().attach(server.job('echo', { key: 'k' }))
  await until(() => !server.connected)
  expect(await Promise.all([first, server.job('echo').run(2)])).toEqual([undefined, 2])
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000)
})

test('a wait of a day fails a start after giveUpAfter, and does not shut the page out', async () => {
  let limit = { page: 429, headers: { 'retry-after': '86400' } }
  const { url } = await proxy((await serve()).port, () => limit)
  const echo = pageAt(url, 'ann', { giveUpAfter: 300 }).job('echo')
  expect((await rejection(echo.run(1))).message).toContain('too many requests')
  limit = undefined
  await until(() => echo.run(2).catch(() => false))
})

test('a media type is read whatever its case', async () => {
  const { url } = await serve()
  const headers = { 'content-type': 'Text/Event-Stream; charset=UTF-8' }
  const recased = async (...args) => new Response((await fetch(...args)).body, { headers })
  expect(await pageAt(url, 'ann', { fetch: recased }).job('echo').run(1)).toBe(1)
})
