// The names in a store. They say whose each file is and how many bytes it counts for, so the store
// needs no ledger beside it, and none can be lost in a crash. `docs/architecture.md` has the format.
import type { RunName } from '../store/run-store.js'
import { digestOf } from './digest.js'

export const PREFIX = 'meanwhile.'

/** The `file` of a run's upload. That of a download begins with its attempt. */
export const UPLOAD = 'upload'

/** The `file` of an empty entry that says that a download of the run is being read. A random part follows. */
export const READER = 'reader-'

/** The `file` of an empty entry that tells other deployments that the run's files are still wanted. */
export const KEPT = 'kept'

export interface Entry {
  readonly name: string
  /** The pool or queue whose file it is. */
  readonly scope: string
  /** The digest of the run's owner and id. */
  readonly run: string
  readonly file: string
  /** What it counts for. A download is one entry of 0 that has its bytes, and an empty one that has its size. */
  readonly size: number
}

export const runDigestOf = ({ owner, id }: RunName) => digestOf(owner, id)

export const ownerPrefix = (scope: string, owner: string) => `${PREFIX}${scope}.${digestOf(owner)}.`

export const runPrefix = (scope: string, run: RunName) =>
  `${ownerPrefix(scope, run.owner)}${runDigestOf(run)}.`

/** Of a name, or of the beginning of one. A pool's sign of life has none. */
export const ownerPrefixOf = (name: string) => /^([\w-]+\.){3}/.exec(name)?.[0]

export const runPrefixOf = ({ name }: Entry) => /^([\w-]+\.){4}/.exec(name)![0]

export const nameOf = (scope: string, run: RunName, file: string, size = 0) =>
  `${runPrefix(scope, run)}${file}.${size}`

/** Leaves out the names that are not those of a run's files. */
export const entriesOf = (names: string[]): Entry[] =>
  names.flatMap((name) => {
    const [, scope, run, file, size] =
      /^\w+\.([\w-]+)\.\w+\.(\w+)\.([\w-]+)\.(\d+)$/.exec(name) ?? []
    return scope ? { name, scope, run: run!, file: file!, size: Number(size) } : []
  })

/** Gives one list for each run. */
export function byRun(entries: Entry[]): Entry[][] {
  const runs = new Map<string, Entry[]>()
  for (const entry of entries) runs.set(entry.run, [...(runs.get(entry.run) ?? []), entry])
  return [...runs.values()]
}

/** While a download's size is being raised, it has two entries for that. */
export function bytesIn(entries: Entry[]): number {
  const sizes = new Map<string, number>()
  for (const { run, file, size } of entries) {
    const key = file === UPLOAD ? `${run}.${size}` : `${run}.${file}`
    sizes.set(key, Math.max(sizes.get(key) ?? 0, size))
  }
  return [...sizes.values()].reduce((sum, size) => sum + size, 0)
}
