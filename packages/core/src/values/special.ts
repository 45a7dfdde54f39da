import { tagOf } from '../errors/thrown.js'
import { isObject, type Fields } from './kinds.js'
import { isContainer } from './rebuild.js'

/** A container with more items than this is remembered, so that it is searched only once. */
const FEW = 32

/** A loop that sees only arrays of numbers is several times as fast, since it need not box them. */
function countNumbers(items: unknown[]) {
  let count = 0
  while (count < items.length && typeof items[count] === 'number') count++
  return count
}

/**
 * Lists the parts of a value that are neither containers nor dates: binary data and the platform's
 * own objects. Every large value is searched, so this is written for speed. It leaves out the named
 * properties of a full array, which take longer to list than the array takes to send.
 */
export function specialParts(value: unknown): Set<object> {
  const found = new Set<object>()
  // Most objects, such as rows, hold no other. They can be in no cycle, and need not be remembered.
  const seen = new Set<object>()

  function search(part: object) {
    if (seen.has(part)) return
    let count = 0
    if (Object.getPrototypeOf(part) === Object.prototype) {
      for (const key in part) {
        count++
        const item = (part as Fields)[key]
        if (isObject(item)) enter(part, item)
      }
    } else if (Array.isArray(part)) {
      if (part.length > FEW && typeof part[0] === 'number') count = countNumbers(part)
      for (; count < part.length; count++) {
        const item: unknown = part[count]
        if (isObject(item)) enter(part, item)
        // With holes, its length may be far more than its items.
        else if (item === undefined && !(count in part)) return searchAll(part, Object.values(part))
      }
    } else if (ArrayBuffer.isView(part) || !isContainer(part)) found.add(part)
    else if (/Map|Set/.test(tagOf(part))) searchAll(part, [...(part as Set<unknown>)])
    else searchAll(part, Object.values(part))
    if (count > FEW) seen.add(part)
  }

  function enter(parent: object, item: object) {
    if (item instanceof Date) return
    seen.add(parent)
    search(item)
  }

  function searchAll(parent: object, items: unknown[]) {
    if (items.length > FEW) seen.add(parent)
    for (const item of items) if (isObject(item)) enter(parent, item)
  }

  if (isObject(value)) search(value)
  return found
}
