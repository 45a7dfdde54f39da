import getPort from 'get-port'
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { drivenChromium } from '../../scripts/browsers.js'
import { install, runtime } from '../support/project.js'
import { versionsOf } from '../support/release.js'
import { addServer, remoteExtras, useTheServer } from '../support/remote.js'
import { sampleOf } from '../support/samples.js'

/** One of today's starters for each way of using Vite gets a dependency that only its worker imports. */
const WORKER_FILES = {
  'vite-react': 'src/primes.worker.ts',
  nuxt: 'app/primes.worker.ts',
  sveltekit: 'src/routes/primes.worker.ts',
}

/** Today's starters that have a server get the docs' route too, and with `?server` their job runs there. */
const SERVERS = {
  next: { route: 'app/api/jobs/route.ts', folder: 'app' },
  nuxt: { route: 'server/api/jobs.post.ts', folder: 'app' },
  sveltekit: { route: 'src/routes/api/jobs/+server.ts', folder: 'src/routes' },
}

async function addRoute(project, { route, folder }) {
  await addServer(project, `${folder}/primes.worker.ts`, route)
  const file = join(project.cwd, folder, 'primes.ts')
  writeFileSync(join(project.cwd, folder, 'remote.ts'), sampleOf('docs/remote.md', 'primes.ts'))
  const either = `globalThis.location?.search === '' ? $& : remote`
  const source = readFileSync(file, 'utf8').replace(/pool\.job.*/, either)
  writeFileSync(file, `import { countPrimes as remote } from './remote'\n${source}`)
}

const REACT_18 = {
  react: '18.3.1',
  'react-dom': '18.3.1',
  '@types/react': '18',
  '@types/react-dom': '18',
}

const PROJECTS = {
  'Vite and React 19': { starter: 'vite-react', hasTests: true },
  'Vite and React 18': { starter: 'vite-react', hasTests: true, versions: REACT_18 },
  'Vite and Vue': { starter: 'vite-vue' },
  'Vite and Svelte': { starter: 'vite-svelte' },
  'Next.js': { starter: 'next', rendersOnServer: true },
  Nuxt: { starter: 'nuxt', rendersOnServer: true, node: 'node@24.21.0' },
  SvelteKit: { starter: 'sveltekit', rendersOnServer: true, node: 'node@24.21.0' },
  webpack: { starter: 'webpack', buildOnly: true },
  esbuild: { starter: 'esbuild', buildOnly: true },
}

const poll = (read) => expect.poll(read, { timeout: 90_000, interval: 50 })

let browser
beforeAll(async () => void (browser = await drivenChromium()))
afterAll(() => browser.close())

async function serve({ $, env }, script) {
  const port = await getPort()
  const options = { detached: true, reject: false, env: { ...env, PORT: port, HOST: 'localhost' } }
  const server = $(options)`npm run ${script} -- --port ${port}`
  onTestFinished(async ({ task }) => {
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL')
    const { stdout, stderr } = await server
    if (task.result.state === 'fail') console.error(stdout, stderr)
  })
  const url = `http://localhost:${port}/`
  await poll(async () => (await fetch(url)).status).toBe(200)
  return url
}

