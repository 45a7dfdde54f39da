// The tray in real tabs of Chromium. SHOTS names a folder for a screenshot of each look.
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import axe from 'axe-core'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { listen } from '../packages/remote/test/support/listen.js'
import { drivenChromium } from '../scripts/browsers.js'

const FRAMEWORKS = ['react', 'vue', 'svelte']
const WORKER = join(import.meta.dirname, 'bindings/worker.js')

async function bundle(input) {
  const plugins = [svelte({ configFile: false })]
  const options = { write: false, modulePreload: false, rolldownOptions: { input } }
  const { output } = await build({ configFile: false, logLevel: 'error', plugins, build: options })
  return output[0].code
}
const sheet = (name) =>
  readFileSync(new URL(import.meta.resolve(`@meanwhile/core/${name}`)), 'utf8')

const PAGE = `<!doctype html><html lang="en"><title>Tray</title><link rel="stylesheet" href="/page.css">
  <link rel="icon" href="data:,"><header><h1>App</h1><div id="tray"></div></header>
  <main><button>Next</button></main><script type="module" src="/page.js"></script>`
const LAYOUT = `:root { color-scheme: light dark; font-family: system-ui }
  header { display: flex; justify-content: space-between; align-items: center }`
const SITE = {
  '/': ['text/html', PAGE],
  '/page.css': ['text/css', sheet('styles.css') + sheet('tray.css') + LAYOUT],
  '/page.js': ['text/javascript', await bundle(join(import.meta.dirname, 'tray/page.js'))],
  '/worker.js': ['text/javascript', await bundle(WORKER)],
}

const pool = createPool(nodeThreads(WORKER), { size: 1, runsPerThread: 20 })
const api = toNodeHandler(
  serveJobs(pool, {
    jobs: { saving: z.undefined() },
    authorize: (request) => request.headers.get('cookie'),
    heartbeat: 500,
  }),
)
const http = await listen((request, response) => {
  if (request.url.startsWith('/api/')) return api(request, response)
  const [type, body] = SITE[request.url.split('?')[0]]
  const policy = "style-src 'self'"
  response.writeHead(200, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': policy,
  })
  response.end(body)
})
const browser = await drivenChromium()
afterAll(() => Promise.all([browser.close(), http.close(), pool.close({ force: true })]))

/** Gives a way to open tabs that share one store and one login. */
async function newProfile(options) {
  const context = await browser.newContext(options)
  const errors = []
  context.on('weberror', (error) => errors.push(error.error()))
  context.on('console', (line) => /Content Security/.test(line.text()) && errors.push(line.text()))
  onTestFinished(async () => {
    await context.close()
    expect(errors).toEqual([])
  })
  const logIn = (value) => context.addCookies([{ name: 'user', value, url: http.url }])
  await logIn(`${Math.random()}`)
  async function tab(query = '') {
    const page = await context.newPage()
    await page.goto(`${http.url}/?${query}`)
    return page
  }
  return { context, tab, logIn }
}

const trayButton = (page) => page.locator('[aria-expanded]')
const open = async (page) => (await trayButton(page).click(), page)
const start = (page, ...args) => page.evaluate((args) => globalThis.start(...args), args)
const row = (page, title) => page.getByRole('listitem').filter({ hasText: title })
const shows = (page, title, text) => row(page, title).getByText(text).waitFor()
const press = (page, name) => page.getByRole('button', { name }).click()
const focused = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)

const PHONE = { viewport: { width: 320, height: 1500 } }
const LOOKS = {
  light: {},
  dark: { colorScheme: 'dark' },
  forced: { forcedColors: 'active' },
  'forced-dark': { forcedColors: 'active', colorScheme: 'dark' },
  rtl: {},
}

test.each(Object.keys(LOOKS))('every state fits 320 px and passes axe: %s', async (look) => {
  const { tab } = await newProfile({ ...PHONE, ...LOOKS[look] })
  const page = await tab(look === 'rtl' ? 'states&arabic' : 'states')
  if (look === 'rtl') await page.evaluate(() => (document.dir = 'rtl'))
  await open(page)
  if (process.env.SHOTS) await page.screenshot({ path: join(process.env.SHOTS, `${look}.png`) })
  const outside = await page.locator('[data-part=panel], li *:not(rect)').evaluateAll((all) =>
    all.flatMap((each) => {
      const { left, right } = each.getBoundingClientRect()
      return left < 0 || right > innerWidth ? each.outerHTML : []
    }),
  )
  expect([await page.getByRole('listitem').count(), outside]).toEqual([11, []])
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
})

