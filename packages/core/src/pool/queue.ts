import { List } from '../values/list.js'
import type { Place, PoolRun } from './pool-run.js'

/** The runs of one priority, in the order in which they are to start. */
export interface WaitingRuns<Run> extends Iterable<Run> {
  readonly first: Run | undefined
  push(run: Run): void
  unshift(run: Run): void
  remove(run: Run): void
}

/** What a pool has for a server, which lets its clients take turns. */
export interface PoolInside {
  readonly '~queue'?: { newLevel: () => WaitingRuns<never> }
}

interface Level extends WaitingRuns<PoolRun> {
  priority: number
  /** Its place in the heap. */
  at: number
}

/** Runs that wait for a thread: higher priority first, then first come. */
export class RunQueue implements Place {
  /** A server puts another order in the place of first come. */
  newLevel = (): WaitingRuns<PoolRun> => new List<PoolRun>()
  readonly #levels = new Map<number, Level>()
  /** A binary heap of the same levels, with the highest on top. None is empty. */
  readonly #heap: Level[] = []

  get first(): PoolRun | undefined {
    return this.#heap[0]?.first
  }

  push(run: PoolRun): void {
    this.#levelOf(run).push(run)
  }

  unshift(run: PoolRun): void {
    this.#levelOf(run).unshift(run)
  }

  remove(run: PoolRun): void {
    const level = this.#levelOf(run)
    level.remove(run)
    if (level.first) return
    this.#levels.delete(level.priority)
    const last = this.#heap.pop()!
    if (last !== level) this.#place(last, level.at)
  }

  /** In no order. */
  *[Symbol.iterator](): Generator<PoolRun> {
    for (const level of this.#heap) yield* level
  }

  #levelOf({ priority }: PoolRun): Level {
    let level = this.#levels.get(priority)
    if (!level) {
      level = this.newLevel() as Level
      this.#levels.set(priority, level)
      level.priority = priority
      this.#place(level, this.#heap.length)
    }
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
