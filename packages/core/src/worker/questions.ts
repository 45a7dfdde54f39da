import type { Answer } from '../protocol/messages.js'
import { unpackError } from '../values/error-codec.js'
import { unreadable } from '../values/send-value.js'

/** The questions of one run that wait for an answer. */
export class Questions {
  readonly #open = new Map<
    number,
    [resolve: (answer: unknown) => void, reject: (error: Error) => void]
  >()
  #asked = 0
  #answered = 0

  get isWaiting(): boolean {
    return this.#open.size > 0
  }

  /** @param send Sends the question, under this number. A throw rejects. */
  ask(send: (number: number) => void): Promise<unknown> {
    return new Promise((...settlers) => {
      send(++this.#asked)
      this.#open.set(this.#asked, settlers)
    })
  }

  settle({ number, answer, error }: Answer): void {
    this.#answered++
    const [resolve, reject] = this.#open.get(number) ?? []
    this.#open.delete(number)
    if (error) reject?.(unpackError(error, []))
    else resolve?.(answer)
  }

  /** The pool has sent this many answers. One that was lost names no question, so all are rejected. */
  check(sent: number): void {
    if (sent > this.#answered) this.rejectAll(unreadable('An answer'))
    this.#answered = sent
  }

  rejectAll(error: Error): void {
    for (const [, reject] of this.#open.values()) reject(error)
    this.#open.clear()
  }
}
