const PLAIN: unknown[] = [Object.prototype, Array.prototype, null]

function partsOf(value: object): ArrayLike<unknown> | undefined {
  if (PLAIN.includes(Object.getPrototypeOf(value)))
    return Object.entries<unknown>(value as never).flat()
  if (value instanceof Map || value instanceof Set) return [...(value as Set<unknown>)]
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof RegExp || value instanceof URL) return [value.toString()]
  if (ArrayBuffer.isView(value)) return 'length' in value ? (value as Uint8Array) : undefined
  // An IWorker gets its fields back. An iterable, or an object that shows no field, hides what it holds.
  const fields = Object.entries<unknown>(value as never).flat()
  if (fields.length && !('initialize' in value || Symbol.iterator in value)) return fields
}

/** Whether two values are the same data, as those are that an effect builds twice. */
export function isSameInput(a: unknown, b: unknown, paired = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (paired.has(a)) return paired.get(a) === b
  paired.set(a, b)
  const [ours, theirs] = [a, b].map(partsOf)
  if (!ours || ours.length !== theirs?.length || a.constructor !== b.constructor) return false
  for (let at = 0; at < ours.length; at++)
    if (!isSameInput(ours[at], theirs[at], paired)) return false
  return true
}
