import { execaSync } from 'execa'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { ROOT } from './pack.js'

/** The commits that were released. Programs written against any of them must keep working. */
export const RELEASES = ['5f91fec']

const $ = execaSync({ cwd: ROOT })

/** Gives a folder with the files of a release. They come from git, so nobody can edit them to fit. */
export function filesOf(release) {
  // Two test files may ask at once, and each has a process of its own.
  const root = join(inject('scratch'), `release-${release}-${process.pid}`)
  if (existsSync(root)) return root
  if ($({ reject: false })`git cat-file -e ${release}`.failed) {
    throw new Error(`Release ${release} is not in this clone. Run git fetch --unshallow.`)
  }
  mkdirSync(root)
  $`git archive --output ${root}.tar ${release}`
  $`tar -xf ${root}.tar -C ${root}`
  return root
}

/** Today's starter, and that of each release in which it was different. */
export function versionsOf(starter) {
  const released = RELEASES.map((version) => ({ version, root: filesOf(version) }))
  const differs = ({ version }) =>
    $({ reject: false })`git diff --quiet ${version} -- starters/${starter}`.failed
  return [{ version: 'today', root: ROOT }, ...released.filter(differs)]
}
