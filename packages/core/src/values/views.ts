import { tagOf } from '../errors/thrown.js'
import type { Fields } from './kinds.js'

type View = ArrayBufferView & { BYTES_PER_ELEMENT?: number }
type ViewClass = new (buffer: ArrayBufferLike, offset: number, length: number) => View

const unitOf = (view: View) => view.BYTES_PER_ELEMENT ?? 1

/**
 * Structured clone sends a view's whole buffer, which may be far larger, or hold other data. This
 * gives a copy, on a buffer of its own, of each view among `parts` whose buffer need not travel.
 */
export function trimViews(parts: Set<object>, moved: readonly object[]): Map<object, object> {
  const whole = new Set(moved)
  const viewsOf = new Map<ArrayBufferLike, View[]>()
  for (const part of parts) {
    if (!ArrayBuffer.isView(part)) continue
    const { buffer } = part
    if (part.byteLength === buffer.byteLength) whole.add(buffer)
    else if (!viewsOf.get(buffer)?.push(part)) viewsOf.set(buffer, [part])
  }

  const copies = new Map<object, object>()
  for (const [buffer, views] of viewsOf) {
    if (whole.has(buffer) || parts.has(buffer) || tagOf(buffer) !== 'ArrayBuffer') continue
    views.sort((a, b) => a.byteOffset - b.byteOffset)
    // Views that overlap are copied together, so that a write to one still shows in the others.
    for (let next = 0; next < views.length;) {
      const first = next
      const start = views[first]!.byteOffset
      let end = start
      let unit = 1
      for (let view; (view = views[next]) && (next === first || view.byteOffset < end); next++) {
        end = Math.max(end, view.byteOffset + view.byteLength)
        unit = Math.max(unit, unitOf(view))
      }
      // Each view must start at a multiple of its unit.
      const origin = start - (start % unit)
      const copy = new ArrayBuffer(end - origin)
      new Uint8Array(copy, start - origin).set(new Uint8Array(buffer, start, end - start))
      for (const view of views.slice(first, next)) {
        const type = (globalThis as Fields)[tagOf(view)] as ViewClass
        const length = view.byteLength / unitOf(view)
        copies.set(view, new type(copy, view.byteOffset - origin, length))
      }
    }
  }
  return copies
}
