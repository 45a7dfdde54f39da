// A page has no clock that it can trust alone. The date may be set at any time, and while a laptop
// sleeps `performance.now()` stands still on some systems and goes on on others.
import { ownTimer } from '@meanwhile/core/internal'

const TICK_MS = 1000

/** Counts the time for which the page is awake. */
export class Stopwatch {
  #ms = 0
  #readAt = performance.now()
  #stopTimer!: () => void

  constructor() {
    this.#tick()
  }

  /** It is read at every tick, so a longer gap is a sleep. */
  read(): number {
    const now = performance.now()
    this.#ms += Math.min(now - this.#readAt, 2 * TICK_MS)
    this.#readAt = now
    return this.#ms
  }

  stop(): void {
    this.#stopTimer()
  }

  readonly #tick = () => {
    this.read()
    this.#stopTimer = ownTimer(TICK_MS, this.#tick, false)
  }
}

/** Gives a way to ask how long ago this call was, sleep included. If the clocks differ, the longer counts. */
export function startAging(): () => number {
  const date = Date.now()
  const steady = performance.now()
  return () => Math.max(Date.now() - date, performance.now() - steady)
}
