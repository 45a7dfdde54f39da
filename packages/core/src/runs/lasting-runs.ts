// The runs with a title that `lasting` keeps, whichever tab started them.
import { resultOf, type StoredValue } from '../lasting/database.js'
import { RUNS_DATABASE, VERSION, type RunRecord, type StoredEnd } from '../lasting/format.js'
import { heldRuns, steeringOf } from '../lasting/tabs.js'
import type { SummaryEnd } from '../seams/list.js'
import { ownTimer, type Stop } from '../time/timers.js'
import { unpackError } from '../values/error-codec.js'
import { unpackValue } from '../values/value-codec.js'
import { endOf } from './ends.js'
import { isToggle, type Command, type Entry } from './source.js'

/** The runs are read no more often than this, and at least this often while any are listed. */
const READ_MS = { least: 200, most: 1000 }

const LOST: SummaryEnd = {
  status: 'failed',
  error: { name: 'Error', code: 'RUN_LOST', message: 'The page was closed or reloaded.' },
}

/** It rejects if there is no database, since a page that only lists is not to make one. */
async function withStore<Result>(
  name: 'runs' | 'values',
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
) {
  const request = indexedDB.open(RUNS_DATABASE, VERSION)
  request.onupgradeneeded = () => request.transaction!.abort()
  const database = await resultOf(request)
  return work(database.transaction(name, mode).objectStore(name)).finally(() => database.close())
}

/** @param owner Gives who is signed in, if the list has a server that has said so. */
export function lastingRuns(changed: () => void, owner: () => string | undefined) {
  const channel = new BroadcastChannel('meanwhile')
  const ends = new Map<string, SummaryEnd>()
  let stopTimer: Stop | undefined
  let isDue = true
  let isStopped = false

  function change(id: string, edit: (record: RunRecord) => void) {
    const writing = withStore('runs', 'readwrite', async (runs) => {
      const record = (await resultOf(runs.get(id))) as RunRecord
      edit(record)
      runs.put(record)
      isDue = true
      channel.postMessage(steeringOf(id))
    })
    // The run has gone meanwhile, or the next read shows it as it was.
    writing.catch(() => {})
  }

  const steerer = (id: string) => (command: Command) =>
    change(id, (record) => {
      if (command === 'dismiss') delete record.title
      if (command === 'cancel')
        record.cancel ??= { forceAfter: record.options.forceAfter ?? Infinity }
      if (isToggle(record, command)) record.toggles++
    })

  async function readEnd(id: string) {
    const value = await withStore('values', 'readonly', (all) => resultOf(all.get([id, 'end'])))
    const stored = unpackValue(...(value as StoredValue)) as StoredEnd
    const end = endOf(
      stored.status === 'failed' ? { ...stored, error: unpackError(stored.error, []) } : stored,
    )
    ends.set(id, end)
    // A blob URL ends with its page.
    if (!end.downloads?.length) change(id, (record) => (record.listedEnd = end))
    return end
  }

  async function entryOf(record: RunRecord, isHeld: boolean) {
    const { id, toggles, cancel, hasSave } = record
    const [job, key] = JSON.parse(record.address) as string[]
    const signedIn = owner()
    if (signedIn && !record.owner) change(id, (latest) => (latest.owner ??= signedIn))
    let end: SummaryEnd | undefined
    if (record.isEnded) end = record.listedEnd ?? ends.get(id) ?? (await readEnd(id))
    // It ends so as soon as a tab takes it up.
    else if (!isHeld) end = cancel ? { status: 'cancelled' } : hasSave ? undefined : LOST
    const waiting = isHeld ? undefined : { for: 'worker' }
    const isAtRest = record.restedAt === toggles || !isHeld
    const steering = { isAtRest, isCancelled: !!cancel, steer: steerer(id) }
    return { ...record, ...steering, job, key, waiting, end } as Entry & { owner?: string }
  }

  async function read() {
    // A run may begin or end between a look at the locks and one at the records.
    const wasHeld = await heldRuns()
    const records = await withStore('runs', 'readonly', (runs) => resultOf(runs.getAll()))
    const isHeld = await heldRuns()
    const reading = (records as RunRecord[]).flatMap((record) => {
      const isAtWork = wasHeld(record.id) || isHeld(record.id)
      const isListed = record.title && (isAtWork || record.expiresAt > Date.now())
      return isListed ? entryOf(record, isAtWork) : []
    })
    return Promise.all(reading)
  }

  /** Nothing tells of a tab that has closed, or of a run that has expired. */
  async function look(waited: number) {
    if (isDue || (waited >= READ_MS.most && source.entries.length)) {
      isDue = false
      waited = 0
      source.entries = await read().catch(() => [])
      changed()
    }
    if (!isStopped) stopTimer = ownTimer(READ_MS.least, () => void look(waited + READ_MS.least))
  }

  const source = {
    entries: [] as (Entry & { owner?: string })[],
    stop() {
      isStopped = true
      stopTimer?.()
      channel.close()
    },
  }
  channel.onmessage = () => (isDue = true)
  void look(0)
  return source
}
