import { fileURLToPath } from 'node:url'
import { bundle } from '../browser/build.js'

export async function buildSite() {
  const site = {
    '/tab': '<!doctype html><title>Tab</title><script type="module" src="/tab.js"></script>',
  }
  for (const name of ['page', 'tab', 'worker']) {
    site[`/${name}.js`] = await bundle(fileURLToPath(new URL(`${name}.js`, import.meta.url)))
  }
  return site
}
