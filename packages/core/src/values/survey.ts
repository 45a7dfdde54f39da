import { isPlain, itemsOf, kindOf } from './containers.js'
import { isObject, type Fields } from './kinds.js'

/** The largest size of a small value. */
export const SMALL = 2048

/** About how many bytes an item takes, apart from what is in it. A long text or buffer is one piece, and counts as less. */
export const sizeOf = (item: unknown) =>
  8 + (typeof item === 'string' ? Math.min(item.length, 2 * SMALL) : 0)

/** What has to be known of a value before it is sent. One walk finds it all, and calls no getter. */
export class Survey {
  size = 0
  /** Then the rest of the survey is not whole. */
  hasGetter = false
  /** The objects in it that are neither containers nor dates, such as binary data. */
  special: Set<object> | undefined
  #suitsJson = true
  #seen: Set<object> | undefined

  constructor(value: unknown) {
    if (isObject(value)) this.#enter(value)
    else this.#count(value)
  }

  /** Whether it is small, and JSON gives exactly what a clone would. */
  get isJson(): boolean {
    return this.#suitsJson && this.size <= SMALL
  }

  #count(item: unknown) {
    this.size += sizeOf(item)
    const type = typeof item
    const isOrdinaryNumber = type === 'number' && Number.isFinite(item) && !Object.is(item, -0)
    if (type === 'string' || isOrdinaryNumber || type === 'boolean' || item === null) return
    this.#suitsJson = false
  }

  #visit(item: unknown, holder: object) {
    if (!isObject(item)) return this.#count(item)
    // Most objects, such as rows, hold no other. They can be in no cycle, and need not be remembered.
    const seen = (this.#seen ??= new Set()).add(holder)
    if (seen.has(item)) return this.#count(undefined)
    const before = this.size
    if (this.isJson) seen.add(item)
    this.#enter(item)
    if (this.size - before > SMALL) seen.add(item)
  }

  #enter(part: object) {
    this.size += 8
    this.#suitsJson &&= !('toJSON' in part)
    if (Array.isArray(part)) return this.#enterArray(part)
    if (isPlain(part)) return this.#enterFields(part)
    this.#suitsJson = false
    if (part instanceof Date) return
    const kind = ArrayBuffer.isView(part) ? undefined : kindOf(part)
    if (kind === 'Object') return this.#enterFields(part)
    if (kind === 'Error') return this.#visit((part as Error).cause, part)
    if (kind) return itemsOf(part, kind as 'Map').forEach((item) => this.#visit(item, part))
    this.special ??= new Set()
    this.special.add(part)
    this.size += Math.min((part as ArrayBuffer).byteLength || 0, 2 * SMALL)
  }

  /** It leaves out the named properties of a full array, which take longer to list than the array takes to send. */
  #enterArray(array: unknown[]) {
    for (let at = 0; at < array.length; at++) {
      const item = array[at]
      this.#visit(item, array)
      // With holes, its length may be far more than its items.
      if (item === undefined && !(at in array)) return this.#enterFields(array)
    }
    this.#suitsJson = this.isJson && Object.keys(array).length === array.length
  }

  #enterFields(part: object) {
    for (const key in part as Fields) {
      const field = Object.getOwnPropertyDescriptor(part, key)
      this.hasGetter ||= !!field?.get
      this.size += key.length
      if (field) this.#visit(field.value, part)
    }
  }
}
