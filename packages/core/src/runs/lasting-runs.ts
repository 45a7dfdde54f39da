// The runs with a title that `lasting` keeps, whichever tab started them.
import { MeanwhileError } from '../errors/errors.js'
import { resultOf, type StoredValue } from '../lasting/database.js'
import { RUNS_DATABASE, VERSION, type RunRecord, type StoredEnd } from '../lasting/format.js'
import { heldRuns, steeringOf } from '../lasting/tabs.js'
import { NO_RESULT } from '../seams/job.js'
import { ownTimer } from '../time/timers.js'
import { unpackError } from '../values/error-codec.js'
import { unpackValue } from '../values/value-codec.js'
import { endOf, isToggle, type Command, type End, type Entry } from './entry.js'

/** The runs are read this often while one is active, since nothing tells of a tab that has closed. */
const READ_MS = 250

const LOST: End = {
  status: 'failed',
  error: /* @__PURE__ */ new MeanwhileError('RUN_LOST', 'The page was closed.'),
}

/** It rejects if there is no database, since a page that only lists is not to make one. */
async function storeOf(name: 'runs' | 'values', mode?: IDBTransactionMode) {
  const request = indexedDB.open(RUNS_DATABASE, VERSION)
  request.onupgradeneeded = () => request.transaction!.abort()
  const database = await resultOf(request)
  const store = database.transaction(name, mode).objectStore(name)
  // It waits for the transaction.
  database.close()
  return store
}

/** @param owner Gives who is signed in, if the list has a server that has said so. */
export function lastingRuns(changed: () => void, owner: () => string | undefined) {
  const channel = new BroadcastChannel('meanwhile')
  const ends = new Map<string, End>()
  let isDue = true
  let isStopped = false

  async function entryOf(record: RunRecord, isHeld: boolean) {
    const { id, toggles, cancel, hasSave } = record
    const [job, key] = JSON.parse(record.address) as string[]
    async function write(edit: (latest: RunRecord) => unknown) {
      const runs = await storeOf('runs', 'readwrite')
      const latest = (await resultOf(runs.get(id))) as RunRecord
      edit(latest)
      runs.put(latest)
      isDue = true
      channel.postMessage(steeringOf(id))
    }
    // If it fails, the run has gone, or the next read shows it as it was.
    const change: typeof write = (edit) => write(edit).catch(() => {})
    const steer = (command: Command) =>
      void change((latest) => {
        if (command === 'dismiss') delete latest.title
        if (command === 'cancel')
          latest.cancel ??= { forceAfter: latest.options.forceAfter ?? Infinity }
        if (isToggle(latest, command)) latest.toggles++
      })

    const signedIn = owner()
    if (signedIn && !record.owner) void change((latest) => (latest.owner ??= signedIn))
    let end: End | undefined = record.listedEnd ?? ends.get(id)
    if (record.isEnded && !end) {
      const value = (await resultOf((await storeOf('values')).get([id, 'end']))) as StoredValue
      const stored = unpackValue(...value) as StoredEnd
      const read = endOf(
        stored.status === 'failed' ? { ...stored, error: unpackError(stored.error, []) } : stored,
      )
      if (!read.error && !read.downloads!.length) void change((latest) => (latest.listedEnd = read))
      ends.set(id, read)
      end = read
    }
    // It ends so as soon as a tab takes it up.
    if (!isHeld) end ??= cancel ? NO_RESULT : hasSave ? undefined : LOST
    const waiting = isHeld ? undefined : { for: 'worker' }
    const isAtRest = record.restedAt === toggles || !isHeld
    return { ...record, job, key, waiting, end, isAtRest, isCancelled: !!cancel, steer } as Entry
  }

  async function read() {
    // A run may begin or end between a look at the locks and one at the records.
    const wasHeld = await heldRuns()
    const records = (await resultOf((await storeOf('runs')).getAll())) as RunRecord[]
    const isHeld = await heldRuns()
    const reading = records.flatMap((record) => {
      const isAtWork = wasHeld(record.id) || isHeld(record.id)
      const isListed = record.title && (isAtWork || record.expiresAt > Date.now())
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
    if (!isStopped) ownTimer(READ_MS, () => void look())
  }

  const source = {
    entries: [] as (Entry & { owner?: string })[],
    stop() {
      isStopped = true
      channel.close()
    },
  }
  channel.onmessage = () => (isDue = true)
  void look()
  return source
}
