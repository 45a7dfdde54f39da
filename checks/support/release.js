import { execa, execaSync } from 'execa'
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { ROOT } from './pack.js'

/**
 * The commits that were released. Programs written against any of them must keep working, and so must
 * what they send and store. `formats` are the files with samples of that.
 */
export const RELEASES = [
  { commit: '5f91fec' },
  {
    commit: 'd3fc35c',
    formats: ['packages/remote/test/wire-v1.json', 'packages/bullmq/test/stored-v1.json'],
  },
]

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

/** What a release's core, remote and bullmq need besides each other, and who has it here. */
const BORROWED = {
  core: ['rolldown', '@types'],
  remote: ['devalue', 'eventsource-parser', 'srvx'],
  bullmq: ['bullmq', 'ioredis'],
}

/** Builds those three in a release's folder, where a program can then import them. */
export async function build(root) {
  const link = (target, name) => symlinkSync(target, join(root, 'node_modules', name), 'junction')
  mkdirSync(join(root, 'node_modules/@meanwhile'), { recursive: true })
  for (const [name, borrowed] of Object.entries(BORROWED)) {
    const localDir = join(ROOT, 'packages', name)
    for (const each of borrowed) link(realpathSync(join(localDir, 'node_modules', each)), each)
    const cwd = join(root, 'packages', name)
    link(cwd, `@meanwhile/${name}`)
    const run = execa({ cwd, localDir, preferLocal: true })
    await (name === 'core' ? run`rolldown -c` : run`tsc -p tsconfig.build.json --noCheck`)
  }
}

/** Today's starter, and that of each release in which it differs from the next. */
export function versionsOf(starter) {
  const released = RELEASES.map(({ commit: version }) => ({ version, root: filesOf(version) }))
  const differs = ({ version }, at) => {
    const next = released[at + 1]?.version ?? []
    return $({ reject: false })`git diff --quiet ${version} ${next} -- starters/${starter}`.failed
  }
  return [{ version: 'today', root: ROOT }, ...released.filter(differs)]
}
