import { execa } from 'execa'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { ROOT } from '../support/pack.js'
import { folder } from '../support/project.js'

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** A repository of the files as they are now, committed or not. */
async function snapshot() {
  const { cwd, $ } = folder('repository')
  const files = await execa({ cwd: ROOT })`git ls-files -z --cached --others --exclude-standard`
  for (const file of files.stdout.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file))
  }
  await $`git init --quiet`
  await $`git add --all`
  await $`git -c user.name=Test -c user.email=test@example.com commit --quiet --message Snapshot`
  return `git+${pathToFileURL(cwd)}`
}

test('pnpm installs core and a binding from git, by the steps in the docs', async () => {
  const repository = await snapshot()
  const { cwd, $ } = folder('from git')
  for (const file of ['main.js', 'primes.worker.js']) {
    cpSync(join(ROOT, 'starters/node', file), join(cwd, file))
  }
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
  const allowed = ['core', 'react'].map((name) => `  '@meanwhile/${name}@${repository}': true\n`)
  writeFileSync(join(cwd, 'pnpm-workspace.yaml'), `allowBuilds:\n${allowed.join('')}`)
  const ours = ['core', 'react'].map((name) => `${repository}#path:packages/${name}`)
  await $`npx --yes ${packageManager} add ${ours} react@19.3.1 react-dom@19.3.1`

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
