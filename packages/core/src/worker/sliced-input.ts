import type { Slice, SlicedValue } from '../values/transfer.js'

/** Keeps the slices of a `sliced` input or set-up, until the rest of it comes. */
export class SlicedInput {
  #slices: Slice[] = []

  /** No slice means that the value was called off. */
  add(slice: Slice | undefined): void {
    if (slice) this.#slices.push(slice)
    else this.#slices = []
  }

  /** Puts the whole value in its message. False if a slice was lost. */
  join(message: unknown[]): boolean {
    const [value, arrays, count] = message[2] as SlicedValue
    const slices = this.#slices.splice(0)
    if (slices.length !== count) return false
    for (const [index, items] of slices) {
      const array = arrays[index]!
      const { length } = array
      items.forEach((item, at) => (array[length + at] = item))
      array.length = length + items.length
    }
    message[2] = value
    return true
  }
}
