// Runs each real library under each contender once: in a new process, or on new workers of a page.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { openPage } from '../../packages/core/test/browser/remote-page.js'
import { fewOf, rotated, WITH_FLOOR } from '../collect.js'
import { pathsOf } from './files.js'
import { LIBRARY_JOBS } from './jobs.js'
import { digestOf, inputOf, someOf } from './passes.js'

let orders

async function orderOf(name, scale) {
  const paths = pathsOf(name, scale)
  const inputs = someOf(paths).map((path) => inputOf(name, readFileSync(path)))
  return { name, paths, digest: digestOf(await Promise.all(inputs.map(LIBRARY_JOBS[name]))) }
}

async function ordersOf(scale) {
  orders ??= await Promise.all(Object.keys(LIBRARY_JOBS).map((name) => orderOf(name, scale)))
  return orders.flatMap((order) => [1, 2].map((threads) => ({ ...order, threads })))
}

export async function librariesRound(round, scale, record) {
  const script = join(import.meta.dirname, 'in-node.js')
  for (const [turn, order] of (await ordersOf(scale)).entries()) {
    for (const contender of rotated(fewOf(WITH_FLOOR, turn, scale), round)) {
      const input = JSON.stringify({ ...order, contender })
      const sample = JSON.parse(execFileSync(process.execPath, [script], { input }))
      record(['node', order.name, order.threads, contender], sample)
    }
  }
}

let site

/** A worker's file loads each library as a file of its own, so none loads them all. */
async function buildSite() {
  const files = {}
  for (const [name, file] of Object.entries({
    page: 'page',
    meanwhile: 'meanwhile.web',
    comlink: 'comlink.web',
  })) {
    const rolldownOptions = {
      input: join(import.meta.dirname, `${file}.js`),
      output: { entryFileNames: `${name}.js` },
    }
    const options = { write: false, target: 'es2022', modulePreload: false, rolldownOptions }
    const { output } = await build({ configFile: false, logLevel: 'error', build: options })
    for (const { fileName, code } of output) files[`/${fileName}`] = code
  }
  for (const { name, paths } of orders) {
    files[`/${name}.json`] = JSON.stringify(paths.map((path) => readFileSync(path, 'base64')))
  }
  return files
}

export async function pageLibrariesRound(round, scale, record) {
  const all = await ordersOf(scale)
  site ??= await buildSite()
  const page = await openPage('chromium', site)
  try {
    for (const { name, digest, threads } of all) {
      for (const contender of rotated(['Meanwhile', 'Comlink'], round)) {
        const sample = await page.ask({ name, digest, contender, threads })
        record(['ordinary', name, threads, contender], sample)
      }
    }
  } finally {
    await page.close()
  }
}
