import { ownTimer } from '@meanwhile/core/internal'
import { MAX_ORDERS, type Order } from '../wire/messages.js'
import type { Trouble } from './post.js'

/** An order that is sent until it is known to have arrived. */
export interface Letter {
  order?: Order
  /** The length of the value in it. Undefined means none, and null that a Blob is still being read. */
  size?: number | null
  /** Since when it may have arrived. */
  sentAt?: number | undefined
  /** Whether a refusal of its first try is final. Other letters belong to a run, and outlast one. */
  readonly isNew?: boolean
  /** It waits a while for another to take it along, and keeps no process alive. */
  readonly canWait?: boolean
  /** True once there is no need to send it. */
  isVoid?(): boolean
  delivered?(reply: string | null): void
  failed?(error: Error): void
}

/** A request is kept under what proxies accept by default, unless one letter is more. */
const BATCH_SIZE = 64_000

const WAIT_MS = 250

/** The wait before another try grows with the time that tries have failed for. */
export const backOff = (failingMs: number) =>
  Math.min(50 + failingMs / 2, 5000) * (0.5 + Math.random() / 2)

/** Sends letters in order, one request at a time, and all that wait meanwhile in the next. */
export class Lane {
  readonly #letters = new Map<unknown, Letter>()
  readonly #send: (letters: Letter[], failingMs: number) => Promise<Trouble | undefined>
  readonly #giveUpAfter: number
  #isBusy = false
  #isFlushDue = false
  #failingSince: number | undefined
  #batchLength = MAX_ORDERS
  #stopTimer: (() => void) | undefined

  constructor(
    send: (letters: Letter[], failingMs: number) => Promise<Trouble | undefined>,
    giveUpAfter: number,
  ) {
    this.#send = send
    this.#giveUpAfter = giveUpAfter
  }

  /** @param subject A waiting letter on the same subject is replaced. */
  add(letter: Letter, subject: unknown = letter): void {
    this.#letters.set(subject, letter)
    if (this.#isFlushDue) return
    this.#isFlushDue = true
    void Promise.resolve().then(() => this.flush())
  }

  flush(hasWaited = false): void {
    this.#isFlushDue = false
    this.#stopTimer?.()
    this.#stopTimer = undefined
    if (this.#isBusy) return
    const batch = new Map<unknown, Letter>()
    let size = 0
    for (const [subject, letter] of this.#letters) {
      if (letter.isVoid?.()) this.#letters.delete(subject)
      else if (letter.size === null || batch.size >= this.#batchLength) break
      else if ((size += letter.size ?? 0) > BATCH_SIZE && batch.size) break
      else batch.set(subject, letter)
    }
    const canWait = !hasWaited && [...batch.values()].every((letter) => letter.canWait)
    if (!batch.size) {
      this.#failingSince = undefined
      this.#batchLength = MAX_ORDERS
    } else if (canWait && batch.size < this.#batchLength && batch.size === this.#letters.size) {
      this.#stopTimer = ownTimer(WAIT_MS, () => this.flush(true), false)
    } else void this.#deliver(batch)
  }

  async #deliver(batch: Map<unknown, Letter>) {
    this.#isBusy = true
    const sentAt = Date.now()
    const failingMs = sentAt - (this.#failingSince ?? sentAt)
    const fresh = new Set([...batch.values()].filter((letter) => !letter.sentAt))
    const sending = this.#send([...batch.values()], failingMs)
    for (const letter of fresh) letter.sentAt = sentAt
    const trouble = await sending
    const { error, isUndone, isFinal, isTooLarge } = trouble ?? {}
    const isHopeless = failingMs >= this.#giveUpAfter || error?.code === 'PROTOCOL_MISMATCH'
    if (isTooLarge) this.#batchLength = Math.ceil(batch.size / 2)
    if (isUndone) for (const letter of fresh) letter.sentAt = undefined

    for (const [subject, letter] of error && isHopeless ? [...this.#letters] : batch) {
      const isRefused = isTooLarge ? batch.size === 1 : isFinal && letter.isNew && !letter.sentAt
      if (error && !isHopeless && !isRefused) continue
      if (this.#letters.get(subject) === letter) this.#letters.delete(subject)
      batch.delete(subject)
      if (error) letter.failed?.(error)
    }
    this.#isBusy = false
    if (!batch.size) this.#failingSince = undefined
    if (isTooLarge || [...batch.values()].every((letter) => letter.isVoid?.())) return this.flush()
    this.#failingSince ??= Date.now()
    this.#stopTimer?.()
    this.#stopTimer = ownTimer(backOff(failingMs), () => this.flush(true))
  }
}
