import type { GroupSettings, RunGroup, RunObserver } from '@meanwhile/core'

type Observer = RunObserver<unknown, unknown, unknown, unknown>

/** The most items that `parallel` has under way, unless it is given a `concurrency`. */
export const MOST_ITEMS = 2000
/** How many wait in the queue, besides one for each that runs. */
const SPARE_ITEMS = 16

/**
 * The items of one `parallel` run. Nobody knows how many threads the workers have, so it launches more as
 * more are seen to run at once. That fills any number of machines, and does not flood the queue of one.
 */
export class Spread implements RunGroup {
  readonly #settings: GroupSettings
  readonly close: () => void
  #running = 0

  constructor(settings: GroupSettings, close: () => void) {
    this.#settings = settings
    this.close = close
  }

  get launchLimit(): number {
    const { concurrency } = this.#settings
    if (concurrency !== MOST_ITEMS) return concurrency
    return Math.min(2 * this.#running + SPARE_ITEMS, concurrency)
  }

  abandon(error: Error): void {
    this.#settings.abandon(error)
  }

  /** Gives an observer that counts the item while it runs, and passes everything on. */
  count(observer: Observer): Observer {
    let isRunning = false
    return {
      progress: observer.progress?.bind(observer),
      paused: observer.paused?.bind(observer),
      steered: observer.steered?.bind(observer),
      chunk: observer.chunk?.bind(observer),
      ask: observer.ask?.bind(observer),
      started: () => {
        isRunning = true
        this.#running++
        this.#settings.grown?.()
        observer.started?.()
      },
      end: (outcome) => {
        if (isRunning) this.#running--
        observer.end(outcome)
      },
    }
  }
}
