import { nextTurn, toError } from '@meanwhile/core/internal'
import { later } from '@meanwhile/remote/internal'
import type { Connection, Session } from './connection.js'

export interface Terms {
  /** For how many milliseconds Redis may be out of reach before this is given up. */
  readonly patience: number
  /** Nobody waits for it, so it keeps no process alive. */
  readonly isAside?: boolean
}

interface Parcel<Item> extends Terms {
  readonly item: Item
  readonly size: number
  readonly givesUpAt: number
  readonly resolve: (reply: unknown) => void
  readonly reject: (error: Error) => void
}

/** A try to send one batch. `bytesRead` is there once the session is open. */
interface Flight {
  silentMs: number
  limit: number
  bytesRead?: number
}

/** One reply for each item, or for the first few. An error fails its item alone. */
type Send<Item> = (session: Session, items: Item[]) => Promise<unknown[]>

const BATCH = { items: 200, size: 1_000_000 }
const GATHER_MS = 4
/** Time is counted in ticks, so that Redis is not blamed for time in which this process was busy. */
const TICK_MS = 250
/** How long Redis may take to accept a connection, and to begin a reply. */
const SILENCE_MS = { opening: 10_000, sending: 3000 }
/** In bytes a millisecond. An upload that is slower counts as silence. */
const SLOWEST_UPLOAD = 1000
/** The replies of a Redis that is restarting, failing over or moving a slot. */
const PASSING =
  /\b(LOADING|READONLY|BUSY|CLUSTERDOWN|TRYAGAIN|MASTERDOWN|NOREPLICAS|UNBLOCKED|non local key)\b/

const isRefusal = ({ name, message }: Error) => name === 'ReplyError' && !PASSING.test(message)

/** Sends items in order and in batches, and again after any trouble. So each must be safe to repeat. */
export class Outbox<Item> {
  readonly #connection: Connection
  readonly #send: Send<Item>
  readonly #isCrowded: () => boolean
  #parcels: Parcel<Item>[] = []
  #awaited = 0
  /** All the time so far in which items have waited and nothing came back. */
  #stuckMs = 0
  #hasMoved = false
  #flight: Flight | undefined
  #ticker: NodeJS.Timeout | undefined
  #delivering: Promise<void> | undefined
  #closed: Error | undefined

  /** @param isCrowded Whether more items are likely to come in a moment. */
  constructor(connection: Connection, send: Send<Item>, isCrowded = () => false) {
    this.#isCrowded = isCrowded
    this.#connection = connection
    this.#send = send
  }

  /** @param size About how many bytes it sends. */
  add(item: Item, terms: Terms, size = 0): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#closed) return reject(this.#closed)
      const { patience, isAside } = terms
      const givesUpAt = this.#stuckMs + patience
      this.#parcels.push({ item, patience, size, isAside, givesUpAt, resolve, reject })
      this.#ticker ??= setInterval(() => this.#tick(), TICK_MS).unref()
      if (!isAside && !this.#awaited++) this.#ticker.ref()
      this.#delivering ??= this.#deliver()
    })
  }

  /** Resolves once all that it holds now is delivered or given up. */
  flushed(): Promise<void> | undefined {
    return this.#delivering
  }

  close(reason: Error): void {
    this.#closed = reason
    for (const parcel of this.#parcels.splice(0)) this.#settle(parcel, reason)
  }

  #settle(parcel: Parcel<Item>, reply: unknown) {
    if (!parcel.isAside && !--this.#awaited) this.#ticker?.unref()
    if (reply instanceof Error) parcel.reject(reply)
    else parcel.resolve(reply)
  }

  async #deliver() {
    for (let failures = 0; ;) {
      const backOff = failures && Math.min(25 * 2 ** failures, 500) * (0.5 + Math.random())
      const delay =
        backOff || (this.#parcels.length < BATCH.items && this.#isCrowded() ? GATHER_MS : 0)
      await new Promise<void>((resolve) => (delay ? later(delay, resolve) : nextTurn(resolve)))
      if (!this.#parcels.length) break
      failures = (await this.#sendBatch()) ? 0 : failures + 1
    }
    clearInterval(this.#ticker)
    this.#ticker = this.#delivering = undefined
  }

  async #sendBatch() {
    const connection = this.#connection
    const flight: Flight = { silentMs: 0, limit: SILENCE_MS.opening }
    const batch: Parcel<Item>[] = []
    this.#flight = flight
    const replies = await connection
      .use((session) => {
        let size = 0
        for (const parcel of this.#parcels) {
          if (batch.length >= BATCH.items || size >= BATCH.size) break
          size += parcel.size
          batch.push(parcel)
        }
        flight.silentMs = -size / SLOWEST_UPLOAD
        flight.limit = SILENCE_MS.sending
        flight.bytesRead = connection.bytesRead
        return this.#send(
          session,
          batch.map(({ item }) => item),
        )
      })
      .catch((thrown: unknown) => {
        const error = toError(thrown)
        return isRefusal(error) ? batch.map(() => error) : connection.drop(error)
      })
    this.#flight = undefined
    if (!replies) return false
    this.#hasMoved = true
    connection.trouble = undefined
    // Those that were given up meanwhile are gone from the list.
    let settled = 0
    for (const [at, reply] of replies.entries()) {
      if (this.#parcels[settled] === batch[at]) this.#settle(this.#parcels[settled++]!, reply)
    }
    this.#parcels.splice(0, settled)
    return true
  }

  #tick() {
    const connection = this.#connection
    const flight = this.#flight
    if (flight?.bytesRead !== undefined && flight.bytesRead !== connection.bytesRead) {
      flight.bytesRead = connection.bytesRead
      flight.silentMs = Math.min(flight.silentMs, -TICK_MS)
    }
    if (flight) flight.silentMs += TICK_MS
    const hasMoved = this.#hasMoved || (flight && flight.silentMs <= 0)
    this.#hasMoved = false
    if (hasMoved) return
    this.#stuckMs += TICK_MS
    const isHopeless = ({ givesUpAt }: Parcel<Item>) => givesUpAt <= this.#stuckMs
    const hopeless = this.#parcels.filter(isHopeless)
    if (flight && flight.silentMs >= flight.limit) connection.drop(new Error('It is silent.'))
    if (!hopeless.length) return
    this.#parcels = this.#parcels.filter((parcel) => !isHopeless(parcel))
    const error = connection.trouble ?? connection.blame(new Error('It is silent.'))
    for (const parcel of hopeless) this.#settle(parcel, error)
  }
}
