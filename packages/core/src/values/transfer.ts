import { invalid } from './errors.js'
import { isObject } from './kinds.js'
import { isContainer } from './rebuild.js'

const marks = new WeakMap<object, readonly object[]>()
let unsent = 0

/**
 * Marks buffers or other transferables to be moved to the other thread, not copied. Returns `value`
 * as it is. Use it on an input, a result or a chunk, or on any part of one.
 *
 * @param transferables What to move. By default `value` itself, or the buffer of a typed array that
 * spans all of it. A narrower view is copied, since its buffer may hold other data.
 * @example
 * return { width, pixels: transfer(pixels) }
 */
export function transfer<T extends object>(value: T, transferables?: readonly object[]): T {
  if (!isObject(value)) throw invalid('The value to transfer', 'an object')
  if (!marks.has(value)) unsent++
  marks.set(value, transferables ?? ownTransferables(value))
  return value
}

function ownTransferables(value: object) {
  if (!ArrayBuffer.isView(value)) return [value]
  return value.byteLength === value.buffer.byteLength ? [value.buffer] : []
}

/** Hands a value's mark, if it has one, to the copy that goes in its place. */
export function moveMark(from: unknown, to: unknown): void {
  const listed = from !== to && isObject(from) && isObject(to) && marks.get(from)
  if (!listed) return
  marks.delete(from)
  unsent--
  transfer(to, listed)
}

/** Removes the marks on a value and its parts, and returns what they list. */
export function takeTransferables(value: unknown): object[] | undefined {
  // Searching a value costs nearly as much as cloning it, so it is done only while a mark is out.
  if (!unsent || !isObject(value)) return
  const found = new Set<object>()
  const parts = new Set<object>([value])
  for (const part of parts) {
    for (const item of marks.get(part) ?? []) found.add(item)
    if (marks.delete(part) && !--unsent) break
    if (!isContainer(part)) continue
    const children = part instanceof Map || part instanceof Set ? part : Object.values(part)
    for (const child of children) if (isObject(child)) parts.add(child)
  }
  return found.size ? [...found] : undefined
}
