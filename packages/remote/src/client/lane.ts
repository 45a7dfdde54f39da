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
  /** Since when the lane has failed while this waited in it. */
  failingSince?: number | undefined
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
    letter.failingSince = this.#letters.get(subject)?.failingSince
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
      if (letter.isVoid?.()) this.#remove(subject, letter)
      else if (letter.size === null || batch.size >= this.#batchLength) break
      else if ((size += letter.size ?? 0) > BATCH_SIZE && batch.size) break
      else batch.set(subject, letter)
    }
    const canWait = !hasWaited && [...batch.values()].every((letter) => letter.canWait)
    if (!batch.size) this.#batchLength = MAX_ORDERS
    else if (canWait && batch.size < this.#batchLength && batch.size === this.#letters.size) {
      this.#stopTimer = ownTimer(WAIT_MS, () => this.flush(true), false)
    } else void this.#deliver(batch)
  }

  #remove(subject: unknown, letter: Letter) {
    if (this.#letters.get(subject) === letter) this.#letters.delete(subject)
  }

  async #deliver(batch: Map<unknown, Letter>) {
    this.#isBusy = true
    const letters = [...batch.values()]
    const sentAt = Date.now()
    const failingMs = ({ failingSince = sentAt }: Letter) => sentAt - failingSince
    const fresh = letters.filter((letter) => !letter.sentAt)
    const sending = this.#send(letters, failingMs(letters[0]!))
    for (const letter of fresh) letter.sentAt = sentAt
    const trouble = await sending
    this.#isBusy = false
    if (!trouble) {
      for (const [subject, letter] of batch) this.#remove(subject, letter)
      // Only an unbroken run of failures is given up on.
      if (letters[0]!.failingSince)
        for (const letter of this.#letters.values()) letter.failingSince = undefined
      return this.flush()
    }

    const { error, isUndone, isFinal, isTooLarge } = trouble
    const delay = backOff(failingMs(letters[0]!))
    if (isTooLarge) this.#batchLength = Math.ceil(batch.size / 2)
    if (isUndone) for (const letter of fresh) letter.sentAt = undefined
    for (const [subject, letter] of [...this.#letters]) {
      const isRefused = isTooLarge ? batch.size === 1 : isFinal && letter.isNew && !letter.sentAt
      const isHopeless =
        failingMs(letter) >= this.#giveUpAfter || error.code === 'PROTOCOL_MISMATCH'
      if (isHopeless || (isRefused && letters.includes(letter))) {
        this.#remove(subject, letter)
        letter.failed?.(error)
      } else if (letter.isVoid?.()) this.#remove(subject, letter)
      else if (!isTooLarge) letter.failingSince ??= Date.now()
    }
    this.#stopTimer?.()
    const isRetrying =
      !isTooLarge && [...batch.keys()].some((subject) => this.#letters.has(subject))
    if (isRetrying) this.#stopTimer = ownTimer(delay, () => this.flush(true))
    else this.flush()
  }
}
