import { itemsOf, keysOf, kindOf } from './containers.js'
import { isObject, type Fields } from './kinds.js'

/** About how many bytes a value holds, with its texts, buffers and Blobs in full. It stops once past `most`. */
export function weigh(value: unknown, most: number): number {
  const parts = new Set<object>()
  let bytes = 0
  function count(item: unknown) {
    bytes += 8
    if (typeof item === 'string') bytes += item.length
    else if (isObject(item)) parts.add(item)
  }
  count(value)
  for (const part of parts) {
    if (bytes > most) break
    const kind = kindOf(part)
    if (!kind) bytes += (part as ArrayBuffer).byteLength || (part as Blob).size || 0
    else if (kind === 'Map' || kind === 'Set') itemsOf(part, kind).forEach(count)
    else if (kind === 'Array') (part as unknown[]).forEach(count)
    else {
      for (const key of keysOf(part, kind)) {
        bytes += key.length
        count((part as Fields)[key])
      }
    }
  }
  return bytes
}
