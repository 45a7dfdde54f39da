import { unpackError } from '../values/error-codec.js'
import type { Tables } from './tables.js'
import type { RunRecord, StoredAnswer } from './format.js'
import { closeQuestion, openNumbers, type Claim } from './records.js'
import { isSameData } from './same-data.js'

/** The open questions of one attempt. One that an earlier attempt left open is not put to anyone a second time. */
export class StoredQuestions {
  #last: number
  #inherited: Claim['questions']
  readonly #open = new Map<number, { question: unknown; settle(answer: StoredAnswer): void }>()

  constructor({ record, questions }: Claim) {
    this.#last = record.asked
    this.#inherited = questions
  }

  ask(question: unknown): Promise<unknown> {
    const at = this.#inherited.findIndex(([, each]) => isSameData(each, question))
    const number = at < 0 ? ++this.#last : this.#inherited.splice(at, 1)[0]![0]
    return new Promise((resolve, reject) => {
      const settle = (answer: StoredAnswer) =>
        'error' in answer ? reject(unpackError(answer.error, [])) : resolve(answer.value)
      this.#open.set(number, { question, settle })
    })
  }

  /** Brings the record's questions up to date. Gives a way to pass on its answers, once it is stored. */
  async exchange(tables: Tables, record: RunRecord, keepsInherited: boolean): Promise<() => void> {
    if (!keepsInherited) this.#inherited = []
    for (const number of openNumbers(record)) {
      const isOpen = this.#open.has(number) || this.#inherited.some(([each]) => each === number)
      if (!isOpen) closeQuestion(tables, record, number)
    }
    const answers = new Map<number, StoredAnswer>()
    for (const [number, { question }] of this.#open) {
      if (!record.open[number]) tables.putValue(record.id, `question ${number}`, question, 'ask')
      record.open[number] ??= 'asked'
      if (record.open[number] === 'asked') continue
      answers.set(number, await tables.value(record.id, `answer ${number}`))
    }
    record.asked = this.#last
    return () => {
      for (const [number, answer] of answers) {
        this.#open.get(number)!.settle(answer)
        this.#open.delete(number)
      }
    }
  }
}
