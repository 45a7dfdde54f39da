import { now } from '../time/clock.js'
import { ownTimer, type Stop } from '../time/timers.js'

/** After two failed attempts to start threads, the next waits this long, and each further one twice as long. */
const MIN_MS = 50
/** Runs wait for the next attempt, so this bounds how long they take to fail. */
const MAX_MS = 500

/** Spaces out attempts to start threads while they fail. An attempt lasts until no thread is starting. */
export class BackOff {
  /** A thread of the attempt in hand has failed. */
  isFailing = false
  /** Someone has been told of this row of failures. */
  isReported = false
  readonly #onRetry: () => void
  #failures = 0
  #retryAt = -Infinity
  #stopTimer: Stop | undefined

  constructor(onRetry: () => void) {
    this.#onRetry = onRetry
  }

  get isActive(): boolean {
    return this.isFailing || this.#failures > 0
  }

  /** If it is not yet time for the next attempt, `onRetry` is called when it is. */
  isDue(): boolean {
    const wait = Math.min(this.#retryAt - now(), MAX_MS)
    if (wait <= 0) return true
    this.#stopTimer ??= ownTimer(wait, () => {
      this.#retryAt = -Infinity
      this.#stopTimer = undefined
      this.#onRetry()
    })
    return false
  }

  /** Returns whether the attempt failed. */
  endAttempt(): boolean {
    if (!this.isFailing) {
      this.#failures = 0
      return (this.isReported = false)
    }
    this.isFailing = false
    const delay = Math.min(MIN_MS * 2 ** (this.#failures - 1), MAX_MS)
    if (this.#failures++) this.#retryAt = now() + delay
    return true
  }

  stop(): void {
    this.#stopTimer?.()
  }
}
