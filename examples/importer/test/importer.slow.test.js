// ROWS=3000000 makes each file 300 MB.
import axe from 'axe-core'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createWriteStream, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { scratchFolder } from '../../../packages/remote/test/support/file-cases.js'
import { drivenChromium } from '../../../scripts/browsers.js'
import { freePort, startRedis } from '../../../scripts/redis.js'

const ROWS = Number(process.env.ROWS ?? 300_000)
const browser = await drivenChromium()
afterAll(() => browser.close())

async function appOf(env) {
  const { folder } = scratchFolder()
  const PORT = await freePort()
  const log = []
  async function start() {
    const child = spawn('node', ['--import', 'tsx', 'src/server.ts'], {
      cwd: join(import.meta.dirname, '..'),
      env: { ...process.env, REDIS_URL: '', PORT, DATA: folder, ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const exited = once(child, 'exit')
    onTestFinished(() => (child.kill('SIGKILL'), exited))
    await once(child.stdout, 'data')
    child.stdout.on('data', (lines) => log.push(...`${lines}`.trim().split('\n')))
    return () => (child.kill(), exited)
  }
  async function logIn(user) {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    page.setDefaultTimeout(280_000)
    await page.goto(`http://127.0.0.1:${PORT}`)
    await page.getByRole('button', { name: `Log in as ${user}` }).click()
    await page.getByText(`Contacts of ${user}`).waitFor()
    return page
  }
  return { folder, log, start, logIn }
}

const nameOf = (n) => `Zoë "${n}",\n${'of a long line '.repeat(4)}end`
const rowOf = (n) =>
  `"${nameOf(n).replaceAll('"', '""')}",c${`${n}`.padStart(8, '0')}@example.com\n`

/** It is what an export of it must be, and a last row that has no address. */
async function largeFile(folder) {
  function* lines() {
    yield '\ufeffname,email\n'
    for (let n = 0; n < ROWS; n += 1000)
      yield Array.from({ length: 1000 }, (_, more) => rowOf(n + more)).join('')
    yield 'Nobody,\n'
  }
  await pipeline(lines, createWriteStream(join(folder, 'large.csv')))
  return join(folder, 'large.csv')
}

const choose = (page, file) => page.getByLabel('A CSV file').setInputFiles(file)
const shows = (page, text) => page.getByText(text).first().waitFor()

async function exportOf(page) {
  await page.getByRole('button', { name: 'Export', exact: true }).click()
  const link = page.getByRole('link')
  await link.waitFor()
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()])
  expect(download.suggestedFilename()).toBe('contacts.csv')
  return readFileSync(await download.path())
}

async function expectWhole(page, file) {
  await shows(page, `Rows imported: ${ROWS}. Rows without an address: 1.`)
  expect((await exportOf(page)).equals(readFileSync(file).subarray(3, -8))).toBe(true)
}

test('two users each import and export their own, and a bad file is explained', async () => {
  const app = await appOf()
  await app.start()
  const [ann, bob] = [await app.logIn('ann'), await app.logIn('bob')]
  const large = await largeFile(app.folder)
  await Promise.all([shows(ann, 'Uploading…'), choose(ann, large)])

  const small = join(app.folder, 'small.csv')
  writeFileSync(small, 'nom\nBo')
  await choose(bob, small)
  await shows(bob, 'Failed: The first line must have the columns')
  writeFileSync(small, 'Email;Name\r\nbo@example.com;=Bo, Jr\r\n')
  await choose(bob, small)
  await shows(bob, 'Rows imported: 1.')
  expect(`${await exportOf(bob)}`).toBe(`name,email\n"'=Bo, Jr",bo@example.com\n`)

  await expectWhole(ann, large)
  const url = await ann.getByRole('link').evaluate(({ href }) => href)
  expect(await bob.evaluate(async (url) => (await fetch(url)).status, url)).toBe(404)
  await Promise.all([ann.reload(), bob.reload()])
  const titlesOf = async (page, count) => {
    await page.getByRole('button', { name: `Tasks: 0 active, ${count} ended` }).click()
    return page.locator('li > b').allTextContents()
  }
  expect(await titlesOf(ann, 2)).toEqual(['Exporting contacts', 'Importing large.csv'])
  expect(await titlesOf(bob, 3)).not.toContain('Importing large.csv')
  const inTray = ann.getByRole('listitem').getByRole('link')
  const [download] = await Promise.all([ann.waitForEvent('download'), inTray.click()])
  expect(readFileSync(await download.path()).equals(readFileSync(large).subarray(3, -8))).toBe(true)
  await ann.evaluate(axe.source)
  expect((await ann.evaluate(() => globalThis.axe.run())).violations).toEqual([])
})

test('after a login in another tab, a page does not import into that account', async () => {
  const app = await appOf()
  await app.start()
  const page = await app.logIn('ann')
  await page.evaluate("document.cookie = 'user=bob'")
  const file = join(app.folder, 'small.csv')
  writeFileSync(file, 'name,email\nAnn,ann@example.com\n')
  await choose(page, file)
  await shows(page, 'Somebody else has signed in. Reload the page.')

  await page.reload()
  await shows(page, 'Contacts of bob')
  expect(`${await exportOf(page)}`).toBe('name,email\n')
})

test('on a queue, an import goes on through a deploy and a reload', async () => {
  const redis = await startRedis()
  onTestFinished(redis.close)
  const app = await appOf({ REDIS_URL: redis.url })
  const stop = await app.start()
  const ann = await app.logIn('ann')
  const large = await largeFile(app.folder)
  await choose(ann, large)
  await ann.locator('[data-status=running]:not([aria-valuenow="0"])[role=progressbar]').waitFor()
  expect(await stop()).toEqual([0, null])
  await app.start()
  await ann.reload()
  await expectWhole(ann, large)
  expect(app.log.slice(0, 4)).toEqual(
    ['started', 'interrupted', 'started', 'completed'].map((what) => `ann importContacts ${what}`),
  )
})
