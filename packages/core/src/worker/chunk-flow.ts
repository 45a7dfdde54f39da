import { CHUNK_WINDOW } from '../protocol/messages.js'
import { now } from '../time/clock.js'

/** A consumer is quick while it takes more chunks than this in a millisecond. */
const QUICK_RATE = 5
/** How many small chunks a job may be ahead of a quick consumer, and any caller of `emit` of a slow one. */
export const MAX_WINDOW = 512
/** A quick consumer has to take this many chunks for each that the job may be ahead. */
const PROOF = 16

/** How far a job may be ahead of the consumer of its chunks. */
export class ChunkFlow {
  /** How many were sent and are not known to be taken. */
  ahead = 0
  /** How many the consumer has taken beyond `QUICK_RATE`. */
  #lead = 0
  #takenAt = now()
  #wasFull = false

  /**
   * To wait after every 16 chunks takes far longer than a quick consumer needs for them, so its
   * window grows. A full window stays so until half is free, or the job would go on in ever smaller steps.
   */
  get isFull(): boolean {
    const window = Math.max(CHUNK_WINDOW, this.#lead / PROOF)
    this.#wasFull = this.#wasFull ? this.ahead > window / 2 : this.ahead >= window
    return this.#wasFull
  }

  taken(count: number): void {
    if (!count) return
    const time = now()
    const lead = this.#lead + count - (time - this.#takenAt) * QUICK_RATE
    this.#lead = Math.min(Math.max(lead, 0), MAX_WINDOW * PROOF)
    this.#takenAt = time
    this.ahead -= count
  }

  added(isSmall: boolean): void {
    this.ahead++
    if (!isSmall) this.#lead = 0
  }
}
