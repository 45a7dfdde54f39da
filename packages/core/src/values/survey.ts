import { isGetter, isPlain, itemsOf, kindOf } from './containers.js'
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
  #hasCycle = false
  /** The containers that the walk is in, and some of those that it has left. */
  readonly #path: object[] = []
  #seen: Set<object> | undefined

  constructor(value: unknown) {
    this.#visit(value)
  }

  /** Whether it is small, and JSON gives exactly what a clone would. */
  get isJson(): boolean {
    return this.#suitsJson && !this.hasGetter && this.size <= SMALL
  }

  #count(item: unknown) {
    this.size += sizeOf(item)
    if (!this.isJson) return
    const type = typeof item
    const isOrdinaryNumber = type === 'number' && Number.isFinite(item) && !Object.is(item, -0)
    if (type === 'string' || isOrdinaryNumber || type === 'boolean' || item === null) return
    this.#suitsJson = false
  }

  #visit(item: unknown) {
    if (!isObject(item)) return this.#count(item)
    const path = this.#path
    const isCycle = path.includes(item)
    this.#hasCycle ||= isCycle
    if (isCycle || this.#seen?.has(item)) return this.#count(undefined)
    // To remember each row or node would take longer than the rest of the walk. One that is small
    // and is met again is only counted again.
    const before = this.size
    path.push(item)
    this.#enter(item)
    path.pop()
    const matters = this.isJson || this.#hasCycle || this.size - before > SMALL
    if (!matters || !path.length) return
    this.#seen ??= new Set()
    this.#seen.add(item)
  }

  #enter(part: object) {
    this.size += 8
    this.#suitsJson &&= !('toJSON' in part)
    if (Array.isArray(part)) return this.#enterArray(part)
    if (isPlain(part)) return this.#enterFields(part)
    this.#suitsJson = false
    if (part instanceof Date) return
    const kind = kindOf(part)
    if (kind === 'Object') return this.#enterFields(part)
    if (kind === 'Error') return this.#visit((part as Error).cause)
    if (kind) return itemsOf(part, kind as 'Map').forEach((item) => this.#visit(item))
    this.special ??= new Set()
    this.special.add(part)
    this.size += Math.min((part as ArrayBuffer).byteLength || 0, 2 * SMALL)
  }

  /** It leaves out the named properties of a full array, which take longer to list than the array takes to send. */
  #enterArray(array: unknown[]) {
    for (let at = 0; at < array.length; at++) {
      // In a long array, to ask would take longer than to send.
      if (this.isJson && isGetter(array, at)) return this.#enterFields(array)
      const item = array[at]
      this.#visit(item)
      // With holes, its length may be far more than its items.
      if (item === undefined && !(at in array)) return this.#enterFields(array)
    }
    this.#suitsJson = this.isJson && Object.keys(array).length === array.length
  }

  #enterFields(part: object) {
    for (const key in part as Fields) {
      const field = Reflect.getOwnPropertyDescriptor(part, key)
      this.hasGetter ||= !!field?.get
      this.size += key.length
      if (field) this.#visit(field.value)
    }
  }
}
