/** A queue that stays quick when it is long, as an array's `shift` does not. */
export class Fifo<Item> {
  #added: Item[] = []
  /** The oldest is last. */
  #next: Item[] = []

  get size(): number {
    return this.#added.length + this.#next.length
  }

  push(item: Item): void {
    this.#added.push(item)
  }

  shift(): Item | undefined {
    if (!this.#next.length) [this.#next, this.#added] = [this.#added.reverse(), this.#next]
    return this.#next.pop()
  }
}
