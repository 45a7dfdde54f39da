import { Fifo } from '../values/fifo.js'
import { now } from '../time/clock.js'
import { hasTurns, nextTurn, SLICE_MS } from '../time/timers.js'

/**
 * Spreads the reading of a large value over many turns, so that the page stays alive. Whatever comes
 * behind that value waits too, and so keeps its order.
 */
export class Inbox {
  readonly #waiting = new Fifo<() => void>()
  #isDue = false

  get isEmpty(): boolean {
    return !this.#waiting.size
  }

  push(read: () => void): void {
    if (!hasTurns) return read()
    this.#waiting.push(read)
    this.#schedule()
  }

  /** Reads all that waits, now. */
  catchUp(until = Infinity): void {
    while (this.#waiting.size && now() < until) this.#waiting.shift()!()
  }

  #schedule() {
    if (this.#isDue || this.isEmpty) return
    this.#isDue = true
    nextTurn(() => {
      this.#isDue = false
      this.catchUp(now() + SLICE_MS)
      this.#schedule()
    })
  }
}
