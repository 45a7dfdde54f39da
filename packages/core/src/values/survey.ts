import { isGetter, itemsOf, kindOf } from './containers.js'
import { isObject, type Fields } from './kinds.js'

/** The largest size of a small value. */
export const SMALL = 2048

/** About how many bytes an item takes, apart from what is in it. A long text or buffer is one piece, and counts as less. */
export const sizeOf = (item: unknown) =>
  8 + (typeof item === 'string' ? Math.min(item.length, 2 * SMALL) : 0)

const isJsonLeaf = (item: unknown) =>
  typeof item === 'number'
    ? Number.isFinite(item) && !Object.is(item, -0)
    : typeof item === 'string' || typeof item === 'boolean' || item === null

/** What has to be known of a value before it is sent. One walk finds it all, and calls no getter. */
export class Survey {
  size = 0
  /** Then the rest of the survey is not whole. */
  hasGetter = false
  /** The objects in it that are neither containers nor dates, such as binary data. */
  special: Set<object> | undefined
  #suitsJson = true
  #hasCycle = false
  /** The prototype of the last class instance. A tree's nodes mostly share one, and `kindOf` is slow. */
  #lastClass: unknown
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

  #visit(item: unknown) {
    if (isObject(item)) return this.#visitPart(item)
    this.size += sizeOf(item)
    this.#suitsJson &&= this.size <= SMALL && isJsonLeaf(item)
  }

  #visitPart(part: object) {
    const path = this.#path
    const before = this.size
    this.size += 8
    const isCycle = path.includes(part)
    if (isCycle || this.#seen?.has(part)) {
      this.#hasCycle ||= isCycle
      this.#suitsJson = false
      return
    }
    path.push(part)
    this.#suitsJson &&= !('toJSON' in part)
    const prototype: unknown = Object.getPrototypeOf(part)
    if (Array.isArray(part)) this.#enterArray(part)
    else if (prototype === Object.prototype || prototype === this.#lastClass)
      this.#enterFields(part)
    else this.#enterOther(part)
    path.pop()
    // To remember each row or node would take longer than the rest of the walk. One that is small
    // and is met again is only counted again.
    const matters = this.isJson || this.#hasCycle || this.size - before > SMALL
    if (!matters || !path.length) return
    this.#seen ??= new Set()
    this.#seen.add(part)
  }

  #enterOther(part: object) {
    this.#suitsJson = false
    if (part instanceof Date) return
    const kind = kindOf(part)
    if (kind === 'Object') {
      this.#lastClass = Object.getPrototypeOf(part)
      return this.#enterFields(part)
    }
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
      if (!field) continue
      if (field.get) this.hasGetter = true
      this.size += key.length
      this.#visit(field.value)
    }
  }
}
