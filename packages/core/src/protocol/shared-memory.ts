import { MAX_BATCH, type Command, type RunId } from './messages.js'
import { BOARD_BYTES, StatusBoard } from './status-board.js'

/** Each run that a thread holds has a slot: the same one on both sides, and in shared memory. */
export const slotOf = (id: RunId) => id % MAX_BATCH

/** A run's id as shared memory holds it: in 32 bits, never 0, and with the same slot. */
export const keyOf = (id: RunId) => (id % 0x20000000) + 0x20000000

/**
 * The memory that the pool shares with one thread. Through it the pool can take back a run that has
 * not started, command one that has, and read its status, all while the thread is busy.
 */
export class SharedMemory {
  readonly board: StatusBoard
  /** A slot holds its run's key until one side claims the run. */
  readonly #offers: Int32Array
  readonly #commands: Int32Array
  /** Twice the chunks that were taken and that the thread has not counted, plus 1 if it awaits more. */
  readonly #credits: Int32Array
  #reads = 0

  constructor(
    readonly buffer: ArrayBufferLike = new SharedArrayBuffer(MAX_BATCH * 12 + BOARD_BYTES),
  ) {
    this.#offers = new Int32Array(buffer, 0, MAX_BATCH)
    this.#commands = new Int32Array(buffer, MAX_BATCH * 4, MAX_BATCH)
    this.#credits = new Int32Array(buffer, MAX_BATCH * 8, MAX_BATCH)
    this.board = new StatusBoard(buffer, MAX_BATCH * 12)
  }

  /** The pool readies a slot. Plain writes do, since the run's message is posted after them. */
  offer(id: RunId, command: Command): void {
    this.#commands[slotOf(id)] = command
    this.#credits[slotOf(id)] = 0
    this.#offers[slotOf(id)] = keyOf(id)
  }

  /** The thread claims a run to start it, and the pool to take it back. Only the first gets true. */
  claim(id: RunId): boolean {
    const key = keyOf(id)
    return Atomics.compareExchange(this.#offers, slotOf(id), key, 0) === key
  }

  writeCommand(id: RunId, command: Command): void {
    Atomics.store(this.#commands, slotOf(id), command)
    Atomics.notify(this.#commands, slotOf(id))
  }

  /**
   * A plain read, which costs next to nothing. An optimiser may hoist such a read out of a loop, so
   * every 32nd is atomic: that bounds the delay, and as a barrier in the loop it bars the hoisting.
   */
  readCommand(slot: number): Command {
    this.#reads = (this.#reads + 1) & 31
    return this.#reads ? this.#commands[slot]! : Atomics.load(this.#commands, slot)
  }

  /**
   * The pool says that chunks were taken. True if the thread has to be woken by a message. It gets no
   * other, since a synchronous job would let millions of them pile up.
   */
  grant(id: RunId, chunks: number): boolean {
    const slot = slotOf(id)
    Atomics.add(this.#credits, slot, chunks * 2)
    Atomics.notify(this.#credits, slot)
    return Atomics.and(this.#credits, slot, ~1) % 2 === 1
  }

  /** The thread counts what was granted. It may first ask to be woken, or block for a moment. */
  collect(slot: number, wait: 'async' | 'sync'): number {
    const credits = this.#credits
    if (wait === 'async') Atomics.or(credits, slot, 1)
    // Only for a moment, so that a cancel is seen.
    else Atomics.wait(credits, slot, Atomics.load(credits, slot) & 1, 10)
    return Atomics.and(credits, slot, 1) >> 1
  }

  /** Blocks the thread for as long as `command` is the newest. */
  waitOut(slot: number, command: Command): void {
    Atomics.wait(this.#commands, slot, command)
  }
}
