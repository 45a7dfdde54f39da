// Programs written against a release, on today's packed packages. The starters of each release are
// in `consumers`.
import { execa } from 'execa'
import { once } from 'node:events'
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { basename, join, sep } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { breaksBetween } from './support/api-breaks.js'
import { PACKAGES, ROOT } from './support/pack.js'
import { tarballOf } from './support/project.js'
import { filesOf, RELEASES } from './support/release.js'
import { compileSamples, writeSamples } from './support/samples.js'

/** The cases of each release's contract suite that assert a fault which has been corrected since. */
const CORRECTED = {
  '5f91fec': [
    // It expects `chunk` to be called again while a call of it is pending.
    'a stuck chunk method cannot hold up a cancel, and loses no chunk',
    // It expects that death to be silent, and fails on anything that is logged.
    'a thread that dies while idle is replaced',
  ],
}

/** The samples that are whole Node programs, and what each prints. Core's README repeats the first. */
const PROGRAMS = {
  'docs-getting-started.md/main.ts': /^78498\n(\d+%\n)+completed 1270607$/,
  'docs-pool.md/sample-3.ts': /^(\d (78498|148933|348513|664579|1270607)\n?){3}$/,
}

/** Types that have gained a member. Only the library makes values of them, and there may be new codes. */
const GROWN = {
  '5f91fec': {
    'core.txt': ['use ErrorCode', 'make Pool'],
    'react.txt': ['make Task'],
    'svelte.txt': ['make Task'],
    'vue.txt': ['make Task'],
  },
  d3fc35c: {
    'core.txt': ['use ErrorCode'],
    // The seams between remote and bullmq, which no application uses. They have gained pieces and files.
    'remote-internal.txt': [
      'use encode',
      'use Order',
      'make QueueSide',
      'use Route',
      'make Route',
      'use RunStore',
      'make RunStore',
    ],
  },
}

/**
 * What the compiler cannot compare even with a copy of itself: a type with a private symbol, and
 * methods that infer through `NoInfer`. Each release's own type tests use them instead.
 */
const INCOMPARABLE = [
  'use JobFactory',
  'make JobFactory',
  'use Controller.restart',
  'use Controller.start',
]

/** What the packed packages and the released contract suites import, and which package has it here. */
const LIBRARIES = {
  core: ['fast-check', 'fflate', 'papaparse'],
  remote: ['@standard-schema', 'devalue', 'srvx'],
  bullmq: ['bullmq', 'ioredis'],
}

test('the comparison of APIs finds each kind of break, and allows additions', () => {
  const released = `export interface A { a: 1 }; export function f(): A; export type G<T> = T[]
    export class C { constructor(c: 1); m(): 1 }`
  const breaksIf = (from, to) =>
    breaksBetween(released, './today', import.meta.dirname, {
      'today.d.ts': released.replace(from, to),
    })
  expect([breaksIf('a: 1', 'a: 1; b?: 2'), breaksIf('<T>', '<T, U = 1>')]).toEqual([[], []])
  expect(breaksIf('a: 1', 'a: 1; b: 2')).toEqual(['make A'])
  expect(breaksIf('a: 1', 'a?: 1')).toEqual(['use A'])
  expect(breaksIf('f()', 'f(x: 1)')).toEqual(['use f'])
  expect(breaksIf('c: 1', 'c: 2')).toEqual(['use C'])
  expect(breaksIf('m()', 'n()')).toEqual(['use C.m'])
  expect(breaksIf('type G', 'type H')).toEqual(['use G', 'make G'])
})

describe.each(RELEASES)('release $commit', ({ commit: release }) => {
  const root = filesOf(release)
  // Inside the workspace, which has the compilers and frameworks. Our packages are the tarballs.
  const cwd = join(import.meta.dirname, `samples-${release}`)
  const $ = execa({ cwd, preferLocal: true, timeout: 500_000, env: { NO_COLOR: '1' } })

  beforeAll(async () => {
    for (const name of PACKAGES) {
      const folder = join(cwd, 'node_modules/@meanwhile', name)
      mkdirSync(folder, { recursive: true })
      await $`tar -xzf ${tarballOf(name)} -C ${folder} --strip-components 1`
    }
    for (const [name, libraries] of Object.entries(LIBRARIES)) {
      for (const library of libraries) {
        const source = realpathSync(join(ROOT, 'packages', name, 'node_modules', library))
        symlinkSync(source, join(cwd, 'node_modules', library), 'junction')
      }
    }
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
    expect(writeSamples(root, cwd)).toBeGreaterThan(20)
  })
  afterAll(() => rmSync(cwd, { recursive: true }))

  async function runBeside(page, source, ...args) {
    const file = join(cwd, page, 'caller.js')
    writeFileSync(file, source)
    return (await $`tsx ${file} ${args}`).stdout
  }

  test.each(readdirSync(join(root, 'checks/api')))(
    "today's packages can stand for its %s",
    (file) => {
      const report = readFileSync(join(root, 'checks/api', file), 'utf8')
      const module = `@meanwhile/${file.replace('.txt', '').replace('-', '/')}`
      const breaks = breaksBetween(report, module, cwd)
      expect(breaks.filter((claim) => !INCOMPARABLE.includes(claim))).toEqual(
        GROWN[release]?.[file] ?? [],
      )
    },
  )

  test("its docs' samples and its type tests compile", () => {
    const files = readdirSync(join(root, 'packages'), { recursive: true })
    for (const file of files.filter((each) => each.endsWith('.test-d.ts'))) {
      const [name] = file.split(sep)
      const source = readFileSync(join(root, 'packages', file), 'utf8')
        .replaceAll('../src/index.js', `@meanwhile/${name}`)
        .replaceAll('../src/server.js', `@meanwhile/${name}/server`)
      writeFileSync(join(cwd, `${name}-${basename(file)}`), source)
    }
    return compileSamples(root, cwd)
  })

  // Each counts primes for a minute or more. So only the last runs, of the last release, unless ALL_RELEASES is set.
  const programs = Object.entries(PROGRAMS).filter(
    (_, at, all) =>
      process.env.ALL_RELEASES || (at === all.length - 1 && release === RELEASES.at(-1).commit),
  )
  test.each(programs)('its sample %s runs', async (file, output) => {
    expect((await $`tsx ${file}`).stdout).toMatch(output)
  })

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

  test('its contract suite passes on Node threads', async () => {
    cpSync(join(root, 'packages/core/test/contract'), join(cwd, 'contract'), { recursive: true })
    const caller = `
      import { nodeThreads } from '@meanwhile/core/node'
      import { cases, runCase } from './index.js'
      const transport = (name) => nodeThreads(new URL('workers/' + name + '.js', import.meta.url))
      const env = { kind: 'threads', channel: 'shared-memory', transport }
      const applying = cases.filter((each) => each.applies(env))
      const corrected = ${JSON.stringify(CORRECTED[release] ?? [])}
      const failed = []
      // A released case cannot be mended, and some of them fail now and then on a busy machine.
      const tryThrice = (each, left = 2) =>
        runCase(each, env).catch(() => (left && !corrected.includes(each.name) ? tryThrice(each, left - 1) : failed.push(each.name)))
      for (const each of applying) await tryThrice(each)
      console.log(JSON.stringify({ count: applying.length, failed }))`
    writeFileSync(join(cwd, 'contract/caller.js'), caller)
    const { count, failed } = JSON.parse((await $`node contract/caller.js`).stdout)
    expect(count).toBeGreaterThan(100)
    expect(failed.filter((name) => !CORRECTED[release]?.includes(name))).toEqual([])
  })
})
