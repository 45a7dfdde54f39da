// A short text can decode to a value that takes for ever to walk: an array of a billion holes, a part
// that is shared a billion ways, or a cycle. So a value is measured as a schema would come to see it.
import { isObject, placeOf, tagOf } from '@meanwhile/core/internal'
import { sizeOfText } from '../store/text-size.js'
import { overLimit } from '../wire/failures.js'
import { namedKeysOf } from '../wire/values.js'
import type { Limits } from './options.js'

/**
 * What each item, field and container counts for, besides the text or bytes in it. It is less the part
 * that takes this memory than a schema's complaint about it.
 */
export const PART_SIZE = 200
const HELD_PART_SIZE = 24

type Step = [key: string | number | undefined, part: unknown]

export const tooLarge = (name: string, { decodedSize }: Limits) =>
  overLimit(
    `${name} is over ${decodedSize} bytes once decoded, with ${PART_SIZE} for each item and field.`,
    'decodedSize',
  )

export const tooDeep = (name: string, { depth }: Limits) =>
  overLimit(`${name} is nested more than ${depth} deep.`, 'depth')

function leafSize(part: unknown): number | undefined {
  if (typeof part === 'string') return sizeOfText(part)
  if (typeof part === 'bigint') return part.toString(16).length
  if (!isObject(part)) return 0
  if (ArrayBuffer.isView(part)) return part.buffer.byteLength
  if (part instanceof ArrayBuffer) return part.byteLength
  if (part instanceof Blob) {
    return (placeOf(part) ? 0 : part.size) + part.type.length + (leafSize(part.name) ?? 0)
  }
  if (/^(Object|Array|Map|Set)$/.test(tagOf(part))) return
  return (part as { toString(): string }).toString().length
}

function* stepsOf(container: object): Generator<Step> {
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) yield [index, container[index]]
    for (const key of namedKeysOf(container)) yield [key, container[key as never]]
  } else if (container instanceof Set) for (const item of container) yield [undefined, item]
  else if (container instanceof Map) {
    for (const entry of container) for (const half of entry) yield [undefined, half]
  } else yield* Object.entries(container)
}

/** Counts the size of all that is decoded for one value, and throws as soon as it is past a limit. */
export class Meter {
  size = 0
  #parts = 0
  /** The error that it has thrown, since a schema may swallow that. */
  error: Error | undefined
  readonly #name: string
  readonly #limits: Limits
  readonly #path = new Set<object>()
  /** Each step that leads back to a container which it is inside of. */
  readonly #loops: [from: object, key: Step[0], to: object][] = []

  constructor(name: string, limits: Limits) {
    this.#name = name
    this.#limits = limits
  }

  /** About how much memory the value itself takes. */
  get heldSize(): number {
    return this.size - this.#parts * (PART_SIZE - HELD_PART_SIZE)
  }

  count(bytes: number): void {
    if ((this.size += bytes) <= this.#limits.decodedSize) return
    throw (this.error = tooLarge(this.#name, this.#limits))
  }

  /** A shared part is walked and counted each time that it is reached, so the count bounds the walk. */
  measure(part: unknown): void {
    const size = leafSize(part)
    this.#parts++
    this.count(PART_SIZE + (size ?? 0))
    if (size !== undefined) return
    const container = part as object
    if (this.#path.add(container).size > this.#limits.depth) {
      throw (this.error = tooDeep(this.#name, this.#limits))
    }
    if (Array.isArray(container) && container.length * PART_SIZE > this.#limits.decodedSize) {
      this.count(Infinity)
    }
    for (const [key, child] of stepsOf(container)) {
      if (typeof key === 'string') this.count(sizeOfText(key))
      if (!this.#path.has(child as object)) this.measure(child)
      else {
        this.count(PART_SIZE)
        this.#loops.push([container, key, child as object])
      }
    }
    this.#path.delete(container)
  }

  /** Until `walk` settles, each step round a cycle counts as much as the whole value. */
  async watchingLoops<T>(walk: () => T): Promise<Awaited<T>> {
    const { size } = this
    const loops = this.#loops
    const define = (from: object, key: PropertyKey, how: PropertyDescriptor) =>
      Object.defineProperty(from, key, { configurable: true, ...how })
    for (const [from, key, to] of loops) {
      if (key !== undefined) define(from, key, { get: () => (this.count(size), to) })
      else {
        const items = () => (from instanceof Map ? from.entries() : (from as Set<unknown>).values())
        define(from, Symbol.iterator, { value: () => (this.count(size), items()) })
      }
    }
    try {
      return await walk()
    } finally {
      this.size = size
      for (const [from, key, value] of loops) {
        if (key === undefined) Reflect.deleteProperty(from, Symbol.iterator)
        else Reflect.defineProperty(from, key, { value, writable: true })
      }
    }
  }
}
