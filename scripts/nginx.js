import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

const CACHE = join(import.meta.dirname, '../node_modules/.cache/nginx')

/** The command of an nginx that is present, or of Debian's. That is only unpacked: to install it would start a service. */
export function nginxCommand() {
  const unpacked = join(CACHE, 'usr/sbin/nginx')
  const present = ['nginx', '/usr/sbin/nginx'].find((command) => !spawnSync(command, ['-v']).error)
  if (present || existsSync(unpacked)) return present ?? unpacked
  mkdirSync(CACHE, { recursive: true })
  const run = (command, ...args) => execFileSync(command, args, { cwd: CACHE, stdio: 'pipe' })
  try {
    if (process.getuid?.() === 0) run('apt-get', 'update', '-qq')
    run('apt-get', 'download', 'nginx')
    const [archive] = readdirSync(CACHE).filter((file) => file.endsWith('.deb'))
    run('dpkg', '--extract', archive, '.')
    run(unpacked, '-v')
  } catch (cause) {
    throw new Error('These tests need nginx. Install it, and run them again.', { cause })
  }
  return unpacked
}
