// The runs with a title that `lasting` keeps, whichever tab started them.
import type { RunRecord } from '../lasting/format.js'
import { cancel, fateOf, outcomeOf, setPaused, update } from '../lasting/records.js'
import { hasDatabase, transact } from '../lasting/tables.js'
import { ANY_RUN, heldRuns, listen, ownAddresses } from '../lasting/tabs.js'
import { ownTimer } from '../time/timers.js'
import { endOf, releaseDownloads, type Command, type End, type Entry } from './entry.js'

/** The runs are read this often while one is active, since nothing tells of a tab that has closed. */
const READ_MS = 250

const COMMANDS: Record<Command, (id: string) => Promise<void>> = {
  cancel,
  pause: (id) => setPaused(id, true),
  resume: (id) => setPaused(id, false),
  dismiss: (id) => update(id, (record) => delete record.title),
}

/** After a write that fails, the next read shows the run as it was. */
const tryTo = (writing: Promise<void>) => void writing.catch(() => {})

export interface LastingEntry extends Entry {
  readonly owner?: string | undefined
}

export const storeOwner = (id: string, owner: string) =>
  tryTo(update(id, (record) => (record.owner ??= owner)))

/** @param hasServer Then it also gives the runs whose owner is known, for the list to choose from. */
export function lastingRuns(changed: () => void, hasServer: boolean) {
  const ends = new Map<string, End>()
  let isDue = true
  let isStopped = false

  async function readEnd(id: string) {
    const end = endOf(await transact('readonly', (tables) => outcomeOf(tables, id, [])))
    ends.set(id, end)
    const isOnlyStatus = !end.error && !end.downloads!.length
    if (isOnlyStatus) tryTo(update(id, (record) => (record.listedEnd = end)))
    return end
  }

  async function endSoFar(record: RunRecord, isHeld: boolean) {
    if (record.isEnded) return record.listedEnd ?? ends.get(record.id) ?? readEnd(record.id)
    // It ends so as soon as a tab takes it up. To spare a read, its input is taken to be stored.
    const fate = isHeld ? undefined : fateOf(record, true)
    return fate && endOf(fate)
  }

  async function entryOf(record: RunRecord, isHeld: boolean) {
    const { id, toggles } = record
    const [job, key] = JSON.parse(record.address) as string[]
    return {
      ...record,
      job,
      key,
      waiting: isHeld ? undefined : { for: 'worker' },
      end: await endSoFar(record, isHeld),
      isAtRest: record.restedAt === toggles || !isHeld,
      isCancelled: !!record.cancel,
      steer: (command) => tryTo(COMMANDS[command](id)),
    } as LastingEntry
  }

  async function read() {
    // A page that only lists is not to make a database.
    if (!(await hasDatabase())) return []
    // A run may begin or end between a look at the locks and one at the records.
    const wasHeld = await heldRuns()
    const records = await transact('readonly', (tables) => tables.records())
    const isHeld = await heldRuns()
    const reading = records.flatMap((record) => {
      const isAtWork = wasHeld(record.id) || isHeld(record.id)
      const mayBeOwn = ownAddresses.has(record.address) || (hasServer && record.owner)
      const isListed = record.title && mayBeOwn && (isAtWork || record.expiresAt > Date.now())
      return isListed ? entryOf(record, isAtWork) : []
    })
    return Promise.all(reading)
  }

  async function look() {
    if (isDue || source.entries.some(({ end }) => !end)) {
      isDue = false
      source.entries = await read().catch(() => [])
      changed()
    }
    for (const [id, end] of ends) {
      if (!isStopped && source.entries.some((entry) => entry.id === id)) continue
      ends.delete(id)
      releaseDownloads(end)
    }
    if (!isStopped) ownTimer(READ_MS, () => void look())
  }

  const unlisten = listen(ANY_RUN, () => (isDue = true))
  const source = {
    entries: [] as LastingEntry[],
    stop() {
      isStopped = true
      unlisten()
    },
  }
  void look()
  return source
}
