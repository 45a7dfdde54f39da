// The order of a pool's waiting runs, once it is served.
import type { LaunchOptions } from '@meanwhile/core'
import { List, WaitingList, type PoolInside, type WaitingRuns } from '@meanwhile/core/internal'

interface Run {
  previous: Run | undefined
  next: Run | undefined
  readonly order: number
  readonly options: LaunchOptions & { keeper?: { brief: { owner?: string } } }
}

/** The waiting runs of one owner. */
class Backlog extends WaitingList<Run> {
  previous: Backlog | undefined
  next: Backlog | undefined
}

/** The runs that the server's own code starts on the pool count as one more owner's. */
const ownerOf = ({ options }: Run) => options.keeper?.brief.owner

/** The runs of one priority. Each owner's start in order, and the owners take turns. */
class OwnerTurns implements WaitingRuns<Run> {
  /** The pool's queue sets it. */
  priority = 0
  readonly #emptied: () => void
  readonly #byOwner = new Map<string | undefined, Backlog>()
  /** The same backlogs, with the next turn first. None is empty. */
  readonly #turns = new List<Backlog>()

  constructor(emptied: () => void) {
    this.#emptied = emptied
  }

  get first() {
    return this.#turns.first?.first
  }

  #backlogOf(run: Run) {
    let backlog = this.#byOwner.get(ownerOf(run))
    if (!backlog) {
      backlog = new Backlog()
      this.#byOwner.set(ownerOf(run), backlog)
      this.#turns.push(backlog)
    }
    return backlog
  }

  push(run: Run) {
    this.#backlogOf(run).push(run)
  }

  /** A thread has given it back, so its owner has not had that turn. */
  putBack(run: Run) {
    const backlog = this.#backlogOf(run)
    backlog.putBack(run)
    this.#turns.remove(backlog)
    this.#turns.push(backlog, this.#turns.first)
  }

  remove(run: Run) {
    const backlog = this.#backlogOf(run)
    const hadTurn = run === this.first
    backlog.remove(run)
    if (backlog.size && !hadTurn) return
    this.#turns.remove(backlog)
    if (backlog.size) this.#turns.push(backlog)
    else this.#byOwner.delete(ownerOf(run))
    if (!this.#turns.size) this.#emptied()
  }

  /** In the order in which they would start. */
  *[Symbol.iterator]() {
    let round = [...this.#turns].map(({ first }) => first!)
    while (round.length) {
      yield* round
      round = round.flatMap(({ next }) => next ?? [])
    }
  }
}

/** Gives a run's place in its pool's queue, counted from 1. */
export type PlaceOf = (keeper: object | undefined) => number | undefined

/** All places are counted at once, no more often than this, and only so far back. */
const PLACES = { ms: 250, most: 10_000 }

function placesIn(levels: Set<OwnerTurns>) {
  const places = new WeakMap<object, number>()
  let place = 0
  for (const level of [...levels].sort((a, b) => b.priority - a.priority)) {
    for (const { options } of level) {
      if (++place > PLACES.most) return places
      if (options.keeper) places.set(options.keeper, place)
    }
  }
  return places
}

/** Two handlers may serve one pool. */
const servedQueues = new WeakMap<object, PlaceOf>()

export function takeTurnsOn({ '~queue': queue }: PoolInside): PlaceOf {
  if (!queue) return () => undefined
  if (servedQueues.has(queue)) return servedQueues.get(queue)!
  const levels = new Set<OwnerTurns>()
  let places: WeakMap<object, number>
  let countedAt = -Infinity
  queue.newLevel = () => {
    const level: OwnerTurns = new OwnerTurns(() => levels.delete(level))
    levels.add(level)
    return level as WaitingRuns<never>
  }
  const placeOf: PlaceOf = (keeper) => {
    if (performance.now() - countedAt > PLACES.ms) {
      places = placesIn(levels)
      countedAt = performance.now()
    }
    return keeper && places.get(keeper)
  }
  servedQueues.set(queue, placeOf)
  return placeOf
}
