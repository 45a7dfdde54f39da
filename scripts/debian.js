import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'

const CACHE = join(import.meta.dirname, '../node_modules/.cache')

/**
 * A program that is present, or else Debian's. That is only unpacked: to install it would start a service.
 *
 * @param path Where Debian puts it, without the first slash.
 * @returns Its command, and the environment to run it in.
 */
export function programOf(name, path, packages) {
  const folder = join(CACHE, name)
  const libraries = ['x86_64', 'aarch64'].map((cpu) => join(folder, `usr/lib/${cpu}-linux-gnu`))
  const unpacked = {
    command: join(folder, path),
    env: { ...process.env, LD_LIBRARY_PATH: libraries.join(':') },
  }
  const works = ({ command, env }) => spawnSync(command, ['-v'], { env }).status === 0
  const found = [{ command: name }, { command: `/${path}` }, unpacked].find(works)
  if (found) return found

  mkdirSync(CACHE, { recursive: true })
  // Two test files may be here at once.
  const draft = mkdtempSync(`${folder}-`)
  const run = (command, ...args) => execFileSync(command, args, { cwd: draft, stdio: 'pipe' })
  let cause
  try {
    if (process.getuid?.() === 0) spawnSync('apt-get', ['update', '-qq'])
    run('apt-get', 'download', ...packages)
    for (const archive of readdirSync(draft)) run('dpkg', '--extract', archive, '.')
    renameSync(draft, folder)
  } catch (error) {
    cause = error
    rmSync(draft, { recursive: true })
  }
  if (works(unpacked)) return unpacked
  throw new Error(`This needs ${name} on the PATH. Install it, and try again.`, { cause })
}
