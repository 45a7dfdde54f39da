// What removes the files that a crash, an outage or a closed tab has left.
import { randomBytes } from 'node:crypto'
import { byRun, entriesOf, KEPT, PREFIX, runPrefixOf, type Entry } from './entries.js'
import type { Holdings } from './holdings.js'

/** A pool whose process has missed this many sweeps, and at least this long, is taken for dead. */
const SILENCE = { sweeps: 10, leastMs: 5000 }

/** A pool's runs end with its process, so each has a scope of its own. The name says how long it may be silent. */
export const newPoolScope = (sweepMs: number) =>
  `pool-${randomBytes(8).toString('hex')}-${Math.ceil(Math.max(SILENCE.sweeps * sweepMs, SILENCE.leastMs))}`

const silenceOf = (scope: string) => Number(/^pool-\w+-(\d+)$/.exec(scope)?.[1])

/** A pool renews this empty file at each sweep, for as long as it has others. */
const signOf = (scope: string) => `${PREFIX}${scope}.alive`

const DAY = 86_400_000

/**
 * Only its own Redis knows of a queue's runs, and another deployment's queue may have the same name.
 * So each marks its old files once a day, and those that nobody has marked for a week are nobody's.
 */
const AUDIT = { everyMs: DAY, unmarkedMs: 7 * DAY }

/** A run is claimed just ahead of its first file, so a listing may lack one that was claimed this recently. */
const CLAIM_MS = 60_000

const namesOf = (entries: Entry[]) => entries.map(({ name }) => name)

/** Sweeps the store for one handler. */
export class Sweeper {
  readonly #holdings: Holdings
  /** The runs that had files at the last sweep, or have had since. They stay known if Redis loses its data. */
  #own = new Set<string>()
  #auditedAt = -Infinity
  #errors: unknown[] = []

  constructor(holdings: Holdings) {
    this.#holdings = holdings
  }

  noteOwn(runDigest: string): void {
    this.#own.add(runDigest)
  }

  /** It goes on past a file that cannot be removed, and then rejects. */
  async sweep(): Promise<void> {
    const holdings = this.#holdings
    const { store, scope } = holdings
    const startedAt = Date.now()
    const names = await store.list(PREFIX)
    const entries = entriesOf(names).filter((entry) => entry.scope === scope.name)
    this.#errors = []
    await this.#try(this.#showLife(names, entries))
    await this.#removeDeadPools(names)

    const runs = await holdings.stagesOf(entries, (run) => this.#own.has(run))
    this.#own = new Set(runs.filter(({ stage }) => stage !== 'foreign').map(({ run }) => run))
    await scope.forgetIdle?.(Date.now() - startedAt + CLAIM_MS)
    const isAuditDue = scope.forgetIdle && startedAt - this.#auditedAt > AUDIT.everyMs
    if (isAuditDue) this.#auditedAt = startedAt
    for (const { entries, stage } of runs) {
      await this.#try(holdings.tidy(entries, stage))
      if (isAuditDue && stage === 'foreign') await this.#try(this.#removeIfUnmarked(entries))
      if (isAuditDue && /^(active|ended)$/.test(stage)) await this.#try(this.#markIfOld(entries))
    }
    if (this.#errors.length) throw this.#errors[0]
  }

  #try(work: Promise<unknown>) {
    return work.catch((error: unknown) => void this.#errors.push(error))
  }

  async #areIdle(names: string[], ms: number) {
    for (const name of names) if (!(await this.#holdings.isIdle(name, ms))) return false
    return true
  }

  async #showLife(names: string[], entries: Entry[]) {
    const { store, scope } = this.#holdings
    const sign = signOf(scope.name)
    if (entries.length && silenceOf(scope.name)) await store.create(sign)
    else if (names.includes(sign)) await store.remove(sign)
  }

  async #removeDeadPools(names: string[]) {
    const { store, scope: own } = this.#holdings
    for (const scope of new Set(names.map((name) => name.split('.')[1]!))) {
      const silence = silenceOf(scope)
      if (scope === own.name || !silence) continue
      const left = names.filter((name) => name.startsWith(`${PREFIX}${scope}.`))
      // A pool's first file comes ahead of its sign, and a closed pool may still be sending a download.
      if (!(await this.#areIdle([signOf(scope), ...left], silence))) continue
      for (const name of left) await this.#try(store.remove(name))
    }
  }

  async #markIfOld(entries: Entry[]) {
    const { store } = this.#holdings
    if (!(await this.#areIdle(namesOf(entries), AUDIT.everyMs))) return
    const mark = `${runPrefixOf(entries[0]!)}${KEPT}.0`
    // On disk, the last mark may be another user's.
    await store.remove(mark)
    await store.create(mark)
  }

  async #removeIfUnmarked(entries: Entry[]) {
    const isNobodys = await this.#areIdle(namesOf(entries), AUDIT.unmarkedMs)
    if (isNobodys) await this.#holdings.removeUnlessRead(entries)
  }
}

/** For a pool that is closing. A download that is being read stays. */
export async function removeAll(holdings: Holdings): Promise<void> {
  const { store, scope } = holdings
  const names = await store.list(`${PREFIX}${scope.name}.`)
  await store.remove(signOf(scope.name))
  for (const entries of byRun(entriesOf(names))) {
    await holdings.removeUnlessRead(entries).catch((error: Error) => scope.failed(error))
  }
}
