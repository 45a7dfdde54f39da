import { invalid } from '../errors/checks.js'
import { tagOf } from '../errors/thrown.js'
import { isObject } from './kinds.js'
import { isContainer } from './rebuild.js'

/** Marks that were taken off a value: each part that had one, and what it listed. */
export type Marks = [part: object, transferables: readonly object[]][]

const marks = new WeakMap<object, readonly object[]>()
let markCount = 0
/** A marked value that is never sent must not make every later value be searched. */
const collected = /* @__PURE__ */ new FinalizationRegistry<void>(() => markCount--)

/**
 * Marks buffers or other transferables to be moved to the other thread, not copied. Returns `value`
 * as it is. Use it on an input, a result or a chunk, or on any part of one. The mark serves the
 * next call that is given the value, even if that call comes to nothing.
 *
 * @param transferables What to move. By default `value` itself, or the buffer of an ImageData, or of
 * a typed array that spans all of it. A narrower view is copied, and so is a buffer that cannot move.
 * @example
 * return { width, pixels: transfer(pixels) }
 */
export function transfer<T extends object>(value: T, transferables?: readonly object[]): T {
  if (!isObject(value)) throw invalid('The value to transfer', 'an object')
  if (!marks.has(value)) {
    markCount++
    collected.register(value, undefined, value)
  }
  marks.set(value, transferables ?? ownTransferables(value))
  return value
}

function ownTransferables(value: object): object[] {
  if (tagOf(value) === 'ImageData') return ownTransferables((value as ImageData).data)
  if (!ArrayBuffer.isView(value)) return [value]
  return value.byteLength === value.buffer.byteLength ? [value.buffer] : []
}

function unmark(value: object) {
  const listed = marks.get(value)
  if (!marks.delete(value)) return
  markCount--
  collected.unregister(value)
  return listed
}

/** Hands a value's mark, if it has one, to the copy that goes in its place. */
export function moveMark(from: unknown, to: unknown): void {
  const listed = from !== to && isObject(from) && isObject(to) && unmark(from)
  if (listed) transfer(to, listed)
}

/** Searching a value costs nearly as much as cloning it, so it is done only while this is true. */
export const isAnythingMarked = () => markCount > 0

/**
 * Removes the marks from a value and its parts. Whatever accepts a value calls this first, so that
 * no mark outlasts a run that is refused, cancelled or replaced.
 */
export function takeMarks(value: unknown): Marks | undefined {
  if (!markCount || !isObject(value)) return
  const taken: Marks = []
  const parts = new Set<object>([value])
  for (const part of parts) {
    const listed = unmark(part)
    if (listed) taken.push([part, listed])
    if (!markCount) break
    try {
      if (!isContainer(part)) continue
      const children = part instanceof Map || part instanceof Set ? part : Object.values(part)
      for (const child of children) if (isObject(child)) parts.add(child)
    } catch {
      // A getter threw. It will again when the value is sent, and fail the run then.
    }
  }
  return taken.length ? taken : undefined
}

/** Puts marks back, just before their value is passed on. */
export function restoreMarks(taken: Marks | undefined): void {
  taken?.forEach(([part, listed]) => transfer(part, listed))
}
