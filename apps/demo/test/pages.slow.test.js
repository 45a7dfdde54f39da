import { createHash, randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { PAGES } from '../site/layout.js'
import { button, percentOf, poll, shows, useSite, violationsOf } from './site.js'

const open = useSite()

test.each(Object.keys(PAGES))('%s fits a phone, with no axe violation', async (file) => {
  const page = await open(file, { viewport: { width: 340, height: 700 } })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340)
  expect(await page.locator('#channel').textContent()).toContain('blob URL probe')
  expect(await violationsOf(page)).toEqual([])
})

test('a chosen or dropped file gets its SHA-256', async () => {
  const page = await open('hash.html')
  const sha256 = (content) => createHash('sha256').update(content).digest('hex')
  const buffer = randomBytes(9e6)
  await page.getByLabel('Drop a file').setInputFiles({ name: '<b>.bin', mimeType: 'x/y', buffer })
  await shows(page, sha256(buffer))
  await shows(page, '<b>.bin')

  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer()
    dropped.items.add(new File([], 'empty'))
    return dropped
  })
  await page.locator('.drop').dispatchEvent('drop', { dataTransfer })
  await shows(page, sha256(''))
})

test('a reload in the middle of a hash goes on where it was', async () => {
  const page = await open('hash.html')
  const size = 3e8
  await page.locator('.drop').dispatchEvent('drop', {
    dataTransfer: await page.evaluateHandle((size) => {
      const dropped = new DataTransfer()
      dropped.items.add(new File(Array(100).fill(new Blob([new Uint8Array(size / 100)])), 'zeros'))
      return dropped
    }, size),
  })
  await poll(() => percentOf(page)).toBeGreaterThan(0)
  await button(page, 'Pause').click()
  await shows(page, /^Paused$/)
  const percent = await percentOf(page)
  // A read waits for the write of the file.
  await page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
    const database = await done(indexedDB.open('meanwhile inputs'))
    await done(database.transaction('inputs').objectStore('inputs').count())
  })
  await page.reload()
  await shows(page, /^Paused$/)
  expect(await percentOf(page)).toBeGreaterThanOrEqual(percent)
  await button(page, 'Resume').click()
  await shows(page, createHash('sha256').update(Buffer.alloc(size)).digest('hex'))
})

test('a large file shows the time left, pauses and cancels', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'demo-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const sparse = join(folder, 'large.bin')
  writeFileSync(sparse, '')
  truncateSync(sparse, 20e9)
  const page = await open('hash.html')
  await page.getByLabel('Drop a file').setInputFiles(sparse)
  await shows(page, /(s|min) left/)
  await button(page, 'Pause').click()
  await shows(page, /^Paused$/)
  await button(page, 'Cancel').click()
  await shows(page, /^Cancelled$/)
})

test('the switch decides whether the page draws frames during the work', async () => {
  const page = await open('freeze.html')
  const framesWithProgress = () =>
    page.evaluate(async () => {
      const bar = document.querySelector('[data-meanwhile=progress]')
      const percents = new Set()
      document.querySelector('.primary').click()
      do {
        await new Promise(requestAnimationFrame)
        percents.add(bar.ariaValueNow)
      } while (bar.dataset.status !== 'completed')
      return percents.size
    })
  expect(await framesWithProgress()).toBeGreaterThan(10)
  await page.getByRole('switch').check()
  expect(await framesWithProgress()).toBeLessThan(6)
})

test('the freeze page fetches a large result in both ways', async () => {
  const page = await open('freeze.html')
  await button(page, 'With Meanwhile').click()
  await page.getByText(/^500,000 rows came in slices/).waitFor()
  await button(page, 'With postMessage').click()
  await page.getByText(/^500,000 rows came in one message/).waitFor()
})

test('the fractal pauses, cancels, and restarts on each zoom', async () => {
  const page = await open('fractal.html')
  const paintedShare = () =>
    page.locator('canvas').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
      return data.filter((alpha, at) => at % 4 === 3 && alpha).length / (data.length / 4)
    })
  /** Clicks in one task, so that even a fast machine is caught in the middle of the picture. */
  const zoomAnd = (name) =>
    page.evaluate(async (name) => {
      const named = (text) =>
        [...document.querySelectorAll('button')].find((one) => one.textContent === text)
      named('Zoom in').click()
      while (named(name).disabled) await new Promise(requestAnimationFrame)
      named(name).click()
    }, name)

  await shows(page, /^Done$/)
  await zoomAnd('Pause')
  await shows(page, /^Paused$/)
  expect(await paintedShare()).toBeLessThan(1)
  await button(page, 'Resume').click()
  await poll(() => percentOf(page)).toBe(100)
  await shows(page, /^Done$/)
  await zoomAnd('Cancel')
  await shows(page, /^Cancelled$/)

  await page.locator('canvas').click({ clickCount: 3 })
  await button(page, 'Whole set').click()
  await shows(page, /^Done$/)
  expect(await paintedShare()).toBe(1)
})
