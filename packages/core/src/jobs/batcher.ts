// A round trip costs many times a tiny item. So once items have proved tiny, many go as one run.
import { copySmall, NO_COPY } from '../values/copy.js'
import type { Item } from './item-source.js'

/** A few quick items say little of the next, and a short list gains nothing from batches. */
const STREAK = 100
/** How long a batch is meant to take. */
const BATCH_MS = 4
const MAX_SIZE = 2048

/** Holds the items of a `parallel` run that are read and not launched, and says how many go together. */
export class Batcher<Input> {
  /** How many items the next batch may have. */
  size = 1
  readonly #isOn: boolean
  #items: Item<Input>[] = []
  /** The last of the items is not known to be small. It goes by itself, and no other is read before it has. */
  #endsInLarge = false
  #streak = 0

  constructor(isOn: boolean) {
    this.#isOn = isOn
  }

  get isEmpty(): boolean {
    return !this.#items.length
  }

  get isFull(): boolean {
    return this.#items.length >= this.size || this.#endsInLarge
  }

  add(item: Item<Input>): void {
    // A copy, since items in one post must share no object.
    const input = this.size > 1 && !item.marks ? copySmall(item.input) : NO_COPY
    this.#endsInLarge = input === NO_COPY
    this.#items.push(this.#endsInLarge ? item : { ...item, input: input as Input })
  }

  /** Gives the items of the next run. */
  take(): Item<Input>[] {
    const small = this.#items.length - Number(this.#endsInLarge)
    if (!small) this.#endsInLarge = false
    return this.#items.splice(0, Math.max(Math.min(small, this.size), 1))
  }

  /** For those of a batch that its thread did not get to. */
  putBack(items: Item<Input>[]): void {
    this.#items = [...items, ...this.#items].sort((a, b) => a.index - b.index)
  }

  /** Learns from a run in which `count` items took `ms` there and back. */
  measured(count: number, ms: number): void {
    this.#streak = ms < 4 * BATCH_MS * count ? this.#streak + count : 0
    const isTiny = this.#isOn && this.#streak >= STREAK
    const fitting = Math.floor((count * BATCH_MS) / ms)
    this.size = isTiny ? Math.max(Math.min(fitting, 4 * count, MAX_SIZE), 1) : 1
  }
}