test.each([
  ['top left', { top: 0, left: 0 }],
  ['middle', { top: '40%', left: '40%' }],
  ['bottom right', { bottom: 0, right: 0 }],
])('the panel stays in the window, and scrolls, from a button at the %s', async (_, place) => {
  const page = await (await newProfile({ viewport: { width: 320, height: 400 } })).tab('states')
  await page
    .locator('#tray')
    .evaluate(({ style }, place) => Object.assign(style, { position: 'fixed' }, place), place)
  const { x, y, width, height } = await (await open(page)).getByRole('group').boundingBox()
  expect(Math.min(x, y, 320 - x - width, 400 - y - height)).toBeGreaterThanOrEqual(0)
  await page.getByRole('button', { name: /^Dismiss: Importing/ }).hover()
})

test('all three bindings give a screen reader the same', async () => {
  const { tab } = await newProfile(PHONE)
  const trees = []
  for (const name of FRAMEWORKS) {
    trees.push(await (await open(await tab(`states&in=${name}`))).locator('#tray').ariaSnapshot())
  }
  expect(new Set(trees).size).toBe(1)
  await expect(`${trees[0]}\n`).toMatchFileSnapshot('tray/heard.txt')
})

describe.each(FRAMEWORKS)('%s', (name) => {
  test('every word and each row can be replaced', async () => {
    const { tab } = await newProfile(PHONE)
    const page = await open(await tab(`states&arabic&in=${name}`))
    const titles = await page.locator('li > b').allTextContents()
    const all = await page.locator('#tray').evaluate((tray) => {
      const names = [...tray.querySelectorAll('[aria-label]')].map(({ ariaLabel }) => ariaLabel)
      return `${tray.textContent} ${names}`
    })
    const left = [...titles, 'Row 420,000'].reduce((text, own) => text.replaceAll(own, ''), all)
    expect(left.match(/[a-z\d]+/gi)).toBe(null)
    const own = await open(await tab(`states&row&in=${name}`))
    expect(await own.locator('li > *').allTextContents()).toEqual(titles)
  })

  test('a long list fills over several frames, and is then whole', async () => {
    const page = await (await newProfile()).tab(`in=${name}`)
    await page.evaluate(() => {
      for (let n = 0; n < 70; n++) globalThis.start('thread', 'echo', `${n}`)
    })
    await page.getByRole('button', { name: '0 active, 70 ended' }).waitFor()
    const atFirst = await trayButton(page).evaluate(async (button) => {
      button.click()
      while (!document.querySelector('li')) await Promise.resolve()
      return document.querySelectorAll('li').length
    })
    expect(atFirst).toBe(20)
    await expect.poll(() => page.locator('li').count()).toBe(70)
    // Rows that change all at once catch up too.
    await page.evaluate(() => {
      globalThis.start('thread', 'saving', 'First')
      for (let n = 0; n < 70; n++) globalThis.start('thread', 'echo', `Next ${n}`)
    })
    await press(page, 'Cancel: First')
    await expect.poll(() => page.getByRole('button', { name: /^Dismiss/ }).count()).toBe(141)
  })

  test('it works by keyboard, and keeps the focus as its buttons come and go', async () => {
    const page = await (await newProfile()).tab(`in=${name}`)
    const keys = async (...names) => {
      for (const key of names) await page.keyboard.press(key)
    }
    const isAt = (label) => expect.poll(() => focused(page)).toBe(label)
    await start(page, 'thread', 'echo', 'Old')
    await start(page, 'thread', 'saving', 'New')
    await keys('Tab')
    await isAt('Tasks: 1 active, 1 ended')
    await keys('Enter')
    await shows(page, 'New', 'Working…')
    await keys('Tab', 'Enter')
    await isAt('Resume: New')
    await keys('Escape')
    await isAt('Tasks: 1 active, 1 ended')
    expect(await trayButton(page).getAttribute('aria-expanded')).toBe('false')
    await keys('Space', 'Tab', 'Tab', 'Enter')
    await isAt('Dismiss: New')
    await keys('Enter')
    await isAt('Dismiss: Old')
    await keys('Enter')
    await isAt('Tasks: 0 active, 0 ended')
    await keys('Tab')
    await page.getByRole('group').waitFor({ state: 'detached' })
    await (await open(page)).getByRole('heading').click()
    await page.getByRole('group').waitFor({ state: 'detached' })
  })

  test('a closed tray announces each end once, and nothing else', async () => {
    const page = await (await newProfile()).tab(`in=${name}`)
    await page.locator('#tray [role=status]').evaluate((region) => {
      globalThis.heard = []
      const note = ({ addedNodes }) =>
        addedNodes.forEach((node) => globalThis.heard.push(node.textContent))
      new MutationObserver((changes) => changes.forEach(note)).observe(region, { childList: true })
    })
    const heard = () => page.evaluate(() => globalThis.heard)
    await start(page, 'lasting', 'count', 'A', 20_000)
    await expect.poll(heard).toEqual(['A: Done'])
    await start(page, 'thread', 'fail', 'B', 'No luck.')
    await expect.poll(heard).toEqual(['A: Done', 'B: Failed: No luck.'])
    await start(page, 'thread', 'saving', 'C')
    await shows(await open(page), 'C', 'left')
    expect([await heard(), await page.locator('#tray [role=status]').count()]).toEqual([
      ['A: Done', 'B: Failed: No luck.'],
      1,
    ])
  })
})

