import { afterAll, beforeAll, describe, test } from 'vitest'
import { openPage } from './browser/remote-page.js'
import { CASES } from './lasting/cases.js'
import { buildSite } from './lasting/site.js'

describe.each((process.env.BROWSERS ?? 'chromium').split(','))('%s', (browser) => {
  let page
  beforeAll(async () => {
    page = await openPage(browser, await buildSite())
  })
  afterAll(() => page?.close())

  for (const name in CASES) test(name, () => page.ask(name))
})
