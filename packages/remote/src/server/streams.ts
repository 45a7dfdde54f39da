import { later } from '../store/later.js'
import type { RunStore } from '../store/run-store.js'
import type { RequestBody, Receipt } from '../wire/messages.js'
import type { Settings } from './options.js'
import { maxWatches } from './read-request.js'
import { frame, UpdateStream } from './update-stream.js'

/** The open streams of one handler, by owner and page. */
export class Streams {
  readonly #store: RunStore
  readonly #settings: Settings
  readonly #owners = new Map<string, Map<string, UpdateStream>>()
  readonly #whenNone: (() => void)[] = []

  constructor(store: RunStore, settings: Settings) {
    this.#store = store
    this.#settings = settings
  }

  hasRoom(owner: string, page: string): boolean {
    const pages = this.#owners.get(owner)
    return !!pages?.has(page) || (pages?.size ?? 0) < this.#settings.limits.streams
  }

  /** Puts the watches on the page's stream, and gives the response's body. That may be a new stream. */
  respond(
    owner: string,
    { page, number, join, watch, url }: RequestBody,
    receipt: Omit<Receipt, 'stream'>,
  ) {
    const current = this.#owners.get(owner)?.get(page)
    if (!watch.length) return frame({ ...receipt, stream: null })
    const fits = (replaced?: UpdateStream) => {
      let count = watch.length - (replaced?.watchCount ?? 0)
      for (const stream of this.#owners.get(owner)?.values() ?? []) count += stream.watchCount
      return count <= maxWatches(this.#settings.limits)
    }
    if (current && current.number === join && fits()) {
      current.add(watch)
      return frame({ ...receipt, stream: join })
    }
    // A late copy of a request must not take the place of a newer stream.
    if ((current?.number ?? 0) > number || !this.hasRoom(owner, page) || !fits(current)) {
      return frame({ ...receipt, stream: null })
    }
    current?.close()
    const pages = this.#owners.get(owner) ?? new Map<string, UpdateStream>()
    const stream = new UpdateStream(owner, number, String(url), this.#store, this.#settings, () => {
      pages.delete(page)
      if (!pages.size) this.#owners.delete(owner)
      if (!this.#owners.size) for (const resolve of this.#whenNone.splice(0)) resolve()
    })
    this.#owners.set(owner, pages.set(page, stream))
    stream.add(watch)
    return stream.body({ ...receipt, stream: number })
  }

  get #all() {
    return [...this.#owners.values()].flatMap((pages) => [...pages.values()])
  }

  close(): void {
    for (const stream of this.#all) stream.close()
  }

  /** Resolves once each has sent the ends of its runs, or its reader has had its chance. */
  async drain(): Promise<void> {
    for (const stream of this.#all) stream.drain()
    const stopTimer = later(this.#settings.heartbeat, () => this.close())
    if (this.#owners.size) await new Promise<void>((resolve) => this.#whenNone.push(resolve))
    stopTimer()
  }
}
