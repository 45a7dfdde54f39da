// A large result travels as many small clones, so that the page stays alive while it reads them.
//
// A part that is large, or shared, or that holds such a part, gets a number and is sent nearly empty.
// Later slices fill it. Every other part is cloned as it is, in the slice that has its place.
import { blankOf, itemsOf, keysOf, kindOf, type Kind } from './containers.js'
import { define, isObject, type Fields } from './kinds.js'

/** The size of a slice, which takes a few milliseconds to read. */
export const SLICE_SIZE = 1 << 16
/** An object with more fields is sent empty. */
const MAX_FIELDS = 1000

/** About how many bytes an item takes, apart from what is in it. A long string cannot be cut, and counts as less. */
const sizeOf = (item: unknown) => 8 + (typeof item === 'string' ? Math.min(item.length, 4096) : 0)

/**
 * What goes in the part with this number: items, or keys and values in turn. At each of `links`,
 * the item is the number of the part that belongs there.
 */
type Fill = [holder: number, hasKeys: boolean, items: unknown[], links: number[]]
/** Its parts are numbered on from those of the slices before. The value itself is part 0. */
export type ValueSlice = [parts: object[], fills: Fill[]]

/** WebKit's clone does not go into an error's cause, so there an error is one piece. */
function cuttableKindOf(part: object) {
  const kind = kindOf(part)
  const isOnePiece =
    kind === 'Error' && !isObject(structuredClone(new Error('', { cause: {} })).cause)
  return isOnePiece ? undefined : kind
}

function childrenOf(part: object): unknown[] {
  const kind = cuttableKindOf(part)
  if (kind === 'Map' || kind === 'Set') return itemsOf(part, kind)
  return kind === 'Error' ? [(part as Error).cause] : kind ? Object.values(part) : []
}

function sharedParts(value: object) {
  const seen = new Set([value])
  const shared = new Set<object>()
  for (const part of seen) {
    for (const child of childrenOf(part)) {
      if (isObject(child) && seen.size === seen.add(child).size) shared.add(child)
    }
  }
  return shared
}

/** What is sent of a container at first, and what is left to fill it with. */
function split(part: object, kind: Kind): [start: object, hasKeys: boolean, rest: unknown[]] {
  if (kind === 'Map' || kind === 'Set') return [blankOf(part, kind), false, itemsOf(part, kind)]
  const hasOnlyItems = Array.isArray(part) && Object.values(part).length === part.length
  if (hasOnlyItems && !part.includes(undefined)) return [[], false, part]
  const keys = keysOf(part, kind)
  // A row gets all of its keys from the clone. Added one by one, they would make it a slow dictionary.
  const isRow = kind === 'Object' && keys.length <= MAX_FIELDS
  const start = (isRow ? { ...part } : blankOf(part, kind)) as Fields
  const rest = []
  for (const key of keys) {
    const item = (part as Fields)[key]
    if (isRow && !isObject(item)) continue
    if (isRow) start[key] = null
    rest.push(key, item)
  }
  return [start, true, rest]
}

/**
 * Cuts a container.
 *
 * @param special From its survey. They are all in the first slice, since they may share buffers.
 */
export function* slicesOf(value: object, special: Iterable<object> = []): Generator<ValueSlice> {
  const shared = sharedParts(value)
  const numbers = new Map<object, number>()
  const unfilled: [holder: number, hasKeys: boolean, rest: unknown[]][] = []
  let slice: ValueSlice = [[], []]
  let size = 0

  /** Over `SLICE_SIZE` for an item that needs a number. */
  function weigh(item: unknown): number {
    let total = sizeOf(item)
    if (!isObject(item)) return total
    if (shared.has(item) || numbers.has(item)) return Infinity
    for (const child of childrenOf(item)) {
      total += weigh(child)
      if (total > SLICE_SIZE) break
    }
    return total
  }

  function numberOf(part: object) {
    if (numbers.has(part)) return numbers.get(part)!
    const number = numbers.size
    const kind = cuttableKindOf(part)
    const [start, hasKeys, rest] = kind ? split(part, kind) : [part, false, []]
    size += kind ? weigh(start) : 8
    numbers.set(part, number)
    slice[0].push(start)
    if (rest.length) unfilled.push([number, hasKeys, rest])
    return number
  }

  for (const part of [value, ...special]) numberOf(part)
  size = Infinity
  for (const [holder, hasKeys, rest] of unfilled) {
    for (let at = 0; at < rest.length;) {
      if (size > SLICE_SIZE) {
        yield slice
        slice = [[], []]
        size = 0
      }
      const items = []
      const links = []
      // A key stays with its value.
      for (; at < rest.length && (size <= SLICE_SIZE || at % 2); at++) {
        const item = rest[at]
        const weight = weigh(item)
        const isLink = weight > SLICE_SIZE
        size += isLink ? 8 : weight
        if (isLink) links.push(items.length)
        items.push(isLink ? numberOf(item as object) : item)
      }
      slice[1].push([holder, hasKeys, items, links])
    }
  }
  yield slice
}

/** Adds a slice to the parts of those before it. */
export function join(parts: object[], [newParts, fills]: ValueSlice): void {
  for (const part of newParts) parts.push(part)
  for (const [number, hasKeys, items, links] of fills) {
    const holder = parts[number] as Fields | unknown[] | Set<unknown> | Map<unknown, unknown>
    for (const at of links) items[at] = parts[items[at] as number]
    for (let at = 0; at < items.length; at++) {
      const item = items[at] as string
      if (hasKeys) define(holder, item, items[++at], !(holder instanceof Error))
      else if ('push' in holder) (holder as unknown[]).push(item)
      else if ('add' in holder) (holder as Set<unknown>).add(item)
      else (holder as Map<unknown, unknown>).set(item, items[++at])
    }
  }
}
