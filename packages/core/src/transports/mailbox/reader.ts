import { TAPE, type Packet } from '../../protocol/packets.js'
import { BELL, BY_BELL, even, HEAD, LONG, OPEN, READ, RING_WORDS, ringOf } from './ring.js'
import { WAKE, wordsFor, WRAP, WRITTEN, type ReadText, type Ring } from './ring.js'

/** The end that receives. */
export class MailboxReader {
  readonly #deliver: (message: unknown) => void
  readonly #readText: ReadText
  #ring: Ring | undefined
  #posted = 0

  constructor(deliver: (message: unknown) => void, readText: ReadText) {
    this.#deliver = deliver
    this.#readText = readText
  }

  /** Undefined until the writer has opened the mailbox. */
  get words(): Int32Array | undefined {
    return this.#ring?.words
  }

  /** Takes whatever was posted. */
  readonly receive = (data: unknown): void => {
    if (typeof data === 'string' && data.startsWith(BELL)) {
      this.#posted = Number(data.slice(BELL.length))
      return void this.read(BY_BELL)
    }
    this.read()
    if (!Array.isArray(data) || data[0] !== OPEN) this.#deliver(data)
    else this.#ring = ringOf(data[1] as SharedArrayBuffer)
  }

  /**
   * Delivers what is written, as one packet, up to the next posted message that is still on its way.
   * False if there was nothing.
   *
   * @param wake How to be told of what is written from here on. By default that stays as it is.
   */
  read(wake?: number): boolean {
    const ring = this.#ring
    if (!ring) return false
    const { words } = ring
    if (wake !== undefined) Atomics.store(words, WAKE, wake)
    const written = Atomics.load(words, WRITTEN)
    if (written === ring.passed) return false

    const places: number[] = []
    const extras: string[] = []
    let text = ''
    /** The end of `text`. To make a string of each record's few characters would take longer. */
    let units: number[] = []
    let size = 0
    while (ring.passed !== written) {
      const start = ring.passed & (RING_WORDS - 1)
      let at = RING_WORDS
      if (words[start] !== WRAP) {
        // The counts wrap round at 31 bits.
        if ((words[start]! - this.#posted) << 1 > 0) break
        const length = words[start + 1]!
        places.push(start + HEAD, (at = start + HEAD + length))
        size += length
        if (words[at]! >= 0 && units.length < LONG) this.#readUnits(at, units)
        else {
          text += String.fromCharCode(...units) + this.#readString(at)
          units = []
        }
        at += wordsFor(words[at]!)
        for (let n = words[start + 2]!; n--; at += wordsFor(words[at]!))
          extras.push(this.#readString(at))
      }
      ring.passed = (ring.passed + even(at) - start) | 0
    }
    text += String.fromCharCode(...units)
    const joined = new Int32Array(size)
    for (let n = 0, to = 0; n < places.length; n += 2) {
      let at = places[n]!
      const end = places[n + 1]!
      // To make a view takes longer than to copy a few words.
      if (end - at < 32) while (at < end) joined[to++] = words[at++]!
      else {
        joined.set(words.subarray(at, end), to)
        to += end - at
      }
    }
    Atomics.store(words, READ, ring.passed)
    if (size) this.#deliver([TAPE, joined, text, extras] satisfies Packet)
    return size > 0
  }

  #readUnits(at: number, units: number[]) {
    const { words, chars } = this.#ring!
    for (let i = 0; i < words[at]!; i++) units.push(chars[at * 2 + 2 + i]!)
    return units
  }

  #readString(at: number) {
    const { words, bytesAt } = this.#ring!
    const length = words[at]!
    return length < 0
      ? this.#readText(bytesAt(at, -length))
      : String.fromCharCode(...this.#readUnits(at, []))
  }

  /** For a thread that has exited, which it may have done between a write and its bell. */
  readAll(): void {
    const ring = this.#ring
    this.read()
    if (!ring || ring.passed === Atomics.load(ring.words, WRITTEN)) return
    this.#posted = ring.words[ring.passed & (RING_WORDS - 1)]!
    this.read()
  }
}
