import { invalid } from '../values/errors.js'
import { hasMethod } from '../values/kinds.js'

/** An input of `parallel`, its position, and its share of the bar. */
export interface Item<Input> {
  readonly index: number
  readonly input: Input
  readonly weight: number
}

export type Inputs<Input> = Iterable<Input> | AsyncIterable<Input>

/** Reads the inputs of `parallel` no faster than they are needed. */
export class ItemSource<Input> {
  /** The items that are read and not started, in the order to start them. */
  ready: Item<Input>[] = []
  /** The weight of all the items. Null until that is known. */
  total: number | null = null
  /** How many items there are, if the inputs are a collection. */
  readonly size: number | undefined
  exhausted = false
  readonly #iterator: Iterator<Input> | AsyncIterator<Input>
  readonly #isAsync: boolean
  readonly #weigh: (input: Input) => number
  #count = 0
  #weightRead = 0
  #reading = false

  constructor(inputs: Inputs<Input>, weigh: ((input: Input) => number) | undefined) {
    this.#weigh = (input) => {
      const weight = weigh ? weigh(input) : 1
      if (Number.isFinite(weight) && weight >= 0) return weight
      throw invalid('The weight of an item', 'a number, 0 or more')
    }
    this.#isAsync = hasMethod(inputs, Symbol.asyncIterator)
    if (this.#isAsync) this.#iterator = (inputs as AsyncIterable<Input>)[Symbol.asyncIterator]()
    else if (!hasMethod(inputs, Symbol.iterator)) throw invalid('The inputs', 'iterable')
    else this.#iterator = (inputs as Iterable<Input>)[Symbol.iterator]()

    const { length, size = length } = inputs as { length?: unknown; size?: unknown }
    const isCollection = Array.isArray(inputs) || inputs instanceof Set || inputs instanceof Map
    if (!isCollection && !ArrayBuffer.isView(inputs)) return
    this.size = size as number
    this.total = weigh ? 0 : this.size
    if (weigh) for (const input of inputs as Iterable<Input>) this.total += this.#weigh(input)
  }

  /** Reads until `wanted` items are ready. An async source gives one later, and calls back then. */
  read(wanted: number, more: () => void, fail: (error: unknown) => void): void {
    try {
      while (!this.exhausted && !this.#reading && this.ready.length < wanted) {
        const step = this.#iterator.next()
        if (!this.#isAsync) {
          this.#accept(step as IteratorResult<Input>)
          continue
        }
        this.#reading = true
        Promise.resolve(step)
          .then((result) => {
            this.#reading = false
            this.#accept(result)
          })
          .then(more, fail)
      }
    } catch (error) {
      fail(error)
    }
  }

  #accept(step: IteratorResult<Input>) {
    if (step.done) {
      this.exhausted = true
      this.total = this.#weightRead
      return
    }
    const weight = this.#weigh(step.value)
    this.#weightRead += weight
    this.ready.push({ index: this.#count++, input: step.value, weight })
  }

  /** Lets the source clean up. Nothing waits for it: it may be stuck in a read. */
  close(): void {
    if (this.exhausted) return
    new Promise((resolve) => resolve(this.#iterator.return?.())).catch(console.error)
  }
}
