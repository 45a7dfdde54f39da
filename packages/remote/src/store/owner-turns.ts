// The order of a pool's waiting runs, once it is served.
import type { LaunchOptions } from '@meanwhile/core'
import { List, type PoolInside, type WaitingRuns } from '@meanwhile/core/internal'

interface Run {
  previous: Run | undefined
  next: Run | undefined
  readonly options: LaunchOptions & { keeper?: { brief: { owner?: string } } }
}

/** The waiting runs of one owner. */
class Backlog extends List<Run> {
  previous: Backlog | undefined
  next: Backlog | undefined
}

/** The runs that the server's own code starts on the pool count as one more owner's. */
const ownerOf = ({ options }: Run) => options.keeper?.brief.owner

/** The runs of one priority. Each owner's start in order, and the owners take turns. */
class OwnerTurns implements WaitingRuns<Run> {
  readonly #byOwner = new Map<string | undefined, Backlog>()
  /** The same backlogs, with the next turn first. None is empty. */
  readonly #turns = new List<Backlog>()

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
  unshift(run: Run) {
    const backlog = this.#backlogOf(run)
    backlog.unshift(run)
    this.#turns.remove(backlog)
    this.#turns.unshift(backlog)
  }

  remove(run: Run) {
    const backlog = this.#backlogOf(run)
    const hadTurn = run === this.first
    backlog.remove(run)
    if (backlog.size && !hadTurn) return
    this.#turns.remove(backlog)
    if (backlog.size) this.#turns.push(backlog)
    else this.#byOwner.delete(ownerOf(run))
  }

  *[Symbol.iterator]() {
    for (const backlog of this.#turns) yield* backlog
  }
}

export function takeTurnsOn({ '~queue': queue }: PoolInside): void {
  if (queue) queue.newLevel = () => new OwnerTurns() as WaitingRuns<never>
}
