// Mends what structured clone gets wrong: it sends all of a view's buffer, makes a Buffer a plain
// Uint8Array, and refuses a URL or empties it.
import { tagOf } from '../errors/thrown.js'
import { nodeBuffer } from './kinds.js'
import { replaceParts } from './rebuild.js'
import { specialParts } from './special.js'
import { trimViews } from './views.js'

/** Travels beside a value, in the same clone, and so names its parts by identity. */
export type Notes = [buffers: object[], urls: [blank: object, type: UrlType, text: string][]]
type UrlType = 'URL' | 'URLSearchParams'

export interface PackedValue {
  readonly value: unknown
  readonly notes?: Notes | undefined
  readonly moved: object[]
}

/** A copy that was made only to be sent is moved, unless it is so small that to copy it is quicker. */
const WORTH_MOVING = 65_536

export const isUrl = (part: unknown) => /^URL(SearchParams)?$/.test(tagOf(part))

/** Makes a value ready to be cloned. The original is not changed. */
export function packValue(value: unknown, moved: object[]): PackedValue {
  const parts = specialParts(value)
  if (!parts.size) return { value, moved }
  const others = trimViews(parts, moved)
  const allMoved = new Set(moved)
  for (const view of others.values() as Iterable<ArrayBufferView>) {
    if (view.byteLength >= WORTH_MOVING) allMoved.add(view.buffer)
  }
  const notes: Notes = [[], []]
  const [buffers, urls] = notes
  const bufferPrototype = nodeBuffer()
  for (const part of parts) {
    if (Object.getPrototypeOf(part) === bufferPrototype) buffers.push(others.get(part) ?? part)
    else if (isUrl(part)) {
      const blank = {}
      others.set(part, blank)
      urls.push([blank, tagOf(part) as UrlType, (part as URL).toString()])
    }
  }
  return {
    value: replaceParts(value, others),
    notes: buffers.length || urls.length ? notes : undefined,
    moved: [...allMoved],
  }
}

/** Takes the clone of a packed value and of its notes. */
export function unpackValue(value: unknown, [buffers, urls]: Notes = [[], []]): unknown {
  const bufferPrototype = nodeBuffer()
  if (bufferPrototype) for (const bytes of buffers) Object.setPrototypeOf(bytes, bufferPrototype)
  const made = urls.map(([blank, type, text]) => [blank, new globalThis[type](text)] as const)
  return replaceParts(value, new Map(made))
}