/** Runs a job to its end, then cancels a synchronous loop. Any complaint or reload is a failure. */
async function useThePage(url, rendersOnServer, reloads) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => {
    // The browser logs the probe that finds its token revoked.
    if (message.location().url.startsWith('blob:')) return
    if (/error|warning/.test(message.type())) complaints.push(message.text())
  })
  const response = await page.goto(url, { waitUntil: 'networkidle', timeout: 90_000 })
  const reloaded = () => complaints.push('The page reloaded.')
  page.on('load', reloaded)
  if (rendersOnServer) expect(await response.text()).toContain('role="progressbar"')

  const read = async () => ({
    complaints,
    text: await page.locator('body').innerText(),
    result: Number(await page.locator('output').textContent()),
    percent: await page
      .getByRole('progressbar', { name: 'Progress' })
      .evaluate((bar) => Number(bar.ariaValueNow ?? bar.value)),
  })
  const until = async (holds) => {
    await poll(read).toSatisfy((seen) => complaints.length > 0 || holds(seen))
    expect(complaints).toEqual([])
  }
  async function start(limit) {
    await page.getByRole('spinbutton').fill(String(limit))
    await page.getByRole('button', { name: 'Start' }).click()
  }

  await start(1000)
  await until(({ result, percent }) => result === 168 && percent === 100)
  await start(1e8)
  await until(({ percent }) => percent >= 1 && percent < 100)
  if (reloads) {
    await page.off('load', reloaded).reload()
    await until(({ percent }) => percent >= 1 && percent < 100)
  }
  await page.getByRole('button', { name: 'Cancel' }).click()
  // There are 78,498 primes in the first hundredth.
  await until(
    ({ text, result, percent }) => /cancelled/i.test(text) && result >= 78_498 && percent < 100,
  )
}

const projects = Object.entries(PROJECTS).flatMap(([name, project]) =>
  versionsOf(project.starter).map(({ version, root }) => [
    `${name} of ${version}`,
    {
      ...project,
      root,
      workerFile: version === 'today' && WORKER_FILES[project.starter],
      server: version === 'today' && SERVERS[project.starter],
    },
  ]),
)

describe.each(projects)('%s', (name, { starter, root, node, versions, workerFile, ...traits }) => {
  let project
  beforeAll(async () => {
    const bin = node && (await runtime(node))
    const extras = {
      ...(workerFile && { papaparse: '5', '@types/papaparse': '5' }),
      ...(traits.server && remoteExtras()),
    }
    project = await install(starter, { name, root, versions, bin, extras })
    if (traits.server) await addRoute(project, traits.server)
    if (!workerFile) return
    const file = join(project.cwd, workerFile)
    writeFileSync(file, `import Papa from 'papaparse'\n${readFileSync(file)}Papa.parse('a,b')\n`)
  })

  async function useTheSite(script) {
    const url = await serve(project, script)
    await useThePage(url, traits.rendersOnServer)
    if (!traits.server) return
    await useTheServer(`${url}api/jobs`)
    await useThePage(`${url}?server`, true, true)
  }

  if (!traits.buildOnly) {
    test('runs, shows progress and cancels in development', async () => {
      await useTheSite('dev')
    })
  }
  test('runs, shows progress and cancels in a production build', async () => {
    await project.$`npm run build`
    await useTheSite('start')
  })
  if (traits.hasTests) {
    test('passes its own Vitest and jsdom tests, through inline', async () => {
      expect((await project.$`npm test`).stdout).toContain('2 passed')
    })
  }
})

test("with the docs' recipe, hot reloads of the pool's module leave one pool's threads", async () => {
  const project = await install('vite-react', { name: 'hot reloads' })
  const file = join(project.cwd, 'src/primes.ts')
  writeFileSync(file, sampleOf('docs/bundlers.md', 'primes.ts'))
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(await serve(project, 'dev'), { waitUntil: 'networkidle' })
  let loads = 0
  page.on('load', () => loads++)

  for (const [limit, count] of Object.entries({ 10: '4', 100: '25', 1000: '168' })) {
    const updated = page.waitForEvent('console', (line) => line.text().includes('hot updated'))
    appendFileSync(file, `\n// ${limit}`)
    await updated
    // React shows the update a moment later.
    await page.waitForTimeout(300)
    await page.getByRole('spinbutton').fill(limit)
    const started = page.waitForEvent('worker')
    await page.getByRole('button', { name: 'Start' }).click()
    await started
    await poll(() => page.locator('output').textContent()).toBe(count)
  }
  await expect.poll(() => page.workers().length, { timeout: 10_000 }).toBe(1)
  expect(loads).toBe(0)
})
