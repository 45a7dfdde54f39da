import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { diskFiles } from '@meanwhile/remote/files'
import { toNodeHandler } from '@meanwhile/remote/node'
import { serveJobs } from '@meanwhile/remote/server'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, inject, test, vi } from 'vitest'
import { z } from 'zod'
import { bundle } from '../packages/core/test/browser/build.js'
import { openPage } from '../packages/core/test/browser/remote-page.js'
import { cases } from './bindings/cases.js'
import './bindings/remote-cases.js'
import './bindings/tray-cases.js'

// `pnpm test:browsers` sets this to the other two.
const browsers = (process.env.BROWSERS ?? 'chromium').split(',')

const site = {}
const worker = new URL('bindings/worker.js', import.meta.url)
const pool = createPool(nodeThreads(worker), { size: 1, runsPerThread: 10 })
afterAll(() => pool.close({ force: true }))
site.api = toNodeHandler(
  serveJobs(pool, {
    jobs: { endless: z.undefined(), count: z.number(), copy: z.file() },
    files: diskFiles(join(inject('scratch'), 'files')),
    authorize: (request) => request.headers.get('user'),
  }),
)

beforeAll(async () => {
  // StrictMode replays effects only in React's development build.
  vi.stubEnv('NODE_ENV', 'development')
  for (const file of ['page.js', 'worker.js']) {
    const plugins = [svelte({ configFile: false })]
    site[`/${file}`] = await bundle(`${import.meta.dirname}/bindings/${file}`, plugins)
  }
})

describe.each(browsers)('%s', (browser) => {
  let page
  beforeAll(async () => {
    page = await openPage(browser, site)
  })
  afterAll(() => page?.close())

  for (const { frameworks, name } of cases) {
    test.each(frameworks)(`%s: ${name}`, (framework) => page.ask({ framework, name }))
  }
})
