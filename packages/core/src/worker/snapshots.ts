// A job may change a value after it has saved it. So a save that is not sent at once is copied.
import { now } from '../time/clock.js'
import type { Fields } from '../values/kinds.js'
import { sendValue, surveyed } from '../values/send-value.js'
import { unpackValue } from '../values/value-codec.js'

export const NO_SNAPSHOT = Symbol()

/** A value of plain objects and arrays with up to this many fields in all is copied by hand. */
const MAX_FIELDS = 32
/** Any other is cloned, which may take this share of the time. Up to `burstMs` can be put by. */
const CLONING = { share: 0.05, burstMs: 50 }

function clone(given: unknown) {
  const [value, { special }] = surveyed(given, 'point.save')
  let copy: unknown
  sendValue(value, special, [], 'point.save', (packed) => {
    copy = unpackValue(...structuredClone([packed.value, packed.notes] as const))
  })
  return copy
}

/** Copies the saves of one run: each small one, and larger ones as often as time allows. */
export class Snapshots {
  #isSmall = true
  #fieldsLeft = 0
  /** The inner objects of the value in hand. A copy by hand would not keep one shared. */
  #seen: unknown[] | undefined
  #affordableAt = 0

  /** Gives `NO_SNAPSHOT` if there is no time for one. Throws `NOT_CLONEABLE`. */
  take(value: unknown): unknown {
    if (this.#isSmall) {
      this.#fieldsLeft = MAX_FIELDS
      this.#seen = undefined
      const copy = this.#copySmall(value)
      if (copy !== NO_SNAPSHOT) return copy
      this.#isSmall = false
    }
    const startedAt = now()
    if (startedAt < this.#affordableAt) return NO_SNAPSHOT
    const copy = clone(value)
    const from = Math.max(this.#affordableAt, startedAt - CLONING.burstMs / CLONING.share)
    this.#affordableAt = from + (now() - startedAt) / CLONING.share
    return copy
  }

  /** The fast path: a clone takes microseconds, and a loop may save in each. */
  #copySmall(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'symbol') return NO_SNAPSHOT
    if (typeof value !== 'object' || value === null) return value
    const isArray = Array.isArray(value)
    if (!isArray && Object.getPrototypeOf(value) !== Object.prototype) return NO_SNAPSHOT
    const copy = (isArray ? Object.assign(value.slice(), value) : { ...value }) as Fields
    for (const key in copy) {
      if (--this.#fieldsLeft < 0) return NO_SNAPSHOT
      const field = copy[key]
      if (typeof field === 'number' || typeof field === 'string') continue
      if (typeof field === 'object' && field !== null) {
        this.#seen ??= []
        if (this.#seen.includes(field)) return NO_SNAPSHOT
        this.#seen.push(field)
      }
      copy[key] = this.#copySmall(field)
      if (copy[key] === NO_SNAPSHOT) return NO_SNAPSHOT
    }
    return copy
  }
}
