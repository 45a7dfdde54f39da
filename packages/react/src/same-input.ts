const PLAIN: unknown[] = [Object.prototype, Array.prototype, null]

function partsOf(value: object): ArrayLike<unknown> | undefined {
  if (PLAIN.includes(Object.getPrototypeOf(value)))
    return Object.entries<unknown>(value as never).flat()
  if (value instanceof Map || value instanceof Set) return [...(value as Set<unknown>)]
  if (value instanceof Date) return [value.getTime()]
  if (ArrayBuffer.isView(value) && 'length' in value) return value as Uint8Array
}

/**
 * Whether two values are the same data, as those are that an effect builds twice. Two instances of a
 * class never are: an IWorker gets its fields back, and others may hide what they hold.
 */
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
