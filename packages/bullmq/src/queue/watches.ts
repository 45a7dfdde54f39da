import { ASIDE, type Records, type Wake } from '../records/records.js'

interface Watch {
  count: number
  /** Seconds from one touch to the next, and until the next. */
  readonly every: number
  left: number
  changes?: number
  /** Its end was read, and Redis has let go of the watch with that. */
  isOver?: boolean
}

/** The runs that this process watches. Each is touched now and then, or it would count as abandoned. */
export class Watches {
  readonly #records: Records
  readonly #watches = new Map<string, Watch>()

  constructor(records: Records) {
    this.#records = records
    records.onTick = () => {
      for (const [id, watch] of this.#watches) if (--watch.left === 0) void this.#touch(id, watch)
    }
  }

  has(id: string): boolean {
    return this.#watches.has(id)
  }

  /** Redis hears of the watch with the run's start, or its first read. */
  add(id: string, abandonAfter: number, wake: Wake): () => void {
    const every = Math.max(1, Math.min(Math.floor(abandonAfter / 4000), 5))
    const watch = this.#watches.get(id) ?? { count: 0, every, left: every }
    this.#watches.set(id, watch)
    watch.count++
    const unlisten = this.#records.listen(id, wake)
    return () => {
      unlisten()
      if (--watch.count) return
      this.#watches.delete(id)
      if (!watch.isOver) this.#records.step({ step: 'unwatch', id }, ASIDE).catch(() => {})
    }
  }

  noteRead(id: string, hasEnd: boolean): void {
    const watch = this.#watches.get(id)
    if (watch) watch.isOver = hasEnd
  }

  /** It also makes up for a message that was lost. */
  async #touch(id: string, watch: Watch) {
    const changes = await this.#records.step<number>({ step: 'touch', id }, ASIDE).catch(() => NaN)
    if (changes !== watch.changes) this.#records.wake(id)
    watch.changes = changes
    watch.left = watch.every
  }
}
