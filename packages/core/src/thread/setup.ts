import { restoreMarks, takeMarks, withoutMoves, type Marks } from '../values/transfer.js'
import type { ThreadSettings } from './options.js'

export type Setup = [value: unknown, marks: Marks | undefined]

/** Calls `setup` for one thread, in a microtask. */
export async function makeSetup({ setup }: ThreadSettings, index: number): Promise<Setup> {
  const value = await Promise.resolve(index).then(setup ?? (() => {}))
  const marks = takeMarks(value)
  // Threads that start together may each have marked one array with `sliced`, and this took the only
  // mark. So it is put back for one microtask, in which the others get here.
  const slicedOnly = withoutMoves(marks)?.filter(([, mark]) => mark.sendInSlices) ?? []
  restoreMarks(slicedOnly)
  await Promise.resolve()
  for (const [array] of slicedOnly) takeMarks(array)
  return [value, marks]
}
