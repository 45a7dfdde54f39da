// What an open tray costs its page, in Chromium.
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { bundle } from '../../packages/core/test/browser/build.js'
import { listen } from '../../packages/remote/test/support/listen.js'
import { drivenChromium } from '../../scripts/browsers.js'

const sheet = (name) => readFileSync(new URL(import.meta.resolve(`@meanwhile/core/${name}`)))
const built = (file) => bundle(join(import.meta.dirname, file), [svelte({ configFile: false })])

export async function inPage(count, ms) {
  const style = `<style>${sheet('styles.css')}${sheet('tray.css')}</style>`
  const site = {
    '/': `<!doctype html><meta charset="utf-8">${style}<body><script type="module" src="/page.js"></script>`,
    '/page.js': await built('page.js'),
    '/worker.js': await built('worker.js'),
  }
  const pool = createPool(nodeThreads(new URL('worker.js', import.meta.url)), {
    size: 1,
    runsPerThread: count,
  })
  const authorize = (request) => request.headers.get('user')
  const api = toNodeHandler(serveJobs(pool, { jobs: { report: z.undefined() }, authorize }))
  const http = await listen((request, response) => {
    if (request.url === '/api/jobs') return api(request, response)
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'text/javascript')
    response.end(site[request.url])
  })
  const browser = await drivenChromium()
  const figures = {}
  for (const framework of ['react', 'vue', 'svelte']) {
    for (const place of ['thread', 'server']) {
      const page = await browser.newPage()
      await page.goto(http.url)
      const settings = { framework, place, count, ms }
      const own = await page.evaluate((settings) => globalThis.measure(settings), settings)
      for (const [name, value] of Object.entries(own))
        figures[`${framework} ${place} ${name}`] = value
      await page.close()
    }
  }
  await Promise.all([browser.close(), http.close(), pool.close({ force: true })])
  return figures
}
