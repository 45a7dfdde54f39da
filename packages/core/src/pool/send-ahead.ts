import { Settler } from '../jobs/settler.js'
import { copySmall, NOT_SMALL } from '../values/small.js'
import type { RunQueue } from './queue.js'
import type { Run } from './run.js'

/** Runs that go to a thread in one message, with copies of their inputs. */
export interface Group {
  readonly runs: Run[]
  readonly inputs: unknown[]
}

/**
 * The fast path for bursts: quick runs go to a thread as a group, because a round trip for each costs
 * several times the run. The thread answers each at once. With shared memory it claims each before
 * it starts it, so the pool can take back the rest at any time; without, it returns them after 4 ms.
 *
 * Takes up to `limit` runs of one priority from the queue, or nothing if there would be only one.
 */
export function takeGroup(queue: RunQueue, limit: number, canRecall: boolean): Group | undefined {
  if (limit < 2) return
  const runs: Run[] = []
  const inputs: unknown[] = []
  for (let run = queue.first; run && runs.length < limit; run = run.next) {
    const { observer, options } = run
    // A timer could kill the thread with other runs' results still on their way.
    const isTimed = options.timeout !== undefined || options.forceAfter !== undefined
    if (!(observer instanceof Settler) || (observer.signal && !canRecall)) break
    const input = isTimed || run.deaths ? NOT_SMALL : copySmall(run.input)
    if (input === NOT_SMALL) break
    runs.push(run)
    inputs.push(input)
  }
  if (runs.length < 2) return
  for (const run of runs) queue.remove(run)
  return { runs, inputs }
}
