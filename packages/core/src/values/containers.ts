// The objects that structured clone goes into. Every other object is left to the clone, whole.
import { tagOf } from '../errors/thrown.js'
import { isObject, type Fields } from './kinds.js'

export type Kind = 'Array' | 'Map' | 'Set' | 'Error' | 'Object'

export const isPlain = (value: object) => Object.getPrototypeOf(value) === Object.prototype

/** Undefined for what is no container. A class instance is an `Object`, as it is to the clone. */
export function kindOf(value: unknown): Kind | undefined {
  if (!isObject(value) || ArrayBuffer.isView(value)) return
  if (Array.isArray(value)) return 'Array'
  const tag = value instanceof Map ? 'Map' : value instanceof Set ? 'Set' : tagOf(value)
  if (tag === 'Map' || tag === 'Set') return 'forEach' in value ? tag : undefined
  if (tag === 'Error') return isObject(value.cause) ? tag : undefined
  // The platform's own objects have a global class, or no fields, as Node's certificates do.
  if (tag !== 'Object' && tag in globalThis) return
  if (isPlain(value) || Object.keys(value).length) return 'Object'
}

/** The keys whose values the clone takes. */
export const keysOf = (container: object, kind: Kind) =>
  kind === 'Error' ? ['cause'] : Object.keys(container)

/** The items of a set, or the keys and values of a map in turn. */
export function itemsOf(collection: object, kind: 'Map' | 'Set'): unknown[] {
  const items = [...(collection as Iterable<unknown>)]
  return kind === 'Map' ? items.flat() : items
}

/** A container of the same kind, with nothing in it yet. */
export function blankOf(container: object, kind: Kind): object {
  if (kind === 'Array') return new Array<unknown>((container as unknown[]).length)
  if (kind !== 'Error') return new globalThis[kind as 'Object']()
  const { name, message, stack } = container as Fields & Error
  return Object.assign(new Error(message, { cause: null }), { name, stack })
}
