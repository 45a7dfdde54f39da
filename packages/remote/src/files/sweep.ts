// What removes the files that a crash, an outage or a closed tab has left.
import { randomBytes } from 'node:crypto'
import { entriesOf, PREFIX, type Entry } from './entries.js'
import type { Holdings } from './holdings.js'

/** A pool whose process has missed this many sweeps, and at least this long, is taken for dead. */
const SILENCE = { sweeps: 10, leastMs: 5000 }

/** A pool's runs end with its process, so each has a scope of its own. The name says how long it may be silent. */
export const newPoolScope = (sweepMs: number) =>
  `pool-${randomBytes(8).toString('hex')}-${Math.ceil(Math.max(SILENCE.sweeps * sweepMs, SILENCE.leastMs))}`

const silenceOf = (scope: string) => Number(/^pool-\w+-(\d+)$/.exec(scope)?.[1])

/** A pool renews this empty file at each sweep, for as long as it has others. */
const signOf = (scope: string) => `${PREFIX}${scope}.alive`

async function removeDeadPools({ store, scope: own }: Holdings, names: string[]) {
  const scopes = new Set(names.map((name) => name.split('.')[1]!))
  for (const scope of scopes) {
    const silence = silenceOf(scope)
    if (scope === own.name || !silence) continue
    const isOld = async (name: string) =>
      Date.now() - ((await store.stat(name))?.changedAt ?? 0) > silence
    if (!(await isOld(signOf(scope)))) continue
    // A pool's first file comes ahead of its sign.
    for (const name of names) {
      if (name.startsWith(`${PREFIX}${scope}.`) && (await isOld(name))) await store.remove(name)
    }
  }
}

async function showLife({ store, scope }: Holdings, names: string[], entries: Entry[]) {
  const sign = signOf(scope.name)
  if (entries.length && silenceOf(scope.name)) await store.create(sign)
  else if (names.includes(sign)) await store.remove(sign)
}

/** Another queue's files are left alone, since only its own Redis knows of their runs. */
export async function sweep(holdings: Holdings): Promise<void> {
  const names = await holdings.store.list(PREFIX)
  const entries = entriesOf(names).filter(({ scope }) => scope === holdings.scope.name)
  await showLife(holdings, names, entries)
  await removeDeadPools(holdings, names)
  await holdings.tidy(entries)
}

/** For a pool that is closing. */
export async function removeAll({ store, scope }: Holdings): Promise<void> {
  for (const name of await store.list(`${PREFIX}${scope.name}.`)) await store.remove(name)
}
