import { isPlain } from '../values/containers.js'
import { isObject } from '../values/kinds.js'

/** Values with more objects than this are not compared. That also ends a cycle. */
const MAX_OBJECTS = 256

/** Whether two clones are small, hold only plain objects and arrays, and are equal. */
export function isSameData(one: unknown, other: unknown): boolean {
  let objects = 0
  function isSame(a: unknown, b: unknown): boolean {
    if (!isObject(a) || !isObject(b)) return Object.is(a, b)
    const isAlike = Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b)
    if (!isAlike || ++objects > MAX_OBJECTS || !isSame(a.length, b.length)) return false
    const keys = Object.keys(a)
    const hasEqual = (key: string) => key in b && isSame(a[key], b[key])
    return keys.length === Object.keys(b).length && keys.every(hasEqual)
  }
  return isSame(one, other)
}
