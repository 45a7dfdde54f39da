import type { Fields } from './kinds.js'

/** What `copySmall` returns for a value that has to travel in a message of its own. */
export const NOT_SMALL = Symbol()

const MAX_PARTS = 64
const MAX_STRING = 1024

let parts = 0
let accepts: ((part: unknown) => boolean) | undefined
const visited: object[] = []

/**
 * Copies a small tree of plain objects, arrays and primitives. Only such copies share a message
 * with other runs' values: they cannot fail to clone, they are cheap to send twice, and no two of
 * them share an object that one job could change under another.
 */
export function copySmall(value: unknown, accept?: (part: unknown) => boolean): unknown {
  parts = 0
  accepts = accept
  try {
    return copy(value)
  } catch {
    // A getter threw. The plain path reports it against the right run.
    return NOT_SMALL
  } finally {
    while (visited.pop());
  }
}

function copy(value: unknown): unknown {
  const type = typeof value
  if (++parts > MAX_PARTS || type === 'function' || type === 'symbol') return NOT_SMALL
  if (accepts && !accepts(value)) return NOT_SMALL
  if (type === 'string' && (value as string).length > MAX_STRING) return NOT_SMALL
  if (type !== 'object' || value === null) return value

  const source = value as Fields
  const isArray = Array.isArray(source)
  const plain = isArray
    ? source.length <= MAX_PARTS
    : Object.getPrototypeOf(source) === Object.prototype
  if (!plain || visited.includes(source)) return NOT_SMALL
  visited.push(source)

  const result = (isArray ? new Array<unknown>(source.length) : {}) as Fields
  for (const key in source) {
    if (!Object.hasOwn(source, key)) return NOT_SMALL
    const part = copy(source[key])
    if (part === NOT_SMALL || key === '__proto__') return NOT_SMALL
    result[key] = part
  }
  return result
}

/** How long a group of small runs or items should keep a thread busy. */
export const GROUP_MS = 4

/** The size of the next group, given that `count` members took `elapsed` ms there and back. */
export const nextGroupSize = (count: number, elapsed: number) =>
  Math.max(1, Math.floor(Math.min((count * GROUP_MS) / elapsed, count * 4, 2048)))
