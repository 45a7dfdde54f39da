const isBytes = (value) => ArrayBuffer.isView(value) || value instanceof ArrayBuffer

function insideOf(value) {
  if (value instanceof Map || value instanceof Set) return [...value]
  if (value instanceof ArrayBuffer) return [new Uint8Array(value).join()]
  if (ArrayBuffer.isView(value)) return [value.byteOffset, value.byteLength, value.buffer]
  if (value instanceof Error) return [value.message, value.cause]
  if (value instanceof URL || value instanceof RegExp) return [String(value)]
  const isBox = [Date, Number, String, Boolean].some((type) => value instanceof type)
  return isBox ? [value.valueOf()] : []
}

/** WebKit's clone makes two of a date or a pattern that occurs twice. */
const staysOne = (value) =>
  !(value instanceof Date || value instanceof RegExp) ||
  new Set(structuredClone([value, value])).size === 1

/** Spells a value out in full: unlike chai's `eql`, it tells holes, key order and shared parts. */
export function spell(value, seen = new Map()) {
  if (Object(value) !== value) return `${typeof value} ${Object.is(value, -0) ? '-0' : value}`
  if (seen.has(value) && staysOne(value)) return `#${seen.get(value)}`
  if (staysOne(value)) seen.set(value, seen.size)
  const fields = isBytes(value) || value instanceof Error ? [] : Object.entries(value).flat()
  const parts = [...insideOf(value), ...fields].map((part) => spell(part, seen))
  const length = Array.isArray(value) ? value.length : ''
  return `${Object.getPrototypeOf(value)?.constructor.name}${length}(${parts})`
}
