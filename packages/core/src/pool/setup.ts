import { restoreMarks, takeMarks, withoutMoves } from '../values/transfer.js'
import type { Marks } from '../values/transfer.js'
import type { PoolSettings } from './options.js'

export type Setup = [value: unknown, marks: Marks | undefined]

/**
 * Threads that start together may each mark one array with `sliced`, and the first would take the only
 * mark. So such marks are put back until no other set-up is being made.
 */
const beingMade = { count: 0, marked: [] as object[] }

/** Calls the pool's `setup` for one thread, in a microtask. */
export async function makeSetup({ setup }: PoolSettings, index: number): Promise<Setup> {
  beingMade.count++
  try {
    const value = await Promise.resolve(index).then(setup ?? (() => {}))
    const marks = takeMarks(value)
    const slicedOnly = withoutMoves(marks)?.filter(([, mark]) => mark.sendInSlices)
    restoreMarks(slicedOnly)
    for (const [array] of slicedOnly ?? []) beingMade.marked.push(array)
    return [value, marks]
  } finally {
    if (!--beingMade.count) takeMarks(beingMade.marked.splice(0))
  }
}
