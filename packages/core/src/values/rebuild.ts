import { tagOf } from '../errors/thrown.js'
import { define, isObject, type Fields } from './kinds.js'

/** What `rebuild` goes into. Structured clone treats a class instance as a plain object too. */
export const isContainer = (value: unknown): value is object =>
  isObject(value) && /^(Object|Array|Map|Set)$/.test(tagOf(value))

/**
 * Copies the objects, arrays, maps and sets in a value, keeping its cycles and shared parts. The
 * copy holds no proxy, which structured clone would refuse. `visit` may replace any part first,
 * and a part that is in `copies` already is replaced by what is there.
 */
export function rebuild(
  root: unknown,
  visit: (value: unknown, path: string) => unknown,
  rootPath = '',
  copies = new Map<unknown, unknown>(),
): unknown {
  const value = visit(root, rootPath)
  if (!isObject(value)) return value
  const known = copies.get(value)
  if (known || !isContainer(value)) return known ?? value

  const part = (child: unknown, step: string) => rebuild(child, visit, rootPath + step, copies)
  const tag = tagOf(value)
  if (tag === 'Map') {
    const copy = new Map()
    copies.set(value, copy)
    for (const [key, item] of value as unknown as Map<unknown, unknown>) {
      const step = `[${typeof key === 'string' ? key : copy.size}]`
      copy.set(part(key, step), part(item, step))
    }
    return copy
  }
  if (tag === 'Set') {
    const copy = new Set()
    copies.set(value, copy)
    for (const item of value as unknown as Set<unknown>) copy.add(part(item, `[${copy.size}]`))
    return copy
  }
  const isArray = Array.isArray(value)
  const copy = isArray ? new Array<unknown>(value.length) : {}
  copies.set(value, copy)
  for (const key of Object.keys(value)) {
    const item = part(value[key], isArray ? `[${key}]` : `.${key}`)
    if (key in copy) define(copy, key, item)
    else (copy as Fields)[key] = item
  }
  return copy
}

/** Gives a value in which each key of `others` is replaced. It adds the containers that it copies. */
export function replaceParts(value: unknown, others: Map<unknown, unknown>): unknown {
  // A long list of numbers or strings has nothing to replace, and would be slow to copy.
  const spare = (part: unknown) => {
    const isFlat = Array.isArray(part) && 32 in part && !others.has(part) && !part.some(isObject)
    if (isFlat) others.set(part, part)
    return part
  }
  return others.size ? rebuild(value, spare, '', others) : value
}
