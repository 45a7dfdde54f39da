/* eslint-disable @typescript-eslint/require-await -- The seam is async, for stores that are elsewhere. */
import { toError } from '@meanwhile/core/internal'
import type { ServedFiles } from '../files/served-files.js'
import { keyIsTaken, overLimit, runLost } from '../wire/failures.js'
import type { Toggles } from '../wire/messages.js'
import { HostedRun, type AnyJob } from './hosted-run.js'
import { later } from './later.js'
import { MemoryLists } from './memory-lists.js'
import type { PlaceOf } from './owner-turns.js'
import type { RunEvent } from './run-events.js'
import { TURN_MS, type StoredRun } from './run-store.js'
import type { Answer, NewRun, RunName, RunStore, Stage, StoreSettings } from './run-store.js'
import { RunningCap } from './running-cap.js'
import { ServedAttempt } from './served-attempt.js'

/** What a run counts for besides its values, and what its id does after it. */
const RUN_SIZE = 2000
const ID_SIZE = 100
/** How long the id of a run is known after the run itself, in case a copy of its start is on its way. */
const ID_MS = 60_000

interface Entry {
  readonly name: RunName
  readonly owner: Owner
  readonly run: HostedRun
  readonly wakers: Set<() => void>
  /** Its job and key, while it is the run to be found under them. */
  address: string | undefined
  /** It stays for `keepEnded`, and not only until its caller has seen its end. */
  isKept: boolean
  isListed?: boolean
  /** It is there once the run was accepted. */
  facts?: Pick<RunEvent, 'id' | 'job' | 'owner' | 'key' | 'trace' | 'createdAt'>
  attempt?: ServedAttempt
  startedAt?: number
  endedAt: number
  size: number
  stopTimer?: (() => void) | undefined
}

/** All that is kept for one owner. */
class Owner {
  readonly entries = new Map<string, Entry>()
  readonly byAddress = new Map<string, Entry>()
  /** Runs that were replaced or reset. They go first when there is no room. */
  readonly unlisted = new Set<Entry>()
  /** The ids of runs that are gone, and since when. */
  readonly gone = new Map<string, number>()
  cap: RunningCap | undefined
  active = 0
  size = 0
}

const addressOf = (job: string, key: string) => JSON.stringify([job, key])

/** Keeps the runs of a pool in this process. */
export class MemoryStore implements RunStore {
  readonly lists: MemoryLists
  readonly #jobOf: (name: string) => AnyJob
  readonly #placeOf: PlaceOf
  readonly #settings: StoreSettings
  readonly #files: ServedFiles | undefined
  readonly #owners = new Map<string, Owner>()
  /** It is filled only where there are files. */
  readonly #byDigest = new Map<string, Entry>()
  readonly #active = new Set<HostedRun>()
  readonly #createdAt = Date.now()
  readonly #whenIdle: (() => void)[] = []

  constructor(
    jobOf: (name: string) => AnyJob,
    placeOf: PlaceOf,
    settings: StoreSettings,
    files?: ServedFiles,
  ) {
    this.lists = new MemoryLists(settings.limits.keepEnded)
    this.#jobOf = jobOf
    this.#placeOf = placeOf
    this.#files = files
    this.#settings = settings
  }

  /** How long an end waits for a caller that has lost its connection. By default, as long as that one tries. */
  get #keepUnread() {
    return Math.min(2 * this.#settings.abandonAfter, this.#settings.limits.keepEnded)
  }

