import type { Progress } from '../seams/job.js'
import { nextTicket, type Command } from './messages.js'

/** The longest status text, in UTF-16 units. */
export const MAX_TEXT = 1000

const NEXT_TICKET = 0
const COMMAND = 1
const COMMAND_SERIAL = 2
const TEXT_SERIAL = 3

// Texts go round a ring. With one slot, a job that writes without rest would spoil every read.
const TEXT_SLOTS = 8
const SLOT_LENGTH = MAX_TEXT + 1
const slotAt = (serial: number) => (serial & (TEXT_SLOTS - 1)) * SLOT_LENGTH

// Each side writes to cache lines of its own.
const NUMBERS_AT = 64
const TEXTS_AT = 128

/** The memory that the pool shares with one thread: claims and commands down, status up. */
export class SharedMemory {
  readonly #words: Int32Array
  readonly #numbers: Float64Array
  readonly #texts: Uint16Array
  #reads = 0

  constructor(
    readonly buffer: ArrayBufferLike = new SharedArrayBuffer(
      TEXTS_AT + TEXT_SLOTS * SLOT_LENGTH * 2,
    ),
  ) {
    this.#words = new Int32Array(buffer, 0, 4)
    this.#numbers = new Float64Array(buffer, NUMBERS_AT, 3)
    this.#texts = new Uint16Array(buffer, TEXTS_AT)
  }

  /** The thread takes a run. False if the pool took it back first. */
  claim(ticket: number): boolean {
    return Atomics.compareExchange(this.#words, NEXT_TICKET, ticket, nextTicket(ticket)) === ticket
  }

  /** The pool takes back every run before `ticket` that is unclaimed, and learns the first. */
  skipTo(ticket: number): number {
    return Atomics.exchange(this.#words, NEXT_TICKET, ticket)
  }

  /** A command names its run, so one that comes late cannot touch the next run. */
  writeCommand(ticket: number, command: Command, serial: number): void {
    Atomics.store(this.#words, COMMAND, { go: 0, pause: -ticket, cancel: ticket }[command])
    Atomics.store(this.#words, COMMAND_SERIAL, serial)
    Atomics.notify(this.#words, COMMAND_SERIAL)
  }

  /**
   * A plain read, which costs next to nothing. An optimiser may hoist such a read out of a loop, so
   * every 32nd is atomic: that bounds the delay, and as a barrier in the loop it bars the hoisting.
   */
  hasCommandAfter(serial: number): boolean {
    this.#reads = (this.#reads + 1) & 31
    return (this.#reads ? this.#words[COMMAND_SERIAL] : this.commandSerial) !== serial
  }

  get commandSerial(): number {
    return Atomics.load(this.#words, COMMAND_SERIAL)
  }

  readCommand(ticket: number): Command {
    const word = Atomics.load(this.#words, COMMAND)
    return word === ticket ? 'cancel' : word === -ticket ? 'pause' : 'go'
  }

  waitForCommand(afterSerial: number): void {
    Atomics.wait(this.#words, COMMAND_SERIAL, afterSerial)
  }

  /** A `total` of -1 means unknown. */
  writeNumbers(percent: number, done: number, total: number): void {
    const numbers = this.#numbers
    numbers[0] = percent
    numbers[1] = done
    numbers[2] = total
  }

  writeText(text: string): void {
    const serial = this.#words[TEXT_SERIAL]! + 1
    const texts = this.#texts
    let at = slotAt(serial)
    texts[at] = text.length
    for (let i = 0; i < text.length; i++) texts[++at] = text.charCodeAt(i)
    Atomics.store(this.#words, TEXT_SERIAL, serial)
  }

  /** Gives `lastText` again if the writer came round the ring during the read. */
  readProgress(lastText: string): Progress {
    const serial = Atomics.load(this.#words, TEXT_SERIAL)
    const at = slotAt(serial)
    const units = this.#texts.slice(at + 1, at + 1 + Math.min(this.#texts[at]!, MAX_TEXT))
    const whole = ((Atomics.load(this.#words, TEXT_SERIAL) - serial) | 0) < TEXT_SLOTS - 1
    const [percent = 0, done = 0, total = -1] = this.#numbers
    const text = whole ? String.fromCharCode(...units) : lastText
    return { percent, done, total: total < 0 ? null : total, text }
  }
}
