// Copies that stay on one thread. Each gives what the value would be after it was sent.
import { isBinary, isWorkerObject, type Fields } from './kinds.js'
import { sendValue } from './send-value.js'
import { SMALL, surveyOf } from './survey.js'
import { unpackValue } from './value-codec.js'

export const NO_COPY = Symbol()

/** The most that is copied by hand: fields in all, and characters in one string. */
const MAX_FIELDS = 32
const MAX_LENGTH = 8192

/** Throws `NOT_CLONEABLE`, with a path that starts at `name`. */
export function clone(value: unknown, name: string): unknown {
  let copy: unknown
  sendValue(value, name, (packed) => {
    copy = unpackValue(...structuredClone([packed.value, packed.notes] as const))
  })
  return copy
}

/**
 * The fast path, since a clone takes microseconds. It copies a small value of plain objects and
 * arrays, which is then sure to be cloneable and to need no mending. Any other gives `NO_COPY`.
 */
export function copyPlain(value: unknown): unknown {
  if (typeof value === 'string') return value.length > MAX_LENGTH ? NO_COPY : value
  if (typeof value === 'function' || typeof value === 'symbol') return NO_COPY
  if (typeof value !== 'object' || !value) return value
  try {
    return copyFields(value, { fieldsLeft: MAX_FIELDS, seen: [value] })
  } catch {
    // A getter threw. Sending will name it.
    return NO_COPY
  }
}

function copyFields(part: object, walk: { fieldsLeft: number; seen: object[] }) {
  const isArray = Array.isArray(part)
  const isPlain = Object.getPrototypeOf(part) === (isArray ? Array.prototype : Object.prototype)
  if (!isPlain || (isArray && part.length > walk.fieldsLeft)) return NO_COPY
  const keys = Object.keys(part)
  walk.fieldsLeft -= keys.length
  if (walk.fieldsLeft < 0) return NO_COPY
  const copy = (isArray ? Object.assign(part.slice(), part) : { ...part }) as Fields
  for (const key of keys) {
    const field = copy[key]
    if (typeof field === 'number') continue
    if (typeof field === 'object' && field) {
      // A copy by hand would not keep it shared.
      if (walk.seen.includes(field)) return NO_COPY
      walk.seen.push(field)
      copy[key] = copyFields(field, walk)
    } else copy[key] = copyPlain(field)
    if (copy[key] === NO_COPY) return NO_COPY
  }
  return copy
}

/** Copies any small value that is only data. Any other gives `NO_COPY`. */
export function copySmall(value: unknown): unknown {
  const copy = copyPlain(value)
  if (copy !== NO_COPY) return copy
  try {
    const { size, special = [] } = surveyOf(value) ?? { size: Infinity }
    const isData = special.every(isBinary) && !isWorkerObject(value)
    return size <= SMALL && isData ? clone(value, '') : NO_COPY
  } catch {
    return NO_COPY
  }
}
