// What the README and the manual have a user type, with whichever pnpm npx gives today.
import { execa } from 'execa'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { freePort } from '../../scripts/redis.js'
import { ROOT } from '../support/pack.js'
import { folder } from '../support/project.js'
import { tokensOf } from '../support/samples.js'

/** The repository here names this pnpm, which npx will never give again. */
const NAMED = '12.16.1'

/** A repository of the files as they are now, committed or not. */
async function snapshot() {
  const { cwd, $ } = folder('repository')
  const files = await execa({ cwd: ROOT })`git ls-files -z --cached --others --exclude-standard`
  for (const file of files.stdout.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file))
  }
  const manifest = join(cwd, 'package.json')
  writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(/"pnpm@.*"/, `"pnpm@${NAMED}"`))
  await $`git init --quiet`
  await $`git add --all`
  await $`git -c user.name=Test -c user.email=test@example.com commit --quiet --message Snapshot`
  return cwd
}

let repository
beforeAll(async () => {
  repository = await snapshot()
})

describe('in a fresh clone', () => {
  const { $ } = folder('clone')
  beforeAll(() => $`git clone --quiet ${repository} .`)

  const commandOf = (script) =>
    tokensOf(join(ROOT, 'README.md'), 'codespan').find(({ text }) => text.includes(` ${script}`))
      .text

  test('the checksum example is the first command, and prints only its checksums', async () => {
    const { stdout } = await $({ shell: true })(
      commandOf('example:checksum').replace('<files>', 'LICENSE'),
    )
    expect(stdout).toMatch(/^[\da-f]{64} {2}LICENSE$/)
    expect((await $`git status --porcelain`).stdout).toBe('')
  })

  test('the pnpm that runs is not the one that is named, and does not mind', async () => {
    const { stdout, stderr } = await $`npx --yes pnpm --version`
    expect(stdout).toMatch(/^[\d.]+$/)
    expect([stdout === NAMED, stderr]).toEqual([false, ''])
  })

  test.each(['demo', 'example:fleet', 'example:importer'])('%s serves its page', async (script) => {
    // A process group of its own, so that all that it starts can be ended with it.
    const options = { shell: true, detached: true, reject: false, all: true }
    const child = $({ ...options, env: { PORT: `${await freePort()}` } })(commandOf(script))
    onTestFinished(async () => {
      process.kill(-child.pid, 'SIGINT')
      await child
    })
    // Not by `for await`, whose `break` would wait for the child to end.
    let output = ''
    child.all.on('data', (bytes) => (output += stripVTControlCharacters(String(bytes))))
    const address = /http:\/\/(localhost|127\.0\.0\.1):\d+[^\s,]*(?=[\s,])/
    await expect.poll(() => output, { timeout: 300_000 }).toMatch(address)
    const [url] = address.exec(output)
    expect(await (await fetch(url)).text()).toContain('Meanwhile')
  })
})

test('core and a binding are installed from git, by the steps in the docs', async () => {
  const { cwd, $ } = folder('from git')
  for (const file of ['main.js', 'primes.worker.js']) {
    cpSync(join(ROOT, 'starters/node', file), join(cwd, file))
  }
  const dependencies = { react: '19.3.1', 'react-dom': '19.3.1' }
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ type: 'module', dependencies }))
  const [settings, command] = tokensOf(join(ROOT, 'docs/getting-started.md'), 'code')
    .filter(({ text }) => text.includes('git+file'))
    .map(({ text }) => text.replaceAll('file:///path/to/meanwhile', pathToFileURL(repository).href))
  writeFileSync(join(cwd, 'pnpm-workspace.yaml'), settings)
  await $({ shell: true })(command)

  expect((await $`node main.js`).stdout).toMatch(/^168 primes below 1000\ncancelled at/)
  const render = `
    import { ProgressBar } from '@meanwhile/react'
    import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    console.log(renderToString(createElement(ProgressBar, { percent: 40, label: 'Progress' })))`
  expect((await $`node --input-type=module --eval ${render}`).stdout).toContain(
    'aria-valuenow="40"',
  )
})
