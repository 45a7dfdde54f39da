import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url))

/** Bundles and minifies one entry by itself, as a bundler does each worker. */
export async function bundle(input, plugins = []) {
  // The package says that it has no side effects, but the cases register themselves by them.
  const rolldownOptions = { input, treeshake: false }
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins,
    build: { write: false, target: 'es2022', modulePreload: false, rolldownOptions },
  })
  return output[0].code
}

/** The files of the contract suite's page, by URL path. */
export async function buildSite() {
  const site = { '/page.js': await bundle(pathOf('page.js')) }
  const worker = (name) => pathOf(`../contract/workers/${name}.js`)
  const bundled = [
    'jobs',
    'slow',
    'other-version',
    'libraries',
    'early-mocker',
    'init-rejects',
    'stateful',
  ]
  for (const name of bundled) site[`/${name}.js`] = await bundle(worker(name))
  for (const name of ['throws', 'throws-later', 'no-expose', 'syntax-error']) {
    site[`/${name}.js`] = readFileSync(worker(name), 'utf8')
  }
  // What a single-page host answers for any path that it does not know.
  site['/html.js'] = '<!doctype html><title>App</title>'
  site['/away'] = '<!doctype html><title>Away</title><script src="/back.js"></script>'
  site['/back.js'] = 'setTimeout(() => history.back(), 2500)'
  return site
}
