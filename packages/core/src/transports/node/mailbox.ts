// The fast path from a Node thread to the main thread. To post a message takes longer than all the
// rest of a quick run. So a plain one is written to shared memory, where it is as safe from a long job
// or a death that follows, and one posted bell makes the main thread read all that has gathered.
import type { MessagePort } from 'node:worker_threads'
import { Ring, RING_WORDS } from './ring.js'

const WRITTEN = 0
const READ = 1
/** Set while a bell is on its way, or the main thread is reading. */
const RUNG = 2

/** The second half of the header is for `linger.ts` and `print.ts`. */
const HEADER_BYTES = 128

/**
 * Written and posted messages must arrive in one order. So each written one notes how many were
 * posted before it, and is not read until a bell, which travels behind those, brings that count.
 */
const BELL = 'mw:bell '

/** The thread's end. */
export class MailboxWriter {
  /** How many messages have gone, in either way. */
  sent = 0
  readonly #counts: Int32Array
  readonly #ring: Ring
  readonly #port: MessagePort
  #posted = 0
  #bell = BELL + 0
  #postedAtBell = 0

  constructor(memory: SharedArrayBuffer, port: MessagePort) {
    this.#counts = new Int32Array(memory, 0, 3)
    this.#ring = new Ring(memory, HEADER_BYTES)
    this.#port = port
  }

  post(message: unknown, transferables?: object[]): void {
    this.#port.postMessage(message, transferables as ArrayBuffer[])
    this.#posted++
    this.sent++
  }

  write(message: unknown): void {
    const counts = this.#counts
    const ring = this.#ring
    const start = ring.at
    const end = Atomics.load(counts, READ) + RING_WORDS
    if (!ring.write(this.#posted, end) || !ring.write(message, end)) {
      ring.at = start
      return this.post(message)
    }
    this.sent++
    Atomics.store(counts, WRITTEN, ring.at)
    const isRung = Atomics.exchange(counts, RUNG, 1)
    if (this.#postedAtBell !== this.#posted) this.#bell = BELL + (this.#postedAtBell = this.#posted)
    else if (isRung) return
    this.#port.postMessage(this.#bell)
  }
}

/** The main thread's end. */
export class MailboxReader {
  readonly memory = new SharedArrayBuffer(HEADER_BYTES + RING_WORDS * 4)
  readonly #counts = new Int32Array(this.memory, 0, 3)
  readonly #ring = new Ring(this.memory, HEADER_BYTES)
  readonly #deliver: (message: unknown) => void
  #posted = 0

  constructor(deliver: (message: unknown) => void) {
    this.#deliver = deliver
  }

  /** Takes whatever was posted. */
  receive(data: unknown): void {
    this.read()
    if (typeof data !== 'string' || !data.startsWith(BELL)) return this.#deliver(data)
    this.#posted = Number(data.slice(BELL.length))
    // What is written from here on rings again. What was written before is read now.
    Atomics.store(this.#counts, RUNG, 0)
    this.read()
  }

  /** Delivers what is written, up to the next posted message that is still on its way. */
  read(): void {
    const ring = this.#ring
    const written = Atomics.load(this.#counts, WRITTEN)
    while (ring.at !== written) {
      const start = ring.at
      if ((ring.read() as number) > this.#posted) return void (ring.at = start)
      const message = ring.read()
      Atomics.store(this.#counts, READ, ring.at)
      this.#deliver(message)
    }
  }

  /** For a thread that has exited, which it may have done between a write and its bell. */
  readAll(): void {
    this.#posted = Infinity
    this.read()
  }
}
