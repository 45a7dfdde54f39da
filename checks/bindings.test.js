import { svelte } from '@sveltejs/vite-plugin-svelte'
import { afterAll, beforeAll, describe, test, vi } from 'vitest'
import { bundle } from '../packages/core/test/browser/build.js'
import { openPage } from '../packages/core/test/browser/remote-page.js'
import { cases } from './bindings/cases.js'

// `pnpm test:browsers` sets this to the other two.
const browsers = (process.env.BROWSERS ?? 'chromium').split(',')

const site = {}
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
