/** What can be in a List: in one at a time. */
interface Linked<Item> {
  previous: Item | undefined
  next: Item | undefined
}

/** A linked list whose links are in its items, so that any of them can leave at no cost. */
export class List<Item extends Linked<Item>> {
  first: Item | undefined
  last: Item | undefined
  size = 0

  push(item: Item): void {
    this.#link(this.last, item)
    this.#link(item, undefined)
    this.size++
  }

  unshift(item: Item): void {
    this.#link(item, this.first)
    this.#link(undefined, item)
    this.size++
  }

  remove(item: Item): void {
    this.#link(item.previous, item.next)
    item.previous = item.next = undefined
    this.size--
  }

  *[Symbol.iterator](): Generator<Item> {
    for (let item = this.first; item; item = item.next) yield item
  }

  #link(before: Item | undefined, after: Item | undefined) {
    if (before) before.next = after
    else this.first = after
    if (after) after.previous = before
    else this.last = before
  }
}
