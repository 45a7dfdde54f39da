// The fast path where memory is shared. To post a message takes longer than all the rest of a quick run.
// So a tape is written to a ring, where it is as safe from a long job or a death that follows, and one
// posted bell makes the other side read all that has gathered.
import { postTape, TAPE, type Packet } from '../protocol/packets.js'
import { END, type Tape } from '../values/tape.js'

/** A power of two. */
const RING_WORDS = 1 << 16
/** These follow the ring, each on a cache line of its own. The first two count words, and wrap round at 32 bits. */
const WRITTEN = RING_WORDS
const READ = RING_WORDS + 16
/** Set while no bell is needed: one is on its way, or the reader is looking by itself. */
const RUNG = RING_WORDS + 32
const BYTES = (RING_WORDS + 48) * 4

/** The words of a record ahead of its tape. */
const HEAD = 4
/** Shared memory is copied byte by byte unless both places are a multiple of 8 bytes. */
const even = (words: number) => words + (words & 1)

/** In place of a record: the next is at the start of the ring. */
const WRAP = -1

/**
 * Written and posted messages must arrive in one order. So each written one notes how many were
 * posted before it, and is not read until a bell, which travels behind those, brings that count.
 */
const BELL = 'mw:bell '
/** Posted once, with the ring. */
const OPEN = 'mw:mailbox'

/** A string of more than the first many characters is tried as bytes. Past the second, it is that or a post. */
const SHORT = 100
const LONG = 2048

/** A platform's quick way to copy a string at one byte for each character. Gives false for one that has others. */
export type WriteText = (text: string, to: Uint8Array) => boolean
export type ReadText = (from: Uint8Array) => string

/** The memory of one mailbox. A string in it is its length, negated if it is in bytes, and then its characters. */
const ringOf = (memory: SharedArrayBuffer) => ({
  words: new Int32Array(memory),
  chars: new Uint16Array(memory),
  bytesAt: (at: number, length: number) => new Uint8Array(memory, at * 4 + 4, length),
  /** How many words this side has passed. */
  passed: 0,
})
type Ring = ReturnType<typeof ringOf>

const wordsFor = (length: number) => 1 + (length < 0 ? (3 - length) >> 2 : (length + 1) >> 1)
const roomFor = ({ length }: string) => wordsFor(length > LONG ? -length : length)

/** The end that sends. A record is the count of posts, of words and of extras, and then a tape. */
export class MailboxWriter {
  readonly #post: (message: unknown, transferables?: object[]) => void
  readonly #writeText: WriteText
  #ring: Ring | undefined
  #posted = 0
  #postedAtBell = 0

  constructor(post: (message: unknown, transferables?: object[]) => void, writeText: WriteText) {
    this.#post = post
    this.#writeText = writeText
  }

  readonly post = (message: unknown, transferables?: object[]): void => {
    this.#post(message, transferables)
    this.#posted++
  }

  readonly write = (tape: Tape): void => {
    if (!this.#tryToWrite(tape)) return postTape(this.post, TAPE, tape)
    const isRung = Atomics.exchange(this.#ring!.words, RUNG, 1)
    if (!isRung || this.#postedAtBell !== this.#posted) {
      this.#post(BELL + (this.#postedAtBell = this.#posted))
    }
  }

  #tryToWrite({ words, text, extras }: Tape) {
    const length = even(words.length)
    let size = HEAD + length + roomFor(text) + 1
    for (const extra of extras) size += typeof extra === 'string' ? roomFor(extra) : Infinity
    if (size > RING_WORDS) return false

    const ring = (this.#ring ??= this.#open())
    const last = ring.passed & (RING_WORDS - 1)
    const skipped = last + size > RING_WORDS ? RING_WORDS - last : 0
    const used = (ring.passed - Atomics.load(ring.words, READ)) | 0
    if (used + skipped + size > RING_WORDS) return false
    if (skipped) ring.words[last] = WRAP
    const start = skipped ? 0 : last
    let at = this.#writeString(text, start + HEAD + length)
    for (const extra of extras) at &&= this.#writeString(extra as string, at)
    if (!at) return false
    ring.words[start] = this.#posted & 0x7fffffff
    ring.words[start + 1] = length
    ring.words[start + 2] = extras.length
    // Between two values it ends nothing, and serves as padding.
    ring.words[start + HEAD + length - 1] = END
    ring.words.set(words, start + HEAD)
    Atomics.store(ring.words, WRITTEN, (ring.passed = (ring.passed + skipped + even(at) - start) | 0))
    return true
  }

  #open() {
    const memory = new SharedArrayBuffer(BYTES)
    this.#post([OPEN, memory])
    return ringOf(memory)
  }

  /** Gives the place after it, or 0 if it is better posted. */
  #writeString(text: string, at: number) {
    const { words, chars, bytesAt } = this.#ring!
    let { length } = text
    if (length > SHORT && this.#writeText(text, bytesAt(at, length))) length = -length
    if (length > LONG) return 0
    words[at] = length
    for (let i = 0; i < length; i++) chars[at * 2 + 2 + i] = text.charCodeAt(i)
    return at + wordsFor(length)
  }
}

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

  /** Takes whatever was posted. */
  readonly receive = (data: unknown): void => {
    if (typeof data === 'string' && data.startsWith(BELL)) {
      this.#posted = Number(data.slice(BELL.length)) & 0x7fffffff
      return void this.read(true)
    }
    this.read()
    if (!Array.isArray(data) || data[0] !== OPEN) this.#deliver(data)
    else this.#ring = ringOf(data[1] as SharedArrayBuffer)
  }

  /**
   * Delivers what is written, as one packet, up to the next posted message that is still on its way.
   * False if there was nothing.
   *
   * @param wantsBell Whether what is written from here on rings. By default that stays as it is.
   */
  read(wantsBell?: boolean): boolean {
    const ring = this.#ring
    if (!ring) return false
    const { words } = ring
    if (wantsBell !== undefined) Atomics.store(words, RUNG, wantsBell ? 0 : 1)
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
        if (words[start] !== this.#posted) break
        const length = words[start + 1]!
        places.push(start + HEAD, (at = start + HEAD + length))
        size += length
        if (words[at]! >= 0 && units.length < LONG) this.#readUnits(at, units)
        else {
          text += String.fromCharCode(...units) + this.#readString(at)
          units = []
        }
        at += wordsFor(words[at]!)
        for (let n = words[start + 2]!; n--; at += wordsFor(words[at]!)) extras.push(this.#readString(at))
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
    return length < 0 ? this.#readText(bytesAt(at, -length)) : String.fromCharCode(...this.#readUnits(at, []))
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
