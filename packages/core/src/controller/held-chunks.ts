import { Fifo } from '../values/fifo.js'

/** So many chunks share a promise, since one for each would take longer than the rest of their way. */
const PER_HOLD = 8

interface Hold {
  readonly promise: Promise<void>
  readonly release: () => void
  added: number
  taken: number
}

const RELEASED = /* @__PURE__ */ Promise.resolve()

/** Chunks that wait for their consumer, and the promises that hold their producer back meanwhile. */
export class HeldChunks {
  readonly #chunks = new Fifo<unknown>()
  /** Undefined once nothing is held back any more. */
  #holds: Fifo<Hold> | undefined = new Fifo()
  #first: Hold | undefined
  #last: Hold | undefined

  get size(): number {
    return this.#chunks.size
  }

  /** Resolves once this chunk is taken, and the few that came right after it. */
  push(chunk: unknown): Promise<void> {
    this.#chunks.push(chunk)
    if (!this.#holds) return RELEASED
    let hold = this.#last
    if (!hold || hold.added === hold.taken || hold.added === PER_HOLD) {
      let release!: () => void
      const promise = new Promise<void>((resolve) => (release = resolve))
      this.#holds.push((hold = this.#last = { promise, release, added: 0, taken: 0 }))
    }
    hold.added++
    return hold.promise
  }

  shift(): unknown {
    const hold = (this.#first ??= this.#holds?.shift())
    if (hold && ++hold.taken === hold.added) {
      this.#first = undefined
      hold.release()
    }
    return this.#chunks.shift()
  }

  /** For a cancel: a producer that waits for the consumer could not wind down. */
  release(): void {
    this.#first?.release()
    while (this.#holds?.size) this.#holds.shift()!.release()
    this.#holds = this.#first = undefined
  }
}
