// Mends what structured clone gets wrong: it sends all of a view's buffer, makes a Buffer a plain
// Uint8Array, refuses a URL or empties it, and on Node 20 makes a File a bare Blob.
import { tagOf } from '../errors/thrown.js'
import { BlobLink, withLink } from './blob-link.js'
import { nodeBuffer, type Fields } from './kinds.js'
import { rebuild, replaceParts } from './rebuild.js'
import { trimViews } from './views.js'

/** Travels beside a value, in the same clone, and so names its parts by identity. */
export type Notes = [buffers: object[], remade: [blank: object, type: string, args: unknown[]][]]
/**
 * A Blob that arrives as a blob URL, after it has been sent this many times. A URL that a thread
 * made would end with that thread.
 */
type Linked = { hopsToUrl?: number }
type Classes = Record<string, new (...args: unknown[]) => object>

export interface PackedValue {
  readonly value: unknown
  readonly notes?: Notes | undefined
  readonly moved: object[]
}

/** A copy that was made only to be sent is moved, unless it is so small that to copy it is quicker. */
const WORTH_MOVING = 65_536

export const isUrl = (part: unknown) => /^URL(SearchParams)?$/.test(tagOf(part))

/** Whether the clone may get this part wrong. */
export const needsMending = (part: object) =>
  ArrayBuffer.isView(part)
    ? part.byteLength !== part.buffer.byteLength || Object.getPrototypeOf(part) === nodeBuffer()
    : /^(URL|File|Blob)/.test(tagOf(part))

/**
 * Makes a value ready to be cloned. The original is not changed.
 *
 * @param parts The special parts of its survey.
 */
export function packValue(value: unknown, parts: Set<object>, moved: object[]): PackedValue {
  const others = trimViews(parts, moved)
  const allMoved = new Set(moved)
  for (const view of others.values() as Iterable<ArrayBufferView>) {
    if (view.byteLength >= WORTH_MOVING) allMoved.add(view.buffer)
  }
  const notes: Notes = [[], []]
  const [buffers, remade] = notes
  const bufferPrototype = nodeBuffer()
  function remake(part: object, args: unknown[]) {
    const blank = {}
    others.set(part, blank)
    remade.push([blank, tagOf(part), args])
  }
  for (const part of parts) {
    if (Object.getPrototypeOf(part) === bufferPrototype) buffers.push(others.get(part) ?? part)
    else if (isUrl(part)) remake(part, [(part as URL).toString()])
    else if (bufferPrototype && tagOf(part) === 'File') {
      const { name, type, lastModified } = part as File
      remake(part, [[part], name, { type, lastModified }])
    } else if ((part as Linked).hopsToUrl) remake(part, [part, (part as Linked).hopsToUrl! - 1])
  }
  return {
    value: others.size ? replaceParts(value, others) : value,
    notes: buffers.length || remade.length ? notes : undefined,
    moved: [...allMoved],
  }
}

const linkOf = (blob: Blob, hopsToUrl: number) =>
  hopsToUrl ? Object.assign(blob, { hopsToUrl }) : new BlobLink(blob)

const make = (type: string, args: unknown[]) =>
  type === 'Blob'
    ? linkOf(...(args as [Blob, number]))
    : new (globalThis as unknown as Classes)[type]!(...args)

/** Takes the clone of a packed value and of its notes. */
export function unpackValue(value: unknown, notes: Notes | undefined): unknown {
  if (!notes) return value
  const [buffers, remade] = notes
  const bufferPrototype = nodeBuffer()
  if (bufferPrototype) for (const bytes of buffers) Object.setPrototypeOf(bytes, bufferPrototype)
  if (!remade.length) return value
  const made = new Map<unknown, unknown>(
    remade.map(([blank, type, args]) => [blank, make(type, args)]),
  )
  function visit(part: unknown) {
    const own = made.get(part)
    // In a result that comes in slices, the Blob travels apart from its download.
    if (own instanceof BlobLink) return own.handOut()
    const link = !own && made.get((part as Fields | undefined)?.url)
    if (link instanceof BlobLink) made.set(part, withLink(part as object, link))
    return part
  }
  return rebuild(value, visit, '', made, true)
}
