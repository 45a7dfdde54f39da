import { CHUNK_WINDOW } from '../protocol/messages.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'

/** A consumer is quick while it takes more chunks than this in a millisecond. */
const QUICK_RATE = 5
/** How many small chunks a job may be ahead of a quick consumer, and any caller of `emit` of a slow one. */
export const MAX_WINDOW = 512
/** A quick consumer has to take this many chunks for each that the job may be ahead. */
const PROOF = 16

/** More chunks than this within `FLOOD_MS` are a flood. Of those, this many are sent together. */
const FLOOD = { from: 32, together: 128 }
const FLOOD_MS = 8

/** The chunks of one run: how far the job may be ahead of its consumer, and which may wait for the next. */
export class ChunkFlow {
  /** How many were sent and are not known to be taken. */
  ahead = 0
  /** Some wait in the outbox. */
  isGathering = false
  readonly #flush: () => void
  /** How many the consumer has taken beyond `QUICK_RATE`. */
  #lead = 0
  #takenAt = now()
  #wasFull = false
  #recent = 0
  #recentFrom = 0
  #isFlushDue = false

  constructor(flush: () => void) {
    this.#flush = flush
  }

  /**
   * To wait after every 16 chunks takes far longer than a quick consumer needs for them, so its
   * window grows. A full window stays so until half is free, or the job would go on in ever smaller steps.
   */
  get isFull(): boolean {
    const window = Math.max(CHUNK_WINDOW, this.#lead / PROOF)
    return (this.#wasFull = this.#wasFull ? this.ahead > window / 2 : this.ahead >= window)
  }

  taken(count: number): void {
    if (!count) return
    const time = now()
    const lead = this.#lead + count - (time - this.#takenAt) * QUICK_RATE
    this.#lead = Math.min(Math.max(lead, 0), MAX_WINDOW * PROOF)
    this.#takenAt = time
    this.ahead -= count
  }

  /** A chunk is in the outbox. It goes now, unless it is in a flood and each would have to be posted. */
  added(isSmall: boolean, isPosted: boolean): void {
    this.ahead++
    if (!isSmall) this.#lead = 0
    if (!isSmall || !isPosted) return this.flush()
    const time = now()
    const elapsed = time - this.#recentFrom
    if (elapsed > FLOOD_MS) {
      const goesOn = this.#recent > FLOOD.from && elapsed < 2 * FLOOD_MS
      this.#recent = goesOn ? FLOOD.from : 0
      this.#recentFrom = time
      return this.flush()
    }
    if (++this.#recent <= FLOOD.from || this.#recent % FLOOD.together === 0) return this.flush()
    this.isGathering = true
    if (this.#isFlushDue) return
    this.#isFlushDue = true
    nextTurn(() => {
      this.#isFlushDue = false
      this.flush()
    })
  }

  /** For a job that goes on after a flood without a turn of the event loop. */
  flushIfLate(): void {
    if (now() - this.#recentFrom > FLOOD_MS) this.flush()
  }

  flush(): void {
    this.isGathering = false
    this.#flush()
  }
}
