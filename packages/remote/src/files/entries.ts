// The names in a store. They say whose each file is and how many bytes it counts for, so the store
// needs no ledger beside it, and none can be lost in a crash. `docs/architecture.md` has the format.
import type { RunName } from '../store/run-store.js'
import { digestOf } from './digest.js'

export const PREFIX = 'meanwhile.'

/** The `file` of a run's upload. That of a download begins with its attempt. */
export const UPLOAD = 'upload'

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

export const nameOf = (scope: string, run: RunName, file: string, size = 0) =>
  `${runPrefix(scope, run)}${file}.${size}`

/** Leaves out the names that are not those of a run's files. */
export const entriesOf = (names: string[]): Entry[] =>
  names.flatMap((name) => {
    const [, scope, run, file, size] =
      /^\w+\.([\w-]+)\.\w+\.(\w+)\.([\w-]+)\.(\d+)$/.exec(name) ?? []
    return scope ? { name, scope, run: run!, file: file!, size: Number(size) } : []
  })

/** While a download's size is being raised, it has two entries for that. */
export function bytesIn(entries: Entry[]): number {
  const sizes = new Map<string, number>()
  for (const { run, file, size } of entries) {
    const key = file === UPLOAD ? `${run}.${size}` : `${run}.${file}`
    sizes.set(key, Math.max(sizes.get(key) ?? 0, size))
  }
  return [...sizes.values()].reduce((sum, size) => sum + size, 0)
}
