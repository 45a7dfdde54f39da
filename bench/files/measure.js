// Usage: node measure.js <scale>. A file goes to a job on a queue and comes back, through a folder on one disk.
import { execFile, fork } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { bundle } from '../../packages/core/test/browser/build.js'
import { drivenChromium } from '../../scripts/browsers.js'
import { startRedis } from '../../scripts/redis.js'

const scale = Number(process.argv[2])
const root = mkdtempSync(join(tmpdir(), 'meanwhile-bench-'))
process.once('exit', () => rmSync(root, { recursive: true }))
const path = join(root, 'large.bin')
const pathOf = (name) => join(import.meta.dirname, name)
const script = await bundle(pathOf('send.js'))

async function writeFile(mb) {
  const file = await open(path, 'w')
  for (let done = 0; done < mb; done++) await file.write(randomBytes(1e6))
  await file.sync()
  await file.close()
}

/** Gives new processes to `work`, so that their peaks are its own, and adds their figures to what it gives. */
async function withFleet(work) {
  const folder = join(root, 'files')
  mkdirSync(folder)
  const redis = await startRedis()
  const children = ['web', 'worker'].map((role) =>
    fork(pathOf('server.js'), [role, folder, redis.url]),
  )
  const hear = () => Promise.all(children.map(async (child) => (await once(child, 'message'))[0]))
  const [{ url }] = await hear()
  const figures = await work(url)
  for (const child of children) child.send('figures')
  const [web, worker] = await hear()
  await Promise.all(children.map((child) => (child.kill(), once(child, 'exit'))))
  await redis.close()
  rmSync(folder, { recursive: true })
  return {
    ...figures,
    webMb: web.mb,
    webStallMs: web.stallMs,
    workerMb: worker.mb,
    workerStallMs: worker.stallMs,
  }
}

async function fromNode(url, isBare) {
  const args = [pathOf('caller.js'), url, path, ...(isBare ? ['bare'] : [])]
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)
}

/** The highest peak among Chromium's processes. Only Linux tells it. */
async function peakOf(browser) {
  const session = await browser.newBrowserCDPSession()
  const { processInfo } = await session.send('SystemInfo.getProcessInfo')
  if (process.platform !== 'linux') return NaN
  const peaks = processInfo.map(
    ({ id }) => /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`))[1],
  )
  return Math.max(...peaks) / 1000
}

async function fromPage(url, isBare) {
  const browser = await drivenChromium()
  const page = await browser.newPage()
  await page.goto(url)
  await page.addScriptTag({ content: script, type: 'module' })
  await page.waitForFunction(() => globalThis.bench)
  await page.locator('input').setInputFiles(path)
  const figures = await page.evaluate(async (isBare) => {
    const [file] = document.querySelector('input').files
    if (isBare) return { rate: await globalThis.bench.bareRate('', file) }
    let last = performance.now()
    let stallMs = 0
    setInterval(() => {
      stallMs = Math.max(stallMs, performance.now() - last)
      last = performance.now()
    })
    return { ...(await globalThis.bench.send('', file)), stallMs }
  }, isBare)
  if (!isBare) {
    const start = performance.now()
    const follow = (href) => Object.assign(document.createElement('a'), { href }).click()
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.evaluate(follow, figures.url),
    ])
    const { size } = statSync(await download.path())
    if (size !== statSync(path).size) throw new Error(`${size} bytes came back.`)
    figures.downRate = size / 1000 / (performance.now() - start)
    figures.mb = await peakOf(browser)
    delete figures.url
  }
  await browser.close()
  return figures
}

const all = {}
for (const mb of [200, 2000]) {
  await writeFile(mb * scale)
  for (const [caller, from] of Object.entries({ node: fromNode, page: fromPage })) {
    const bare = await withFleet((url) => from(url, true))
    const own = await withFleet((url) => from(url, false))
    const figures = { ...own, bareRate: bare.rate, ratio: own.rate / bare.rate }
    for (const [name, value] of Object.entries(figures)) all[`${caller}:${mb}:${name}`] = value
  }
}
console.log(JSON.stringify(all))
