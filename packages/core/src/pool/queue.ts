import type { Run } from './run.js'

interface Level {
  readonly priority: number
  first: Run | undefined
  last: Run | undefined
}

/** Waiting runs: higher priority first, then first come. Each priority is a linked list. */
export class RunQueue {
  /** Sorted, with the highest last. None is empty. */
  readonly #levels: Level[] = []

  get first(): Run | undefined {
    return this.#levels.at(-1)?.first
  }

  push(run: Run): void {
    const level = this.#levelOf(run)
    this.#link(level, level.last, run)
    this.#link(level, run, undefined)
  }

  /** Puts back a run that had its turn but did not start. */
  unshift(run: Run): void {
    const level = this.#levelOf(run)
    this.#link(level, run, level.first)
    this.#link(level, undefined, run)
  }

  remove(run: Run): void {
    const level = this.#levelOf(run)
    this.#link(level, run.previous, run.next)
    run.previous = run.next = undefined
    if (!level.first) this.#levels.splice(this.#indexOf(run.priority), 1)
  }

  #link(level: Level, before: Run | undefined, after: Run | undefined) {
    if (before) before.next = after
    else level.first = after
    if (after) after.previous = before
    else level.last = before
  }

  #levelOf({ priority }: Run): Level {
    const index = this.#indexOf(priority)
    if (this.#levels[index]?.priority !== priority) {
      this.#levels.splice(index, 0, { priority, first: undefined, last: undefined })
    }
    return this.#levels[index]!
  }

  #indexOf(priority: number) {
    let low = 0
    for (let high = this.#levels.length; low < high;) {
      const middle = (low + high) >> 1
      if (this.#levels[middle]!.priority < priority) low = middle + 1
      else high = middle
    }
    return low
  }
}
