import type { Run, WaitingRuns } from '../thread/run.js'
import { WaitingList } from '../values/list.js'

/** What a pool has for a server, which lets its clients take turns. */
export interface PoolInside {
  readonly '~queue'?: { newLevel: () => WaitingRuns<never> }
}

/** The runs of one priority. */
interface Level extends WaitingRuns {
  priority: number
  /** Its place in the heap. */
  at: number
}

/** Runs that wait for a thread: higher priority first, then first come. */
export class RunQueue implements WaitingRuns {
  /** A server puts another order in the place of first come. */
  newLevel = (): WaitingRuns => new WaitingList<Run>()
  readonly #levels = new Map<number, Level>()
  /** A binary heap of the same levels, with the highest on top. None is empty. */
  readonly #heap: Level[] = []

  get first(): Run | undefined {
    return this.#heap.at(0)?.first
  }

  push(run: Run): void {
    const level = this.#levels.get(run.priority) ?? this.#addLevel(run.priority)
    level.push(run)
  }

  putBack(run: Run): void {
    const level = this.#levels.get(run.priority) ?? this.#addLevel(run.priority)
    level.putBack(run)
  }

  remove(run: Run): void {
    const level = this.#levels.get(run.priority)!
    level.remove(run)
    if (level.first) return
    this.#levels.delete(level.priority)
    const last = this.#heap.pop()!
    if (last !== level) this.#place(last, level.at)
  }

  /** In no order. */
  *[Symbol.iterator](): Generator<Run> {
    for (const level of this.#heap) yield* level
  }

  #addLevel(priority: number): Level {
    const level = this.newLevel() as Level
    this.#levels.set(priority, level)
    level.priority = priority
    this.#place(level, this.#heap.length)
    return level
  }

  /** Moves a level up or down from the free place `at`, to where it belongs. */
  #place(level: Level, at: number) {
    const heap = this.#heap
    for (;;) {
      const parent = at ? heap[(at - 1) >> 1] : undefined
      const left = heap[2 * at + 1]
      const right = heap[2 * at + 2]
      const child = right && right.priority > left!.priority ? right : left
      const isTooLow = parent && parent.priority < level.priority
      const other = isTooLow ? parent : child && child.priority > level.priority && child
      if (!other) break
      heap[at] = other
      ;[at, other.at] = [other.at, at]
    }
    heap[(level.at = at)] = level
  }
}
