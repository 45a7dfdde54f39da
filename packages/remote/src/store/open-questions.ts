import { MeanwhileError } from '@meanwhile/core'
import type { Encoded } from '../wire/messages.js'
import { later } from './later.js'
import type { Answer } from './run-store.js'

/** The questions of one run that wait for an answer, numbered from 1. */
export class OpenQuestions {
  readonly #open = new Map<number, { text: Encoded; settle: (answer: Answer) => void }>()
  #asked = 0

  get list(): [number: number, question: Encoded][] {
    return [...this.#open].map(([number, { text }]) => [number, text])
  }

  /** Calls `settled` once: with the first answer, or with `NO_ANSWER` after `patience`. */
  add(text: Encoded, patience: number, settled: (answer: Answer) => void): void {
    const number = ++this.#asked
    const stopTimer = later(patience, () => {
      const message = `No answer came in ${patience} ms. The option limits.answer sets that.`
      settle({ error: new MeanwhileError('NO_ANSWER', message) })
    })
    const settle = (answer: Answer) => {
      stopTimer()
      this.#open.delete(number)
      settled(answer)
    }
    this.#open.set(number, { text, settle })
  }

  answer(number: number, answer: Answer): void {
    this.#open.get(number)?.settle(answer)
  }

  /** For a run that has ended, and so awaits none of them. */
  close(): void {
    for (const { settle } of this.#open.values()) settle({ value: undefined })
  }
}
