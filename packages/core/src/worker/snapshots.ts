// A job may change a value after it has saved it. So a save that is not sent at once is copied.
import { now } from '../time/clock.js'
import { clone, copyPlain, NO_COPY } from '../values/copy.js'

/** A value that is not small and plain is cloned, which may take this share of the time. Up to `burstMs` can be put by. */
const CLONING = { share: 0.05, burstMs: 50 }

/** Copies the saves of one run: each small one, and larger ones as often as time allows. */
export class Snapshots {
  #isPlain = true
  #affordableAt = 0

  /** Gives `NO_COPY` if there is no time for one. Throws `NOT_CLONEABLE`. */
  take(value: unknown): unknown {
    if (this.#isPlain) {
      const copy = copyPlain(value)
      if (copy !== NO_COPY) return copy
      this.#isPlain = false
    }
    const startedAt = now()
    if (startedAt < this.#affordableAt) return NO_COPY
    const copy = clone(value, 'point.save')
    const from = Math.max(this.#affordableAt, startedAt - CLONING.burstMs / CLONING.share)
    this.#affordableAt = from + (now() - startedAt) / CLONING.share
    return copy
  }
}
