/** What can be in a List: in one at a time. */
interface Linked<Item> {
  previous: Item | undefined
  next: Item | undefined
}

/** A linked list whose links are in its items, so that any of them can leave at no cost. */
export class List<Item extends Linked<Item>> {
  first: Item | undefined = undefined
  last: Item | undefined = undefined
  size = 0

  /** Adds an item at the end, or else ahead of `next`. */
  push(item: Item, next?: Item): void {
    const previous = next ? next.previous : this.last
    item.previous = previous
    item.next = next
    if (previous) previous.next = item
    else this.first = item
    if (next) next.previous = item
    else this.last = item
    this.size++
  }

  remove(item: Item): void {
    const { previous, next } = item
    if (previous) previous.next = next
    else this.first = next
    if (next) next.previous = previous
    else this.last = previous
    item.previous = undefined
    item.next = undefined
    this.size--
  }

  *[Symbol.iterator](): Generator<Item> {
    for (let item = this.first; item; item = item.next) yield item
  }
}

/** A list of what waits for its turn, in the order of arrival. */
export class WaitingList<Item extends Linked<Item> & { order: number }> extends List<Item> {
  /** For an item that had its turn in vain. It goes ahead of all that came after it. */
  putBack(item: Item): void {
    let next = this.first
    while (next && next.order < item.order) next = next.next
    this.push(item, next)
  }
}
