// `lasting` in real tabs of Chromium, which are reloaded, closed and killed. RUNS and SEED set the length and the dice.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { drivenChromium } from '../../../scripts/browsers.js'
import { range, sleep } from './contract/harness.js'
import { buildSite } from './lasting/site.js'
import { randomFrom } from './soak/mix.js'

const RUNS = Number(process.env.RUNS ?? 2)
const SEED = Number(process.env.SEED ?? 1)
const ROWS = 1500

let server, browser, origin
beforeAll(async () => {
  const site = await buildSite()
  server = createServer(({ url }, response) => {
    response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html')
    response.end(site[url])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${server.address().port}`
  browser = await drivenChromium()
})
afterAll(() => Promise.all([browser.close(), server.close()]))

/** Gives a way to open tabs that share one store. */
async function newProfile() {
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  return async () => {
    const page = await context.newPage()
    await page.goto(`${origin}/tab`)
    return page
  }
}

/** Starts a run if there is an input, and otherwise attaches. Only `finish` answers its questions. */
const follow = (page, name, key, input) =>
  page.evaluate(
    ([name, key, input]) => {
      const answer = new Promise((resolve) => (globalThis.finish = resolve))
      const { start, attach } = globalThis.app
      const client = { ask: () => answer }
      globalThis.run = input ? start(name, { key }, input, client) : attach(name, { key }, client)
    },
    [name, key, input],
  )

const endOf = (page) =>
  page.evaluate(async () => {
    globalThis.finish('yes')
    const { result, error } = await globalThis.run.ended
    return {
      result,
      code: error?.code,
      message: error?.message,
      chunks: globalThis.run.chunks.map((chunk) => (Array.isArray(chunk) ? chunk : 'bytes')),
    }
  })

const shows = (page, text) =>
  page.waitForFunction((text) => globalThis.run.state.text === text, text, { polling: 20 })

async function kill(page) {
  const crashed = page.waitForEvent('crash')
  const session = await page.context().newCDPSession(page)
  session.send('Page.crash').catch(() => {})
  await crashed
  await page.close()
}

test(
  `${RUNS} runs under reloads, closed tabs and killed renderers, seed ${SEED}: no chunk is lost or repeated`,
  { timeout: 120_000 * RUNS },
  async () => {
    const below = randomFrom(SEED)
    const open = await newProfile()
    const tally = { faults: 0, attempts: 0 }
    for (const key of range(RUNS).map(String)) {
      const tabs = [await open(), await open()]
      await follow(tabs[0], 'rows', key, { count: ROWS, ms: 1, asksAt: ROWS - 1 })
      await tabs[0].waitForFunction(() => globalThis.run.chunks.length, null, { polling: 20 })
      await follow(tabs[1], 'rows', key)
      for (let turn = 0; turn < 8; turn++, tally.faults++) {
        await sleep(below(300))
        const at = turn ? below(2) : 0
        // Three kills in a row may rightly end the run.
        const fault = turn % 4 ? below(2) : 2
        if (fault === 0) await tabs[at].reload()
        else await (fault === 1 ? tabs[at].close() : kill(tabs[at]))
        if (fault) tabs[at] = await open()
        await follow(tabs[at], 'rows', key)
      }
      for (const { result, message, chunks } of await Promise.all(tabs.map(endOf))) {
        expect([message, chunks.map(([row]) => row)]).toEqual([undefined, range(ROWS)])
        expect(chunks.reduce((sum, [, attempt]) => sum + attempt, 0)).toBe(result.sum)
        tally.attempts += chunks.at(-1)[1] / tabs.length
      }
      await Promise.all(tabs.map((tab) => tab.close()))
    }
    expect(tally.attempts).toBeGreaterThanOrEqual(2 * RUNS)
    console.log(tally)
  },
)

test('a run that kills its tab three times in a row with no new save is not started again', async () => {
  const open = await newProfile()
  for (const attempt of [1, 2, 3]) {
    const tab = await open()
    await follow(tab, 'scripted', 'k', attempt === 1 && [{ steps: [['commit', 1], ['wait']] }])
    await shows(tab, `waiting ${attempt}`)
    await kill(tab)
  }
  const tab = await open()
  await follow(tab, 'scripted', 'k')
  expect((await endOf(tab)).message).toMatch(/died 3 times/)
})

test('a store that is really full fails the run clearly, which goes on once there is room', async () => {
  const tab = await (await newProfile())()
  const session = await tab.context().newCDPSession(tab)
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 2e6 })
  await follow(tab, 'scripted', 'k', [{ steps: [['fill']] }, {}])
  expect(await endOf(tab)).toMatchObject({
    code: 'STORAGE_FAILED',
    message: expect.stringMatching(/full/),
  })
  await session.send('Storage.overrideQuotaForOrigin', { origin })
  await tab.reload()
  await follow(tab, 'scripted', 'k')
  expect((await endOf(tab)).result.began).toBe('filling')
})
