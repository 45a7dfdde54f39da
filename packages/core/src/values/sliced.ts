import { invalid } from '../errors/checks.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import { isObject } from './kinds.js'
import { rebuild, replaceParts } from './rebuild.js'
import { checkedCopy } from './send-value.js'
import { surveyOf } from './survey.js'
import { addMark, movedBy, takeMarks, type SendInSlices } from './transfer.js'

/** A slice is kept to this size, and to half a turn. */
const SLICE_SIZE = 200_000
/** How long the reading may keep the caller's thread in one turn. */
const SLICE_MS = 4

/**
 * Marks a large array in an input, or in what `setup` gives, to be read over several turns, so that the
 * page stays alive. Returns `array` as it is. The mark serves the next call that is given it.
 *
 * The array and its items must not change until the job has started. The items are cloned apart: an
 * object that several of them hold may arrive as several.
 *
 * @example
 * await pool.job('total').run({ rows: sliced(rows), column: 'price' })
 */
export function sliced<Items extends readonly unknown[]>(array: Items): Items {
  if (!Array.isArray(array)) throw invalid('The value to slice', 'an array')
  addMark(array, { sendInSlices })
  return array
}

/** If its items lead back to it, each slice would take all of them along. */
function isTangled(array: unknown[]) {
  let isFound = false
  const visit = (part: unknown) => {
    isFound ||= part === array
    return isFound ? undefined : part
  }
  if (isObject(array[0])) rebuild(array[0], visit)
  return isFound
}

const sendInSlices: SendInSlices = async (value, marks, name, target) => {
  let rest: unknown
  try {
    const arrays = marks
      .flatMap(([part, mark]) => (mark.sendInSlices ? [part as unknown[]] : []))
      .filter((array) => !isTangled(array))
    const blanks = arrays.map((): unknown[] => [])
    rest = replaceParts(value, new Map(arrays.map((array, at) => [array, blanks[at]])), name)
    let slices = 0
    let turnEndsAt = now() + SLICE_MS
    for (const [index, array] of arrays.entries()) {
      let limit = { size: 0, ms: 0 }
      for (let at = 0, count = 1; at < array.length; slices++) {
        if (now() > turnEndsAt) {
          await new Promise<void>(nextTurn)
          turnEndsAt = now() + SLICE_MS
        }
        if (!target.isWanted()) return
        const start = now()
        const items = array.slice(at, (at += count))
        takeMarks(items)
        const size = target.sendSlice([index, items])
        const ms = now() - start
        // What one item costs may be an object that they all hold, and that goes with every slice.
        if (count === 1)
          limit = { size: Math.max(SLICE_SIZE, 2 * size), ms: Math.max(SLICE_MS / 2, 2 * ms) }
        count = Math.ceil(count * Math.min(limit.size / size, limit.ms / ms, 2))
      }
    }
    if (target.isWanted()) target.sendRest([rest, blanks, slices])
  } catch (error) {
    // This names the part at fault by its path in the whole value. Nothing moves with a slice.
    const moved = movedBy(marks)?.filter((part) => surveyOf(rest)?.special?.includes(part))
    checkedCopy(value, name, moved ?? [])
    throw error
  }
}
