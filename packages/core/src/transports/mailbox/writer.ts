import { postTape, TAPE } from '../../protocol/packets.js'
import { END, type Tape } from '../../values/tape.js'
import { BELL, BY_BELL, BY_NOTIFY, BYTES, even, HEAD, LONG, NO_NEED, OPEN, READ } from './ring.js'
import { RING_WORDS, ringOf, roomFor, SHORT, WAKE, wordsFor, WRAP, WRITTEN } from './ring.js'
import type { Ring, WriteText } from './ring.js'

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

  /** Posts the tape if it does not fit. */
  readonly write = (tape: Tape): void => {
    if (!this.#tryToWrite(tape)) return postTape(this.post, TAPE, tape)
    const { words } = this.#ring!
    const wake = Atomics.exchange(words, WAKE, NO_NEED)
    if (wake === BY_NOTIFY) Atomics.notify(words, WAKE)
    if (wake === BY_BELL || this.#postedAtBell !== this.#posted) {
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
    Atomics.store(
      ring.words,
      WRITTEN,
      (ring.passed = (ring.passed + skipped + even(at) - start) | 0),
    )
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
