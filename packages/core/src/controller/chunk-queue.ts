import { guarded } from '../values/errors.js'
import { isThenable } from '../values/kinds.js'

/** Hands chunks to a consumer one at a time, waiting for any promise that it returns. */
export class ChunkQueue {
  readonly #consume: (value: unknown) => unknown
  readonly #waiting: [value: unknown, taken: () => void][] = []
  #busy = false
  #patient = true
  #whenEmpty: (() => void) | undefined

  constructor(consume: (value: unknown) => unknown) {
    this.#consume = consume
  }

  /** Resolves when the consumer is given this chunk. */
  push(value: unknown): Promise<void> {
    return new Promise((taken) => {
      this.#waiting.push([value, taken])
      this.#drain()
    })
  }

  /** Calls back once the consumer has finished with every chunk. */
  close(callback: () => void): void {
    this.#whenEmpty = callback
    this.#drain()
  }

  /** Stops waiting for the consumer, so that one that is stuck cannot hold up a cancel. */
  hurry(): void {
    this.#patient = false
    queueMicrotask(() => this.#drain())
  }

  #drain() {
    while (!(this.#busy && this.#patient)) {
      const next = this.#waiting.shift()
      if (!next) {
        const callback = this.#whenEmpty
        this.#whenEmpty = undefined
        return callback?.()
      }
      next[1]()
      const consuming = guarded(() => this.#consume(next[0]))
      if (!isThenable(consuming)) continue
      this.#busy = true
      void consuming.then(undefined, console.error).then(() => {
        this.#busy = false
        this.#drain()
      })
    }
  }
}
