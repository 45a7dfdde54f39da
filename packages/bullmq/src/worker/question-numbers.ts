import type { Encoded } from '@meanwhile/remote/internal'

export type Question = [number: number, question: Encoded]

/**
 * Each attempt numbers its own questions from 1, and Redis those of the whole run. A question that an
 * earlier attempt left open keeps its number if it is asked again, so its caller is asked only once.
 */
export class QuestionNumbers {
  /** The highest that Redis has, or is about to. */
  last: number
  #inherited: Question[]
  /** Redis's number for each of this attempt's open questions. */
  #numbers = new Map<number, number>()

  constructor(last: number, inherited: Question[]) {
    this.last = last
    this.#inherited = [...inherited]
  }

  /** Gives all open questions as Redis is to have them. */
  list(own: Question[], keepsInherited: boolean): Question[] {
    const known = this.#numbers
    this.#numbers = new Map()
    const listed = own.map(([ownNumber, text]): Question => {
      const number = known.get(ownNumber) ?? this.#take(text)
      this.#numbers.set(ownNumber, number)
      return [number, text]
    })
    if (!keepsInherited) this.#inherited = []
    return [...listed, ...this.#inherited].sort(([a], [b]) => a - b)
  }

  #take(text: Encoded) {
    const at = this.#inherited.findIndex(([, each]) => each === text)
    return at < 0 ? ++this.last : this.#inherited.splice(at, 1)[0]![0]
  }

  /** Gives this attempt's numbers, by those of Redis. */
  get ownNumbers(): Map<number, number> {
    return new Map([...this.#numbers].map(([own, number]) => [number, own]))
  }
}
