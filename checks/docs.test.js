import { bullQueue } from '@meanwhile/bullmq'
import { execa } from 'execa'
import { slug } from 'github-slugger'
import Database from 'libsql'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { startRedis } from '../scripts/redis.js'
import { ROOT } from './support/pack.js'
import { compileSamples, pagesOf, pathIn, tokensOf, writeSamples } from './support/samples.js'

const read = (file) => readFileSync(join(ROOT, file), 'utf8')

/** The starters' `primes.ts`, for Node. */
const PRIMES = `
  import { createPool } from '@meanwhile/core'
  import { nodeThreads } from '@meanwhile/core/node'
  const file = new URL('./primes.worker.ts', import.meta.url)
  export const countPrimes = createPool(nodeThreads(file)).job('countPrimes')`

/** The samples that are meant to end in an error, and what that says. */
const FAILURES = { 'docs-cancelling.md/sample-1.ts': /TimeoutError/ }

const cwd = join(import.meta.dirname, 'samples')
rmSync(cwd, { recursive: true, force: true })
const sampleCount = writeSamples(ROOT, cwd)
afterAll(() => rmSync(cwd, { recursive: true }))

const redis = await startRedis()
afterAll(redis.close)

const env = { NO_COLOR: '1', REDIS_URL: redis.url }
const $ = execa({ cwd, preferLocal: true, reject: false, timeout: 400_000, env })
const sourceOf = (file) => readFileSync(join(cwd, file), 'utf8')
const scripts = readdirSync(cwd, { recursive: true }).filter((file) =>
  /\/(main|server|sample-\d+)\.ts$/.test(file),
)
const isTest = (file) => /\btest\(/.test(sourceOf(file))
// These are parts of a page, a config or a test's set-up. The starters run their like.
const isPart = (file) => /document\.|from 'vite(st)?'|parentPort/.test(sourceOf(file))

test('every sample compiles', async () => {
  expect(sampleCount).toBeGreaterThan(20)
  await compileSamples(ROOT, cwd)
})

async function checkSample(file) {
  writeFileSync(join(cwd, dirname(file), 'primes.ts'), PRIMES)
  const { stdout, stderr, exitCode } = await $`tsx ${file}`
  expect(stderr).toMatch(FAILURES[file] ?? /^$/)
  expect(exitCode).toBe(FAILURES[file] ? 1 : 0)
  const promised = [...sourceOf(file).matchAll(/\/\/ Prints: (.*)/g)].map((match) => match[1])
  if (promised.length) expect(stdout.split('\n')).toEqual(promised)
}

test.each(scripts.filter((file) => !isPart(file)))('the sample %s runs', checkSample)

test("the queue's samples run against its working machine, which exits on SIGTERM", async () => {
  const machine = $`node --import tsx docs-bullmq.md/machine.ts`
  onTestFinished(() => void machine.kill('SIGKILL'))
  for (const file of ['count.ts', 'hand-off.ts']) await checkSample(`docs-bullmq.md/${file}`)
  machine.kill()
  expect(await machine).toMatchObject({ exitCode: 0, stderr: '' })
})

test("the save points' import writes each row once, through a deploy and a crash", async () => {
  const [file, database] = ['people.txt', 'people.db'].map((name) => join(cwd, name))
  const lines = Array.from({ length: 300_000 }, (_, n) => (n % 1000 ? `${n}@example.com` : 'none'))
  writeFileSync(file, lines.join('\n'))
  const queue = bullQueue('imports', { connection: redis.url })
  onTestFinished(() => queue.close({ force: true }))
  const chunks = []
  const imported = queue
    .job('importPeople')
    .run({ file, database }, { onChunk: (chunk) => chunks.push(chunk) })
  for (const signal of ['SIGTERM', 'SIGKILL', undefined]) {
    const machine = $`node --import tsx docs-save-points.md/machine.ts`
    onTestFinished(() => void machine.kill('SIGKILL'))
    if (!signal) break
    const before = chunks.length
    await expect.poll(() => chunks.length, { interval: 5 }).toBeGreaterThan(before + 3)
    machine.kill(signal)
    await machine
    expect(chunks.length).toBeLessThan(300)
  }
  expect(await imported).toBe(299_700)
  expect(chunks).toEqual(
    Array.from({ length: 300 }, (_, n) => `Line ${1000 * n + 1} has no address.`),
  )
  const db = new Database(database)
  expect(db.prepare('SELECT count(*) AS count FROM people').get().count).toBe(299_700)
  db.close()
})

test("the files' server counts the lines of the file that it has exported", async () => {
  const caller = `
    import { connect } from '@meanwhile/remote'
    import { handler } from './jobs.server.ts'
    const server = connect('http://127.0.0.1/', { fetch: (url, init) => handler(new Request(url, init)) })
    const { url, name } = await server.job('listSquares').run(100_000)
    const file = new File([await (await handler(new Request(url))).blob()], name)
    console.log(await server.job('countLines').run(file)) // Prints: 100000
    await handler.close()`
  writeFileSync(join(cwd, 'docs-files.md/caller.js'), caller)
  await checkSample('docs-files.md/caller.js')
})

test("the recipe for tracing gives one trace, from the request through Redis to the job's thread", async () => {
  const machine = sourceOf('docs-bullmq.md/machine.ts').replace('reports', 'traced')
  const caller = `
    import { connect } from '@meanwhile/remote'
    import { toNodeHandler } from '@meanwhile/remote/node'
    import { once } from 'node:events'
    import { createServer } from 'node:http'
    import { POST } from './traced.server.ts'
    const http = createServer(toNodeHandler(POST)).listen(0, '127.0.0.1').unref()
    await once(http, 'listening')
    await connect('http://127.0.0.1:' + http.address().port).job('report').run('May')
    http.closeAllConnections()`
  writeFileSync(join(cwd, 'docs-many-users.md/machine.ts'), machine.replace('primes.', 'traced.'))
  writeFileSync(join(cwd, 'docs-many-users.md/caller.js'), caller)
  const working = $`node --import tsx docs-many-users.md/machine.ts`
  onTestFinished(() => void working.kill('SIGKILL'))
  const request = (await $`tsx docs-many-users.md/caller.js`).stdout
  working.kill()
  const [, traceId, spanId] = /traceId: '(\w+)',[^]*?name: 'POST \/api\/jobs',\s+id: '(\w+)'/.exec(
    request,
  )
  const parent = `parentSpanContext: {\\s+traceId: '${traceId}',\\s+spanId: '${spanId}'`
  expect((await working).stdout).toMatch(
    new RegExp(`traceId: '${traceId}',\\s+${parent}[^]*name: 'report'`),
  )
})

test.each(scripts.filter(isTest))('the sample test %s passes', async (file) => {
  writeFileSync(join(cwd, 'vitest.config.js'), `export default { test: { include: ['${file}'] } }`)
  expect((await $`vitest run --root .`).stdout).toMatch(/Tests +1 passed/)
})

test('each recipe is the file that it names', () => {
  const recipes = tokensOf(join(ROOT, 'docs/recipes.md'), 'code').map(({ text }) => text)
  expect(recipes.length).toBeGreaterThan(5)
  for (const text of recipes) expect(`${text}\n`).toBe(`// ${pathIn(text)}\n${read(pathIn(text))}`)
})

test.each(pagesOf(ROOT))('every link in %s leads somewhere', (page) => {
  const leadsSomewhere = (href) => {
    const [path, anchor] = href.split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(ROOT, target))) return false
    return (
      !anchor || tokensOf(join(ROOT, target), 'heading').some(({ text }) => slug(text) === anchor)
    )
  }
  const links = tokensOf(join(ROOT, page), 'link', 'image').map(({ href }) => href)
  expect(links.filter((href) => !href.startsWith('http') && !leadsSomewhere(href))).toEqual([])
})

