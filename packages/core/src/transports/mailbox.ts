// The fast path where memory is shared. To post a message takes longer than all the rest of a quick run.
// So a tape is written to a ring, where it is as safe from a long job or a death that follows, and one
// posted bell makes the other side read all that has gathered.
import { packetOf, TAPE, type Packet } from '../protocol/packets.js'
import type { Tape } from '../values/tape.js'

/** A power of two. */
const RING_WORDS = 1 << 16
/** These follow the ring, each on a cache line of its own. The first two count words, and wrap round at 32 bits. */
const WRITTEN = RING_WORDS
const READ = RING_WORDS + 16
/** Set while no bell is needed: one is on its way, or the reader is looking by itself. */
const RUNG = RING_WORDS + 32
const BYTES = (RING_WORDS + 48) * 4

/** In place of a record: the next is at the start of the ring. */
const WRAP = -1

/**
 * Written and posted messages must arrive in one order. So each written one notes how many were
 * posted before it, and is not read until a bell, which travels behind those, brings that count.
 */
const BELL = 'mw:bell '
/** Posted once, with the ring. */
const OPEN = 'mw:mailbox'

/** To post is quicker for more characters than this, if they must be copied one by one. */
const MAX_CHARS = 2048

/** A platform's own way to copy a string that has one byte for each character. */
export interface QuickText {
  fits(text: string): boolean
  on(memory: SharedArrayBuffer): {
    write(text: string, at: number): void
    read(at: number, length: number): string
  }
}

/** The memory of one mailbox. A string in it is its length, negated if it is quick, and then its characters. */
class Ring {
  readonly words: Int32Array
  readonly chars: Uint16Array
  readonly quick: ReturnType<QuickText['on']> | undefined
  /** How many words this side has passed. */
  passed = 0

  constructor(memory: SharedArrayBuffer, quickText: QuickText | undefined) {
    this.words = new Int32Array(memory)
    this.chars = new Uint16Array(memory)
    this.quick = quickText?.on(memory)
  }
}

const wordsFor = (length: number) => 1 + (length < 0 ? (3 - length) >> 2 : (length + 1) >> 1)

/** The end that sends. A record is the count of posts, of words and of extras, and then a tape. */
export class MailboxWriter {
  readonly #post: (message: unknown, transferables?: object[]) => void
  readonly #quickText: QuickText | undefined
  #ring: Ring | undefined
  #posted = 0
  #postedAtBell = 0

  constructor(post: (message: unknown, transferables?: object[]) => void, quickText?: QuickText) {
    this.#post = post
    this.#quickText = quickText
  }

  readonly post = (message: unknown, transferables?: object[]): void => {
    this.#post(message, transferables)
    this.#posted++
  }

  readonly write = (tape: Tape): void => {
    if (!this.#tryToWrite(tape)) return this.post(packetOf(TAPE, tape))
    const isRung = Atomics.exchange(this.#ring!.words, RUNG, 1)
    if (!isRung || this.#postedAtBell !== this.#posted) {
      this.#post(BELL + (this.#postedAtBell = this.#posted))
    }
  }

  #lengthOf(text: string) {
    return this.#quickText?.fits(text) ? -text.length : text.length
  }

  #tryToWrite({ words, text, extras }: Tape) {
    const textLength = this.#lengthOf(text)
    let size = 3 + words.length + wordsFor(textLength)
    let chars = Math.max(textLength, 0)
    for (const extra of extras) {
      if (typeof extra !== 'string') return false
      const length = this.#lengthOf(extra)
      size += wordsFor(length)
      chars += Math.max(length, 0)
    }
    if (chars > MAX_CHARS) return false

    const ring = (this.#ring ??= this.#open())
    let at = ring.passed & (RING_WORDS - 1)
    const skipped = at + size > RING_WORDS ? RING_WORDS - at : 0
    const end = (ring.passed + skipped + size) | 0
    if (((end - Atomics.load(ring.words, READ)) | 0) > RING_WORDS) return false
    if (skipped) {
      ring.words[at] = WRAP
      at = 0
    }
    ring.words[at++] = this.#posted & 0x7fffffff
    ring.words[at++] = words.length
    ring.words[at++] = extras.length
    ring.words.set(words, at)
    at = this.#writeString(text, textLength, at + words.length)
    for (const extra of extras as string[]) at = this.#writeString(extra, this.#lengthOf(extra), at)
    Atomics.store(ring.words, WRITTEN, (ring.passed = end))
    return true
  }

  #open() {
    const memory = new SharedArrayBuffer(BYTES)
    this.#post([OPEN, memory])
    return new Ring(memory, this.#quickText)
  }

  #writeString(text: string, length: number, at: number) {
    const { words, chars, quick } = this.#ring!
    words[at] = length
    if (length < 0) quick!.write(text, at * 4 + 4)
    for (let i = 0; i < length; i++) chars[at * 2 + 2 + i] = text.charCodeAt(i)
    return at + wordsFor(length)
  }
}

/** The end that receives. */
export class MailboxReader {
  readonly #deliver: (message: unknown) => void
  readonly #quickText: QuickText | undefined
  #ring: Ring | undefined
  #posted = 0

  constructor(deliver: (message: unknown) => void, quickText?: QuickText) {
    this.#deliver = deliver
    this.#quickText = quickText
  }

  /** Takes whatever was posted. */
  readonly receive = (data: unknown): void => {
    if (typeof data === 'string' && data.startsWith(BELL)) {
      this.#posted = Number(data.slice(BELL.length)) & 0x7fffffff
      return void this.read(true)
    }
    this.read()
    if (!Array.isArray(data) || data[0] !== OPEN) this.#deliver(data)
    else this.#ring = new Ring(data[1] as SharedArrayBuffer, this.#quickText)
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
    let size = 0
    while (ring.passed !== written) {
      const start = ring.passed & (RING_WORDS - 1)
      let at = RING_WORDS
      if (words[start] !== WRAP) {
        if (words[start] !== this.#posted) break
        const length = words[start + 1]!
        places.push(start + 3, (at = start + 3 + length))
        size += length
        for (let n = 0; n <= words[start + 2]!; n++) {
          if (n) extras.push(this.#readString(at))
          else text += this.#readString(at)
          at += wordsFor(words[at]!)
        }
      }
      ring.passed = (ring.passed + at - start) | 0
    }
    const joined = new Int32Array(size)
    for (let n = 0, to = 0; n < places.length; n += 2) {
      const end = places[n + 1]!
      for (let at = places[n]!; at < end;) joined[to++] = words[at++]!
    }
    Atomics.store(words, READ, ring.passed)
    if (size) this.#deliver([TAPE, joined, text, extras] satisfies Packet)
    return size > 0
  }

  #readString(at: number) {
    const { words, chars, quick } = this.#ring!
    const length = words[at]!
    if (length <= 0) return length ? quick!.read(at * 4 + 4, -length) : ''
    const units = chars.subarray(at * 2 + 2, at * 2 + 2 + length)
    return String.fromCharCode.apply(null, units as unknown as number[])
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