test.each(['lasting', 'server'])(
  'a run of %s shows in another tab, and after a reload',
  async (place) => {
    const { tab } = await newProfile()
    const [one, other] = [await open(await tab('server')), await open(await tab('server&in=vue'))]
    await start(one, place, 'saving', 'A')
    await shows(other, 'A', 'left')
    await press(other, 'Pause: A')
    await shows(one, 'A', 'Paused')
    await other.reload()
    await press(await open(other), 'Cancel: A')
    await shows(one, 'A', 'Cancelled')
    expect(await one.getByRole('listitem').count()).toBe(1)
    await other.reload()
    await press(await open(other), 'Dismiss: A')
    await one.getByText('No tasks').waitFor()
  },
)

test('a lasting run that no tab is doing waits for one, and one without a save is lost', async () => {
  const page = await open(await (await newProfile()).tab())
  await start(page, 'lasting', 'fail', 'Failed', 'No luck.')
  await start(page, 'lasting', 'saving', 'Saving')
  await start(page, 'lasting', 'endless', 'Plain')
  await shows(page, 'Saving', 'left')
  await page.reload()
  await page.evaluate(() => ['fail', 'saving', 'endless'].forEach((name) => globalThis.make(name)))
  await shows(await open(page), 'Saving', 'Waiting for a worker…')
  await shows(page, 'Plain', 'Failed: The task was interrupted')
  await shows(page, 'Failed', 'Failed: No luck.')
  await page.evaluate(() => globalThis.attach('lasting', 'saving'))
  await shows(page, 'Saving', 'left')
})

test.each(['', 'server'])(
  'a lasting run of no known owner is listed only once the page has made its job and key: %s',
  async (query) => {
    const { tab } = await newProfile()
    const first = await open(await tab())
    await start(first, 'lasting', 'echo', "Ann's")
    await shows(first, "Ann's", 'Done')
    const page = await open(await tab(query))
    await page.evaluate(() => globalThis.make('echo', 'bob'))
    await page.waitForTimeout(1000)
    expect(await page.content()).not.toContain("Ann's")
    await page.evaluate(() => globalThis.make('echo'))
    await shows(page, "Ann's", 'Done')
  },
)

test('a tray makes no database where lasting is not used', async () => {
  const page = await open(await (await newProfile()).tab())
  await start(page, 'thread', 'saving', 'A')
  await shows(page, 'A', 'left')
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([])
})

test("the next owner sees none of the last one's runs, with or without a reload", async () => {
  const { tab, logIn } = await newProfile()
  await logIn('ann')
  const page = await open(await tab('server'))
  await start(page, 'server', 'saving', 'Private 1')
  await shows(page, 'Private 1', 'left')
  await start(page, 'thread', 'echo', 'Private 2')
  await start(page, 'lasting', 'saving', 'Private 3')
  await shows(page, 'Private 3', 'left')
  await logIn('bob')
  await page.getByText('No tasks').waitFor()
  expect(await page.content()).not.toContain('Private')
  await page.reload()
  await start(await open(page), 'server', 'saving', 'Own')
  await shows(page, 'Own', 'left')
  expect(await page.content()).not.toContain('Private')
  await logIn('ann')
  for (const title of ['Private 1', 'Private 3']) await row(page, title).waitFor()
})

test('a tray says so while the network is away', async () => {
  const { tab, context } = await newProfile()
  const page = await open(await tab('server'))
  await start(page, 'server', 'saving', 'A')
  await shows(page, 'A', 'left')
  await context.setOffline(true)
  http.server.closeAllConnections()
  await shows(page, 'A', 'Reconnecting…')
  expect(await row(page, 'A').textContent()).not.toContain('left')
  await context.setOffline(false)
  await shows(page, 'A', 'left')
})
