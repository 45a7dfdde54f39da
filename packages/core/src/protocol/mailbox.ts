// The fast path for the results of a burst on Node threads. A posted result wakes the main thread
// through the kernel, which takes longer than all the rest of a quick run. So a short result is
// written to shared memory as JSON, where it is safe from a long job or a death that follows, and the
// main thread collects what is there once a millisecond.
import { copySmall, NOT_SMALL } from '../values/small.js'
import type { Up } from './messages.js'

const WRITTEN = 0
const READ = 1
/** Set while the main thread is going to look again without being told. */
const EXPECTED = 2

const SLOTS = 2048
const SLOT_UNITS = 96
/** The second half of the header is for `linger.ts`. */
const HEADER_BYTES = 128
const BELL = 'mw:bell'

/** A slot holds the count of messages posted before it, the length of its text, and the text. */
const slotAt = (count: number) => (count & (SLOTS - 1)) * SLOT_UNITS

const survivesJson = (part: unknown) =>
  typeof part === 'number'
    ? Number.isFinite(part) && !Object.is(part, -0)
    : Array.isArray(part)
      ? Object.keys(part).length === part.length && !part.includes(undefined)
      : part !== undefined && typeof part !== 'bigint'

/** The thread's end. */
export class Outbox {
  readonly #counts: Int32Array
  readonly #slots: Uint16Array
  readonly #post: (message: unknown, transferables?: object[]) => void
  /** How many messages have been posted, wrapping round. */
  posted = 0

  constructor(
    memory: SharedArrayBuffer,
    post: (message: unknown, transferables?: object[]) => void,
  ) {
    this.#counts = new Int32Array(memory, 0, 3)
    this.#slots = new Uint16Array(memory, HEADER_BYTES)
    this.#post = post
  }

  post(message: unknown, transferables?: object[]): void {
    this.#post(message, transferables)
    this.posted = (this.posted + 1) & 0xffff
  }

  /** False if the result has to be posted after all. */
  write(result: unknown): boolean {
    const counts = this.#counts
    const written = counts[WRITTEN]!
    if (((written - Atomics.load(counts, READ)) | 0) >= SLOTS) return false
    const copy = result === undefined ? result : copySmall(result, survivesJson)
    if (copy === NOT_SMALL) return false
    const text = copy === undefined ? '' : JSON.stringify(copy)
    if (text.length > SLOT_UNITS - 2) return false

    const slots = this.#slots
    let at = slotAt(written)
    slots[at++] = this.posted
    slots[at++] = text.length
    for (let i = 0; i < text.length; i++) slots[at++] = text.charCodeAt(i)
    Atomics.store(counts, WRITTEN, written + 1)
    if (!Atomics.exchange(counts, EXPECTED, 1)) this.#post(BELL)
    return true
  }
}

/** The main thread's end. It passes on written and posted messages in the order of their sending. */
export class Inbox {
  readonly memory = new SharedArrayBuffer(HEADER_BYTES + SLOTS * SLOT_UNITS * 2)
  readonly #counts = new Int32Array(this.memory, 0, 3)
  readonly #slots = new Uint16Array(this.memory, HEADER_BYTES)
  readonly #message: (data: unknown) => void
  #posted = 0

  constructor(message: (data: unknown) => void) {
    this.#message = message
  }

  receive(data: unknown): void {
    if (data === BELL) return this.#look()
    // A user's own messages are not the Outbox's, and must not be counted.
    const type: unknown = Array.isArray(data) && data[0]
    if (typeof type === 'string' && type.startsWith('mw:')) this.deliver(this.#message, data)
  }

  /** Passes on a posted message, between what was written before it and after it. */
  deliver(handler: (data: unknown) => void, data?: unknown): void {
    this.read()
    this.#posted = (this.#posted + 1) & 0xffff
    handler(data)
    this.read()
  }

  /** Passes on what is written, up to the next message that is still on its way. */
  read(): boolean {
    const counts = this.#counts
    const slots = this.#slots
    const first = counts[READ]!
    const written = Atomics.load(counts, WRITTEN)
    for (
      let next = first;
      next !== written && slots[slotAt(next)] === this.#posted;
      next = (next + 1) | 0
    ) {
      const at = slotAt(next) + 2
      let text = ''
      for (let i = 0; i < slots[at - 1]!; i++) text += String.fromCharCode(slots[at + i]!)
      Atomics.store(counts, READ, next + 1)
      this.#message(['mw:completed', text ? JSON.parse(text) : undefined] satisfies Up)
    }
    return counts[READ] !== first
  }

  readonly #look = () => {
    if (this.read()) return void setTimeout(this.#look, 1)
    // A result written between the last read and this store rang no bell.
    Atomics.store(this.#counts, EXPECTED, 0)
    this.read()
  }
}
