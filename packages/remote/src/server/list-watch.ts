import type { ListUpdate, RunSummary } from '@meanwhile/core/internal'
import { later } from '../store/later.js'
import type { RunLists, StoredSummary } from '../store/run-store.js'
import { urlOf } from './downloads.js'
import type { Settings } from './options.js'
import { listedPart } from './shown-errors.js'

/** A list is read this often while it has active runs, and no more often than `least` in a burst of starts. */
const READ_MS = { active: 400, least: 100 }
/** A row has room for no more of a job's text, or of an error's message. */
const MAX_TEXT = 500
const MAX_DOWNLOADS = 20

/** The list on one page's stream. It reads the owner's list as a whole, and gives what has changed. */
export class ListWatch {
  isDue = true
  readonly #lists: RunLists
  readonly #owner: string
  readonly #url: string
  readonly #settings: Settings
  readonly #wake: () => void
  readonly #unwatch: () => void
  /** By id, what each run was when it was last sent. Undefined before the first update. */
  #sent: Map<string, string> | undefined
  #readAt = -Infinity
  #stopTimer: (() => void) | undefined
  #isWoken = false
  #isStopped = false

  /** @param wake Called when it has become due. */
  constructor(
    readonly number: number,
    lists: RunLists,
    { owner, url }: { owner: string; url: string },
    settings: Settings,
    wake: () => void,
  ) {
    this.#lists = lists
    this.#owner = owner
    this.#url = url
    this.#settings = settings
    this.#wake = wake
    this.#unwatch = lists.watch(owner, () => {
      if (this.#isWoken) return
      this.#isWoken = true
      this.#readAfter(READ_MS.least)
    })
  }

  /** Counts from the last read. */
  #readAfter(ms: number) {
    this.#stopTimer?.()
    if (this.#isStopped) return
    this.#stopTimer = later(Math.max(this.#readAt + ms - performance.now(), 0), () => {
      this.isDue = true
      this.#wake()
    })
  }

  /** Gives nothing if nothing has changed. */
  async read(): Promise<ListUpdate | undefined> {
    this.isDue = false
    this.#isWoken = false
    this.#readAt = performance.now()
    const stored = await this.#lists.read(this.#owner)
    // The read of a quiet list renews its watch, and makes up for a message that was lost.
    const ms = stored.some(({ end }) => !end) ? READ_MS.active : Infinity
    if (!this.#isWoken) this.#readAfter(Math.min(ms, this.#settings.heartbeat))

    const before = this.#sent
    const sent = new Map(stored.map((run) => [run.id, JSON.stringify(run)]))
    this.#sent = sent
    const changed = stored.filter(({ id }) => sent.get(id) !== before?.get(id))
    const gone = [...(before?.keys() ?? [])].filter((id) => !sent.has(id))
    if (before && !changed.length && !gone.length) return
    return { isWhole: !before, runs: changed.map((run) => this.#shown(run)), gone }
  }

  #shown({ end, progress, ...run }: StoredSummary): RunSummary {
    const cut = progress && { ...progress, text: progress.text.slice(0, MAX_TEXT) }
    if (!end) return { ...run, progress: cut }
    const { status } = end
    const downloads = end.downloads
      ?.slice(0, MAX_DOWNLOADS)
      .map(({ file, ...download }) => ({ ...download, url: urlOf(file, run.id, this.#url) }))
    const whole = status === 'failed' && listedPart(end.error, run.id, this.#settings.errors)
    const error = whole ? { ...whole, message: whole.message.slice(0, MAX_TEXT) } : undefined
    return { ...run, progress: cut, end: { status, error, downloads } }
  }

  stop(): void {
    this.#isStopped = true
    this.#stopTimer?.()
    this.#unwatch()
  }
}
