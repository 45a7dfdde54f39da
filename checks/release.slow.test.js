// A program that follows the latest release's docs keeps working on today's packages.
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { breaksBetween } from './support/api-breaks.js'
import { ROOT } from './support/pack.js'
import { releasedFiles } from './support/release.js'
import { pagesOf, tokensOf } from './support/samples.js'
import { testSamples } from './support/test-samples.js'

/** The differences from the release's API that are accepted, under the reason why. */
const ACCEPTED = {
  'The compiler cannot compare a private symbol, or NoInfer, even with a copy of itself': [
    'use JobFactory',
    'make JobFactory',
    'use Controller.restart',
    'use Controller.start',
  ],
  'What connect gives has gained close, which a mock of it must add': ['make JobServer'],
}

/** Samples whose output varies, so that no comment in them can promise it, and what each prints. */
const PROGRAMS = {
  'docs-getting-started.md/main.ts': /^78498\n(\d+%\n)+completed 348513$/,
  'docs-pool.md/sample-2.ts': /^(\d (78498|148933|348513)\n?){3}$/,
}

const root = releasedFiles()
const cwd = join(import.meta.dirname, 'samples-released')
const codeIn = (file) => existsSync(file) && `${tokensOf(file, 'code').map(({ text }) => text)}`
// The samples of any other page are run as today's.
const changed = pagesOf(root).filter(
  (page) => codeIn(join(root, page)) !== codeIn(join(ROOT, page)),
)
const $ = (await testSamples(root, cwd, changed)).$({ reject: true })

const documented = new Set(
  pagesOf(root)
    .filter((page) => !/CONTRIBUTING|architecture/.test(page))
    .flatMap((page) => tokensOf(join(root, page), 'code', 'codespan'))
    .flatMap(({ text }) => text.match(/\w+/g) ?? []),
)

test('the comparison of APIs finds each kind of break, and allows additions and what the docs do not show', () => {
  const released = `export interface A { a: 1 }; export function f(): A; export type G<T> = T[]
    export class C { constructor(c: 1); m(): 1 }`
  const breaksIf = (from, to, isDocumented = () => true) =>
    breaksBetween(released, './today', import.meta.dirname, isDocumented, {
      'today.d.ts': released.replace(from, to),
    })
  expect([breaksIf('a: 1', 'a: 1; b?: 2'), breaksIf('<T>', '<T, U = 1>')]).toEqual([[], []])
  expect(breaksIf('a: 1', 'a: 1; b: 2')).toEqual(['make A'])
  expect(breaksIf('a: 1', 'a?: 1')).toEqual(['use A'])
  expect(breaksIf('f()', 'f(x: 1)')).toEqual(['use f'])
  expect(breaksIf('c: 1', 'c: 2')).toEqual(['use C'])
  expect(breaksIf('m()', 'n()')).toEqual(['use C.m'])
  expect(breaksIf('type G', 'type H')).toEqual(['use G', 'make G'])
  expect(breaksIf('a: 1', 'a: 2', (name) => name !== 'a')).toEqual([])
  expect(breaksIf('f()', 'g()', (name) => name !== 'f')).toEqual([])
})

const reports = readdirSync(join(root, 'checks/api')).filter((file) => !/-internal/.test(file))

test.each(reports)("today's packages can stand for what it documents of %s", (file) => {
  const report = readFileSync(join(root, 'checks/api', file), 'utf8')
  const module = `@meanwhile/${file.replace('.txt', '').replace('-', '/')}`
  const breaks = breaksBetween(report, module, cwd, (name) => documented.has(name))
  const accepted = Object.values(ACCEPTED).flat()
  expect(documented).toContain('createPool')
  expect(breaks.filter((claim) => !accepted.includes(claim))).toEqual([])
})

test('its fixtures of what is stored are still the ones that are tested', () => {
  const fixtures = readdirSync(join(root, 'packages'), { recursive: true }).filter((file) =>
    /stored-[\w-]+\.json$/.test(file),
  )
  const readAll = (folder) =>
    fixtures.map((file) => JSON.parse(readFileSync(join(folder, 'packages', file))))
  expect(fixtures).not.toEqual([])
  expect(readAll(ROOT)).toEqual(readAll(root))
})

test.each(Object.entries(PROGRAMS))('its sample %s prints what it did', async (file, output) => {
  expect((await $`tsx ${file}`).stdout).toMatch(output)
})

async function runBeside(page, source, ...args) {
  const file = join(cwd, page, 'caller.js')
  writeFileSync(file, source)
  return (await $`tsx ${file} ${args}`).stdout
}

test('its example transport serves a pool', async () => {
  // Compiled, since the example starts a bare Worker.
  await $`tsc --ignoreConfig --noCheck --module preserve docs-transports.md/sample-2.ts`
  const caller = `
      import { createPool, parallel } from '@meanwhile/core'
      import { plainThreads } from './sample-1.ts'
      const pool = createPool(plainThreads(new URL('sample-2.js', import.meta.url)))
      const inputs = Array.from({ length: 2000 }, (_, n) => n)
      const burst = await Promise.all(inputs.map((n) => pool.job('double').run(n)))
      const items = await parallel(pool.job('double')).run(inputs)
      console.log(inputs.filter((n) => burst[n] === 2 * n && items[n] === 2 * n).length, pool.channel)`
  expect(await runBeside('docs-transports.md', caller)).toBe('2000 messages')
})

test('its example of defineJob runs alone and in parallel, and cancels', async () => {
  const server = createServer(({ url }, response) => url === '/never' || response.end(url))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const caller = `
      import { Controller, parallel } from '@meanwhile/core'
      import { download } from './sample-3.ts'
      const urls = ['/a', '/b', '/never'].map((path) => process.argv[2] + path)
      const controller = new Controller()
      controller.subscribe(({ status }) => status === 'running' && controller.cancel())
      console.log(
        await download.run(urls[0]),
        ...(await parallel(download).run(urls.slice(0, 2))),
        (await controller.start(download, urls[2])).status,
      )`
  const origin = `http://127.0.0.1:${server.address().port}`
  expect(await runBeside('docs-transports.md', caller, origin)).toBe('/a /a /b cancelled')
})
