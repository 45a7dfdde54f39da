import { afterAll, beforeAll, test } from 'vitest'
import { bundle } from '../../core/test/browser/build.js'
import { openPage } from '../../core/test/browser/remote-page.js'
import { applying, ENV } from './contract/applying.js'
import { api } from './contract/pools.js'

let page
beforeAll(async () => {
  const site = { '/page.js': await bundle(`${import.meta.dirname}/contract/page.js`), api }
  page = await openPage(process.env.BROWSERS ?? 'chromium', site)
})
afterAll(() => page?.close())

// A page has no Buffer.
for (const { name } of applying.filter(({ name }) => !name.startsWith('a Buffer arrives'))) {
  test(name, () => page.ask({ name, env: ENV }))
}
