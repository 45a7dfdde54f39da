import { nextTurn, ownTimer } from '@meanwhile/core/internal'
import { MAX_ORDERS, type Order, type Reply } from '../wire/messages.js'
import { Stopwatch } from './clocks.js'
import type { Route } from './route.js'
import type { Trouble } from './trouble.js'

/** An order that is sent until it is known to have arrived. */
export interface Letter {
  order?: Order
  /** The length of the value in it. Undefined means none, and null that a Blob is still being read. */
  size?: number | null
  /** The number of the page's last request, by the end of the turn in which this was made. */
  madeAt?: number
  /** It is set once the letter may have arrived. */
  sentAt?: number | undefined
  /** How long ago that was. */
  age?: () => number
  /** Since when the lane has failed while this waited in it, by the lane's stopwatch. */
  failingSince?: number | undefined
  /** Whether a refusal of its first try is final. Other letters belong to a run, and outlast one. */
  readonly isNew?: boolean
  /** It waits a while for another to take it along, and keeps no process alive. */
  readonly canWait?: boolean
  /** It fails at any trouble, so it keeps no process alive. */
  readonly hasOneTry?: boolean
  /** True once there is no need to send it. */
  isVoid?(this: void): boolean
  /** Gives the bytes of a piece, for each try anew. */
  bytes?(): Blob
  delivered?(reply: Reply): void
  failed?(error: Error): void
  /** A new letter has turned out to be another owner's, and goes by that one's route. Without this it fails. */
  moved?(route: Route): void
}

interface Sender {
  readonly giveUpAfter: number
  /** No request so far has a higher number. */
  readonly count: number
  readonly knowsOwner: boolean
}

type Send = (letters: Letter[], failingMs: number) => Promise<Trouble | undefined>

/** A request is kept under what proxies accept by default, unless one letter is more. */
const BATCH_SIZE = 64_000

const WAIT_MS = 250

/** The wait before another try grows with the time that tries have failed for. */
export const backOff = (failingMs: number) =>
  Math.min(50 + failingMs / 2, 5000) * (0.5 + Math.random() / 2)

/** Sends letters in order, one request at a time, and all that wait meanwhile in the next. */
export class Lane {
  readonly #letters = new Map<unknown, Letter>()
  readonly #page: Sender
  readonly #send: Send
  #isBusy = false
  #isFlushDue = false
  #batchLength = MAX_ORDERS
  #stopTimer: (() => void) | undefined
  /** Runs from a failure until a success, or until nothing is left to send. */
  #outage: Stopwatch | undefined
  #closedWith: Error | undefined

  constructor(page: Sender, send: Send) {
    this.#page = page
    this.#send = send
  }

  /** @param subject A waiting letter on the same subject is replaced. */
  add(letter: Letter, subject: unknown = letter): void {
    const closedWith = this.#closedWith
    if (closedWith) return void Promise.resolve().then(() => letter.failed?.(closedWith))
    letter.failingSince = this.#letters.get(subject)?.failingSince
    // It cannot go yet, so an empty request checks in its place that the login has not changed.
    if (letter.size === null && this.#page.knowsOwner) this.add({ hasOneTry: true }, 'owner')
    this.#letters.set(subject, letter)
    if (!this.#isFlushDue) void Promise.resolve().then(() => this.flush())
    this.#isFlushDue = true
    if (letter.isNew) nextTurn(() => (letter.madeAt ??= this.#page.count))
  }

  /**
   * The login has changed. New letters that were made with request number `since` or later are the
   * next owner's. Nobody can tell whose the older ones are, so they fail.
   */
  handOver(since: number, error: Error, next?: { route: Route; lane: Lane }): void {
    for (const [subject, letter] of [...this.#letters]) {
      const isOlder = (letter.madeAt ?? since) < since
      if (!letter.isNew || (!next && !isOlder)) continue
      this.#remove(subject, letter)
      if (letter.isVoid?.()) continue
      if (isOlder || !letter.moved) letter.failed?.(error)
      else {
        letter.moved(next!.route)
        next!.lane.add(letter)
      }
    }
  }

  /** Fails all letters, now and from now on. Gives the orders that had not arrived. */
  close(error: Error): Order[] {
    const letters = [...this.#letters.values()].filter((letter) => !letter.isVoid?.())
    this.#closedWith = error
    this.#letters.clear()
    this.flush()
    for (const letter of letters) letter.failed?.(error)
    return letters.flatMap(({ order }) => order ?? [])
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
    if (!this.#letters.size) this.#endOutage()
    const canWait = !hasWaited && [...batch.values()].every((letter) => letter.canWait)
    if (!batch.size) this.#batchLength = MAX_ORDERS
    else if (canWait && batch.size < this.#batchLength && batch.size === this.#letters.size) {
      this.#stopTimer = ownTimer(WAIT_MS, () => this.flush(true), false)
    } else void this.#deliver(batch)
  }

  #remove(subject: unknown, letter: Letter) {
    if (this.#letters.get(subject) === letter) this.#letters.delete(subject)
  }

  /** Only an unbroken run of failures is given up on. */
  #endOutage() {
    if (!this.#outage) return
    this.#outage.stop()
    this.#outage = undefined
    for (const letter of this.#letters.values()) letter.failingSince = undefined
  }

  async #deliver(batch: Map<unknown, Letter>) {
    this.#isBusy = true
    const letters = [...batch.values()]
    const triedAt = this.#outage?.read() ?? 0
    const failingMs = ({ failingSince = triedAt }: Letter) => triedAt - failingSince
    const trouble = await this.#send(letters, failingMs(letters[0]!))
    this.#isBusy = false
    if (!trouble) {
      for (const [subject, letter] of batch) this.#remove(subject, letter)
      this.#endOutage()
      return this.flush()
    }

    const { error, isFinal, isTooLarge } = trouble
    const failedAt = (this.#outage ??= new Stopwatch()).read()
    const delay = backOff(failingMs(letters[0]!))
    if (isTooLarge) this.#batchLength = Math.ceil(batch.size / 2)
    for (const [subject, letter] of [...this.#letters]) {
      const isRefused = isTooLarge ? batch.size === 1 : isFinal && letter.isNew && !letter.sentAt
      const isHopeless =
        failingMs(letter) >= this.#page.giveUpAfter || error.code === 'PROTOCOL_MISMATCH'
      if (isHopeless || ((isRefused || letter.hasOneTry) && letters.includes(letter))) {
        this.#remove(subject, letter)
        letter.failed?.(error)
      } else if (letter.isVoid?.()) this.#remove(subject, letter)
      else if (!isTooLarge) letter.failingSince ??= failedAt
    }
    this.#stopTimer?.()
    const isRetrying =
      !isTooLarge && [...batch.keys()].some((subject) => this.#letters.has(subject))
    if (isRetrying) this.#stopTimer = ownTimer(delay, () => this.flush(true))
    else this.flush()
  }
}
