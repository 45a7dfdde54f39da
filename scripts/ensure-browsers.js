// Usage: node scripts/ensure-browsers.js chromium firefox webkit
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { BROWSERS, locate, pathOf } from './browsers.js'

const run = (command, ...args) =>
  spawnSync(command, args, {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  }).status === 0

function fromPlaywright() {
  const folder = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'))
  run(process.execPath, join(folder, 'cli.js'), 'install', 'chromium', '--no-shell')
}

function fromDebian(packages) {
  if (process.getuid?.() !== 0 || !run('apt-get', 'update', '-qq')) return
  run('apt-get', 'install', '-y', '-qq', ...packages)
}

for (const name of process.argv.slice(2)) {
  if (locate(name)) continue
  console.error(`No ${name} was found, so one is being installed.`)
  // Debian's package comes first where it can be had, since it brings the libraries that it needs.
  fromDebian(BROWSERS[name].debian)
  if (!locate(name) && name === 'chromium') fromPlaywright()
  try {
    pathOf(name)
  } catch (error) {
    console.error(error.message)
    process.exit(1)
  }
}
