import { notCloneable } from '../errors/errors.js'
import { describe } from '../errors/thrown.js'
import { blankOf, keysOf, kindOf } from './containers.js'
import { define, isObject, type Fields } from './kinds.js'

type Visit = (part: unknown, path: string) => unknown

function read(container: object, key: string, path: string) {
  try {
    return (container as Fields)[key]
  } catch (cause) {
    throw notCloneable(path, `Its getter threw: ${describe(cause)}.`, 'Leave it out.', { cause })
  }
}

/**
 * Copies the containers in a value, keeping its cycles and shared parts, and calling each getter once.
 * The copy holds no proxy, which structured clone would refuse. `visit` may replace any part first,
 * and a part that is in `copies` already is replaced by what is there.
 *
 * @param isSparing Then a container is copied only if something in it is replaced.
 */
export function rebuild(
  root: unknown,
  visit: Visit,
  path = '',
  copies = new Map<unknown, unknown>(),
  isSparing = false,
): unknown {
  const value = visit(root, path)
  if (!isObject(value)) return value
  const known = copies.get(value)
  const kind = kindOf(value)
  if (known || !kind) return known ?? value
  // A long list of numbers or strings has nothing to replace, and would be slow to copy.
  if (isSparing && Array.isArray(value) && 32 in value && !value.some(isObject)) return value

  const copy = blankOf(value, kind)
  copies.set(value, copy)
  let isChanged = !isSparing
  function copyOf(child: unknown, childPath: string) {
    const twin = rebuild(child, visit, childPath, copies, isSparing)
    isChanged ||= !Object.is(twin, child)
    return twin
  }
  if (copy instanceof Map) {
    for (const [key, item] of value as unknown as typeof copy) {
      const itemPath = `${path}[${typeof key === 'string' ? key : copy.size}]`
      copy.set(copyOf(key, itemPath), copyOf(item, itemPath))
    }
  } else if (copy instanceof Set) {
    for (const item of value as unknown as typeof copy) {
      copy.add(copyOf(item, `${path}[${copy.size}]`))
    }
  } else {
    for (const key of keysOf(value, kind)) {
      const itemPath = kind === 'Array' ? `${path}[${key}]` : `${path}.${key}`
      define(copy, key, copyOf(read(value, key, itemPath), itemPath))
    }
  }
  // No part has taken the copy, or that part would have changed, and this one with it.
  if (!isChanged) copies.set(value, value)
  return isChanged ? copy : value
}

/** Gives a value in which each key of `others` is replaced. It adds the containers that it meets. */
export const replaceParts = (value: unknown, others: Map<unknown, unknown>, path = '') =>
  rebuild(value, (part) => part, path, others, true)
