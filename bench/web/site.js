import { fileURLToPath } from 'node:url'
import { bundle } from '../../packages/core/test/browser/build.js'

const ENTRIES = {
  page: 'page.js',
  meanwhile: '../workers/meanwhile.web.js',
  workerpool: '../workers/workerpool.web.js',
  bare: '../workers/bare.web.js',
  comlink: '../workers/comlink.web.js',
}

/** The minified files of the benchmark's page, by URL path. */
export async function buildSite() {
  const site = {}
  for (const [name, file] of Object.entries(ENTRIES)) {
    site[`/${name}.js`] = await bundle(fileURLToPath(new URL(file, import.meta.url)))
  }
  return site
}
