import { invalid } from '../errors/checks.js'
import { tagOf } from '../errors/thrown.js'
import { kindOf } from './containers.js'
import { isObject } from './kinds.js'

/** Some items of a `sliced` array, and which of its value's such arrays that is. */
export type Slice = [array: number, items: unknown[]]
/** What follows the slices: the value, its `sliced` arrays, still empty, and how many slices went. */
export type SlicedValue = [value: unknown, arrays: unknown[][], slices: number]

/** Where the parts of a value with `sliced` arrays go. */
export interface SliceTarget {
  isWanted(): boolean
  /** Gives the slice's size. */
  sendSlice(slice: Slice): number
  sendRest(rest: SlicedValue): void
}

/**
 * Reads a value's `sliced` arrays over several turns, for as long as it is wanted.
 * It comes with the mark, so that a program which never calls `sliced` does not ship it.
 */
export type SendInSlices = (
  value: unknown,
  marks: Marks,
  name: string,
  target: SliceTarget,
) => Promise<void>

/** What `transfer` and `sliced` say of a value. */
export interface Mark {
  readonly moved?: readonly object[] | undefined
  readonly sendInSlices?: SendInSlices
}

/** Marks that were taken off a value, and the part that each was on. */
export type Marks = [part: object, mark: Mark][]

const marks = new WeakMap<object, Mark>()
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
  addMark(value, { moved: transferables ?? ownTransferables(value) })
  return value
}

export function addMark(value: object, mark: Mark): void {
  if (!marks.has(value)) {
    markCount++
    collected.register(value, undefined, value)
  }
  marks.set(value, { ...marks.get(value), ...mark })
}

export const isSliced = (value: unknown) => !!marks.get(value as object)?.sendInSlices

/** What these marks ask to move, if any of them is from `transfer`. */
export const movedBy = (taken: Marks | undefined) =>
  taken?.some(([, mark]) => mark.moved)
    ? [...new Set(taken.flatMap(([, mark]) => mark.moved ?? []))]
    : undefined

export const withoutMoves = (taken: Marks | undefined): Marks | undefined =>
  taken?.map(([part, mark]) => [part, { ...mark, moved: undefined }])

/** The way to send their value, if any of these marks is from `sliced`. */
export const slicingOf = (taken: Marks | undefined) =>
  taken?.find(([, mark]) => mark.sendInSlices)?.[1].sendInSlices

function ownTransferables(value: object): object[] {
  if (tagOf(value) === 'ImageData') return ownTransferables((value as ImageData).data)
  if (!ArrayBuffer.isView(value)) return [value]
  return value.byteLength === value.buffer.byteLength ? [value.buffer] : []
}

function unmark(value: object) {
  const mark = marks.get(value)
  if (!marks.delete(value)) return
  markCount--
  collected.unregister(value)
  return mark
}

/** Hands a value's mark, if it has one, to the copy that goes in its place. */
export function moveMark(from: unknown, to: unknown): void {
  const mark = from !== to && isObject(from) && isObject(to) && unmark(from)
  if (mark) addMark(to, mark)
}

/** Searching a value costs nearly as much as cloning it, so it is done only while this is true. */
export const isAnythingMarked = () => markCount > 0

/** A getter is left out, since what it makes may never end. */
function childrenOf(part: object): Iterable<unknown> {
  if (part instanceof Map || part instanceof Set) return part
  if (Array.isArray(part)) return Object.values<unknown>(part)
  return Object.keys(part).map(
    (key) => Object.getOwnPropertyDescriptor(part, key)!.value as unknown,
  )
}

/**
 * Removes the marks from a value and its parts. Whatever accepts a value calls this first, so that
 * no mark outlasts a run that is refused, cancelled or replaced.
 */
export function takeMarks(value: unknown): Marks | undefined {
  if (!markCount || !isObject(value)) return
  const taken: Marks = []
  const parts = new Set<object>([value])
  for (const part of parts) {
    const mark = unmark(part)
    if (mark) taken.push([part, mark])
    if (!markCount) break
    try {
      if (mark?.sendInSlices || !kindOf(part)) continue
      for (const child of childrenOf(part)) if (isObject(child)) parts.add(child)
    } catch {
      // A proxy threw. It will again when the value is sent, and fail the run then.
    }
  }
  return taken.length ? taken : undefined
}

/** Puts marks back, just before their value is passed on. */
export function restoreMarks(taken: Marks | undefined): void {
  taken?.forEach(([part, mark]) => addMark(part, mark))
}