  #get({ owner, id }: RunName) {
    return this.#owners.get(owner)?.entries.get(id)
  }

  #isKnown(name: RunName) {
    return !!this.#get(name) || !!this.#owners.get(name.owner)?.gone.has(name.id)
  }

  async has(name: RunName) {
    return this.#isKnown(name)
  }

  async start(run: NewRun) {
    if (this.#isKnown(run)) return
    const { limits } = this.#settings
    const entry = this.#add(run, run.job, run.size)
    const { owner } = entry
    try {
      const remembered = this.#keepUnread + ID_MS
      if ((run.firstSentAt ?? Infinity) < Math.max(this.#createdAt, Date.now() - remembered)) {
        throw runLost(
          'The server restarted or was out of reach, and cannot tell if this run began.',
        )
      }
      const address = run.key === undefined ? undefined : addressOf(run.job, run.key)
      const older = address === undefined ? undefined : owner.byAddress.get(address)
      if (older && !older.run.end) throw keyIsTaken()
      if (owner.active > limits.runs) {
        throw overLimit(`${limits.runs} runs are active already.`, 'runs')
      }
      this.#launch(entry, run)
      if (older) this.#unlist(older)
      if (address !== undefined) owner.byAddress.set((entry.address = address), entry)
      entry.isKept = address !== undefined
      this.#setTimer(entry)
    } catch (error) {
      entry.run.finish({ status: 'failed', error: toError(error) })
    }
  }

  #launch(entry: Entry, run: NewRun) {
    const { id, job, owner, key, trace, title } = run
    const { running } = this.#settings.limits
    if (running < Infinity) entry.owner.cap ??= new RunningCap(running)
    const source = entry.owner.cap?.around(this.#jobOf(job)) ?? this.#jobOf(job)
    const files = run.files && this.#files!.forAttempt(entry.name, 1, run.files)
    const extras = { files, seal: run.files?.upload?.seal }
    entry.attempt = new ServedAttempt({ ...run, attempt: 1 }, extras)
    entry.run.launch(source, run, entry.attempt)
    entry.facts = { id, job, owner, key, trace, createdAt: Date.now() }
    if (!title) return
    entry.isListed = true
    const facts = { id, title, job, key, startedAt: entry.facts.createdAt }
    this.lists.add(owner, facts, () => this.#read(entry, Infinity))
  }

  #read({ run, facts, attempt }: Entry, from: number): StoredRun {
    const state = run.read(from)
    if (state.isStarted || run.end || !facts || Date.now() - facts.createdAt < TURN_MS) return state
    return { ...state, waiting: { for: 'turn', place: this.#placeOf(attempt) } }
  }

  /** Tells `onRun` that a run has started, or has ended. A start that was refused is no run. */
  #tell({ facts, startedAt, endedAt, run }: Entry, error?: Error) {
    const { onRun } = this.#settings
    if (!onRun || !facts) return
    const status = run.end?.status
    const event = { ...facts, attempt: startedAt ? 1 : 0, startedAt, error }
    if (status) void onRun.tell({ type: 'ended', ...event, endedAt, status })
    else void onRun.tell({ type: 'started', ...event, endedAt: undefined, status })
  }

  /** Throws if the owner has no room for it. */
  #add({ owner: ownerName, id }: RunName, job: string, inputSize: number, overdraft = 0): Entry {
    const { limits, failed } = this.#settings
    const name = { owner: ownerName, id }
    const owner = this.#owners.get(ownerName) ?? new Owner()
    const noRoom = (bytes: number) => {
      const isOver = () => owner.size + bytes > limits.memory
      if (isOver()) for (const old of owner.unlisted) if (!old.wakers.size) this.#remove(old)
      if (!isOver()) return
      return overLimit(`One owner's runs may hold only ${limits.memory} bytes.`, 'memory')
    }
    const count = (bytes: number) => {
      entry.size += bytes
      owner.size += bytes
    }
    const error = noRoom(RUN_SIZE + inputSize - overdraft)
    if (error) throw error

    const run = new HostedRun(job, {
      limits,
      started: () => {
        entry.startedAt = Date.now()
        this.#tell(entry)
      },
      changed: () => entry.wakers.forEach((wake) => wake()),
      noRoom,
      count,
      ended: (error) => {
        count(-inputSize)
        owner.active--
        entry.endedAt = Date.now()
        if (run.end!.downloads && entry.isListed) entry.isKept = true
        void entry.attempt?.files?.tidy(run.end)
        this.lists.end(name)
        this.#setTimer(entry)
        this.#active.delete(run)
        if (!this.#active.size) for (const resolve of this.#whenIdle.splice(0)) resolve()
        if (error) failed(error, { ...name, job })
        this.#tell(entry, error)
      },
    })
    const fresh = { wakers: new Set<() => void>(), address: undefined, isKept: false }
    const entry: Entry = { name, owner, run, ...fresh, endedAt: 0, size: 0 }
    count(RUN_SIZE + inputSize)
    owner.active++
    owner.entries.set(id, entry)
    if (this.#files) this.#byDigest.set(this.#files.digestOf(name), entry)
    this.#owners.set(ownerName, owner)
    this.#active.add(run)
    return entry
  }

  /** Decides what becomes of a run that nobody watches. */
  #setTimer(entry: Entry) {
    const { run, isKept, endedAt } = entry
    const { limits, abandonAfter } = this.#settings
    entry.stopTimer?.()
    if (entry.wakers.size || this.#get(entry.name) !== entry) return
    if (run.end) {
      const left = Math.max(0, endedAt + limits.keepEnded - Date.now())
      // One that was watched a moment ago may be about to be watched again.
      const delay = isKept ? Math.max(left, 1000) : this.#keepUnread
      entry.stopTimer = later(delay, () => this.#remove(entry))
    } else if (!isKept) entry.stopTimer = later(abandonAfter, () => run.cancel())
  }

  /** It can no longer be found, but a tab that has lost its connection may yet come for its end. */
  #unlist(entry: Entry) {
    entry.owner.byAddress.delete(entry.address!)
    entry.owner.unlisted.add(entry)
    this.lists.dropDownloads(entry.name)
    entry.address = undefined
    entry.isKept = false
    this.#setTimer(entry)
  }

  #remove(entry: Entry) {
    const { name, owner, address, size } = entry
    entry.stopTimer?.()
    owner.unlisted.delete(entry)
    if (address !== undefined) owner.byAddress.delete(address)
    owner.entries.delete(name.id)
    if (this.#files) this.#byDigest.delete(this.#files.digestOf(name))
    if (entry.run.end?.downloads) void this.#files?.release(name)
    owner.gone.set(name.id, Date.now())
    owner.size += ID_SIZE - size
    if (owner.gone.size === 1) this.#sweepLater(name.owner, owner)
  }

  #sweepLater(name: string, owner: Owner) {
    later(ID_MS / 4, () => {
      for (const [id, since] of owner.gone) {
        if (Date.now() - since < ID_MS) return this.#sweepLater(name, owner)
        owner.gone.delete(id)
        owner.size -= ID_SIZE
      }
      if (!owner.entries.size) this.#owners.delete(name)
    })
  }

  async find(owner: string, job: string, key: string) {
    const entry = this.#owners.get(owner)?.byAddress.get(addressOf(job, key))
    const isStale = entry?.run.end && Date.now() - entry.endedAt > this.#settings.limits.keepEnded
    return isStale ? undefined : entry?.name.id
  }

  async read(name: RunName, from: number) {
    const entry = this.#get(name)
    const stored = entry && this.#read(entry, from)
    // Whoever is told of a download may come for it later.
    if (stored?.end?.downloads && !entry!.run.hasKey) entry!.isKept = true
    return stored
  }

  watch(name: RunName, wake: () => void) {
    const entry = this.#get(name)
    if (!entry) return () => {}
    entry.wakers.add(wake)
    this.#setTimer(entry)
    return () => {
      entry.wakers.delete(wake)
      this.#setTimer(entry)
    }
  }

  async cancel(name: RunName, forceAfter: number, isEarly: boolean) {
    if (!isEarly || this.#isKnown(name)) return this.#get(name)?.run.cancel(forceAfter)
    // An owner who is at the limit must still be able to cancel.
    const entry = this.#add(name, '', 0, this.#settings.limits.memory)
    // Its start may be a slow upload.
    entry.isKept = true
    entry.run.finish({ status: 'cancelled', result: undefined })
  }

  async toggle(name: RunName, toggles: Toggles) {
    this.#get(name)?.run.toggle(toggles)
  }

  async taken(name: RunName, count: number) {
    this.#get(name)?.run.taken(count)
  }

  async answer(name: RunName, number: number, answer: Answer) {
    this.#get(name)?.run.answer(number, answer)
  }

  async forget(name: RunName, isUnread = false) {
    const entry = this.#get(name)
    if (!entry?.run.end) return !entry
    if (entry.address !== undefined) this.#unlist(entry)
    else if ((!entry.isKept || isUnread) && !entry.run.hasKey) this.#remove(entry)
    return entry.owner.unlisted.has(entry)
  }

  async active(owner: string) {
    const entries = [...(this.#owners.get(owner)?.entries.values() ?? [])]
    return entries.flatMap(({ facts, run, startedAt }) => {
      if (!facts || run.end) return []
      return { id: facts.id, job: facts.job, key: facts.key, createdAt: facts.createdAt, startedAt }
    })
  }

  async stageOf(runDigest: string): Promise<Stage> {
    const entry = this.#byDigest.get(runDigest)
    if (!entry) return 'unknown'
    if (!entry.run.end) return 'active'
    return entry.owner.unlisted.has(entry) ? 'unlisted' : 'ended'
  }

  async drain(cancelAfter: number) {
    const stopTimer = later(cancelAfter, () => {
      for (const run of this.#active) run.interrupt(runLost('The server shut down during the run.'))
    })
    if (this.#active.size) await new Promise<void>((resolve) => this.#whenIdle.push(resolve))
    stopTimer()
    await this.#settings.onRun?.drain()
  }
}
