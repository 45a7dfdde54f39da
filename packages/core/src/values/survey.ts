import { itemsOf, kindOf } from './containers.js'
import type { Fields } from './kinds.js'

/** The largest `size` of a small value. */
export const SMALL = 2048

/**
 * To remember every object would take longer than the rest of the walk. So it remembers those that
 * lie deep, which ends a cycle, and those that are large, which bounds the cost of shared ones.
 */
const DEEP = 32
const LARGE = 4096

/** What has to be known of a value before it is sent. */
export interface Survey {
  /** About how many bytes it holds. */
  size: number
  /** How many objects, fields and strings a clone of it has to make. */
  parts: number
  /** Its objects that are neither containers nor dates, such as binary data. One may be listed twice. */
  special: object[] | undefined
}

interface Walk extends Survey {
  seen: Set<object> | undefined
  /** The prototype of the last class instance. A tree's nodes mostly share one, and `kindOf` is slow. */
  lastClass: unknown
}

/** Walks a value once, reading its fields in the ordinary way. Undefined if that throws, as a getter may. */
export function surveyOf(value: unknown): Survey | undefined {
  const walk: Walk = { size: 8, parts: 0, special: undefined, seen: undefined, lastClass: 0 }
  try {
    if (typeof value === 'string') walk.size += value.length
    else if (typeof value === 'object' && value) visit(value, walk, 0)
    return walk
  } catch {
    return undefined
  }
}

function visit(part: object, walk: Walk, depth: number) {
  if (walk.seen?.has(part)) return
  if (depth > DEEP) remember(part, walk)
  const before = walk.size
  walk.parts++
  const prototype: unknown = Object.getPrototypeOf(part)
  if (Array.isArray(part)) visitItems(part, walk, depth + 1)
  else if (prototype === Object.prototype || prototype === walk.lastClass) {
    visitFields(part, walk, depth + 1)
  } else visitOther(part, walk, depth + 1)
  if (depth && walk.size - before > LARGE) remember(part, walk)
}

function remember(part: object, walk: Walk) {
  walk.seen ??= new Set()
  walk.seen.add(part)
}

function visitFields(part: object, walk: Walk, depth: number) {
  for (const key in part) {
    const field = (part as Fields)[key]
    walk.parts++
    walk.size += 8 + key.length
    if (typeof field === 'string') walk.size += field.length
    else if (typeof field === 'object' && field) visit(field, walk, depth)
  }
}

/** It leaves out the named properties of a full array, which take longer to list than the array takes to send. */
function visitItems(items: unknown[], walk: Walk, depth: number) {
  for (let at = 0; at < items.length; at++) {
    const item = items[at]
    walk.size += 8
    if (typeof item === 'string') {
      walk.parts++
      walk.size += item.length
    } else if (typeof item === 'object' && item) visit(item, walk, depth)
    // With holes, its length may be far more than its items.
    else if (item === undefined && !(at in items)) return visitFields(items, walk, depth)
  }
}

function visitOther(part: object, walk: Walk, depth: number) {
  if (part instanceof Date) return
  const kind = kindOf(part)
  if (kind === 'Object') {
    walk.lastClass = Object.getPrototypeOf(part)
    visitFields(part, walk, depth)
  } else if (kind === 'Error') visitItems([(part as Error).cause], walk, depth)
  else if (kind) visitItems(itemsOf(part, kind as 'Map'), walk, depth)
  else {
    walk.special ??= []
    walk.special.push(part)
    walk.size += (part as ArrayBuffer).byteLength || 0
  }
}
