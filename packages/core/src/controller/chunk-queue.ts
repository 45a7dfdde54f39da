import { ownTimer, type Stop } from '../time/timers.js'
import { isThenable } from '../values/kinds.js'
import { HeldChunks } from './held-chunks.js'

/** How long a cancelled run waits for its consumer, once the job has stopped. */
const PATIENCE_MS = 1000

/** Hands chunks to a consumer one at a time, waiting for any promise that it returns. */
export class ChunkQueue {
  readonly #consume: (value: unknown) => unknown
  readonly #failed: (thrown: unknown) => void
  #waiting = new HeldChunks()
  #isBusy = false
  #patience: number | undefined
  #stopTimer: Stop | undefined
  #whenDone: ((hasDropped: boolean) => void) | undefined

  /** @param failed Called if the consumer throws or rejects. The chunks that wait are dropped. */
  constructor(consume: (value: unknown) => unknown, failed: (thrown: unknown) => void) {
    this.#consume = consume
    this.#failed = failed
  }

  /** Resolves once the consumer is given this chunk. After a cancel, nothing is held back. */
  push(value: unknown): Promise<void> {
    const taken = this.#waiting.push(value)
    this.#drain()
    return taken
  }

  /** No more chunks will come. Calls back once the consumer has finished with them. */
  close(callback: (hasDropped: boolean) => void): void {
    this.#whenDone = callback
    this.#drain()
    this.#limitTheWait()
  }

  /** For a cancel: limits the wait at the end, after which the chunks that are left are dropped. */
  hurry(forceAfter = PATIENCE_MS): void {
    const before = this.#patience ?? Infinity
    this.#patience = Math.min(before, forceAfter, PATIENCE_MS)
    this.#waiting.release()
    if (this.#patience < before) this.#limitTheWait()
  }

  #limitTheWait() {
    if (!this.#whenDone || this.#patience === undefined) return
    this.#stopTimer?.()
    this.#stopTimer = ownTimer(this.#patience, () => this.#finish())
  }

  #finish() {
    const callback = this.#whenDone
    this.#whenDone = undefined
    this.#stopTimer?.()
    const hasDropped = this.#waiting.size > 0
    if (hasDropped) this.#waiting = new HeldChunks()
    callback?.(hasDropped)
  }

  #drain() {
    while (!this.#isBusy) {
      if (!this.#waiting.size) return this.#finish()
      const next = this.#waiting.shift()
      // Set first, since the consumer may do something that ends the run.
      this.#isBusy = true
      try {
        const consuming = this.#consume(next)
        if (isThenable(consuming)) void consuming.then(this.#goOn, this.#fail)
        else this.#isBusy = false
      } catch (error) {
        this.#fail(error)
      }
    }
  }

  readonly #goOn = () => {
    this.#isBusy = false
    this.#drain()
  }

  readonly #fail = (thrown: unknown) => {
    this.#waiting.release()
    this.#waiting = new HeldChunks()
    this.#failed(thrown)
    this.#goOn()
  }
}