test('every error code has its cure in the docs', () => {
  const codes = read('checks/api/core.txt')
    .match(/type ErrorCode = (.*);/)[1]
    .match(/[A-Z_]+/g)
  expect(codes.filter((code) => !read('docs/errors.md').includes(`| \`${code}\``))).toEqual([])
})

test('every export is in the API reference', () => {
  const reports = readdirSync(join(ROOT, 'checks/api'))
    .filter((file) => !file.endsWith('-internal.txt'))
    .map((file) => read(`checks/api/${file}`))
  const names = [...reports.join('').matchAll(/^export \w+ (\w+)/gm)].map((match) => match[1])
  expect(names).toContain('createPool')
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read('docs/api.md')))).toEqual([])
})

test("CI types the README's test command, and no command that the docs lack", () => {
  const typed = read('.ci/run').match(/^npx .*/gm)
  expect(read('README.md')).toContain(`\`${typed[0]}\``)
  const isDocumented = (command) => {
    const script = /^npx --yes pnpm ([\w:]+)/.exec(command)?.[1]
    return read('CONTRIBUTING.md').includes(`\`${script}\``)
  }
  expect(typed.filter((command) => !isDocumented(command))).toEqual([])
})

test('no script sets a variable in a way that only a POSIX shell knows', async () => {
  const manifests = (await execa({ cwd: ROOT, lines: true })`git ls-files *package.json`).stdout
  const commands = manifests.flatMap((file) => Object.values(JSON.parse(read(file)).scripts ?? {}))
  expect(commands.length).toBeGreaterThan(20)
  expect(commands.filter((command) => /(^|[&|;])\s*\w+=/.test(command))).toEqual([])
})
