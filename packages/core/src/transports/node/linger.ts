// The fast path for one run after another on Node threads. Most of a round trip is to wake a thread
// and to post. So a side that has just sent keeps its event loop turning for a moment, and meanwhile
// the other side may leave it short texts in shared memory.
import { TEXT, type Packet } from '../../protocol/packets.js'
import { process } from './own-process.js'

/** About half a millisecond. It is a count, since a test may have stopped the clock. */
const TURNS = 400
/** An answer may be the start of a quick run, whose end is close behind. */
const TURNS_AFTER = 16
/** Each wait in vain doubles how many are skipped, up to this, so that a slow caller costs next to no CPU. */
const MAX_SKIPS = 63

const SLOT_BYTES = 8192
/** There is a slot for each direction. */
export const LINGER_BYTES = 2 * SLOT_BYTES

// A slot begins with three words. END is how many bytes of text follow, or SHUT unless its reader lingers.
// POSTS is how many posts the reader has had, and SENT how many the writer has made. The writer uses the
// slot only if the reader has had all, so the order is kept. Each packet is a line: its number, then its text.
const END = 0
const POSTS = 1
const SENT = 2
const SHUT = -1
const slotOf = (memory: SharedArrayBuffer, index: number) => ({
  words: new Int32Array(memory, index * SLOT_BYTES, 3),
  text: Buffer.from(memory, index * SLOT_BYTES + 12, SLOT_BYTES - 12),
})
const COUNTS = 2 ** 30
const countOn = (count: number) => (count % COUNTS) + 1

const { setImmediate } = process.getBuiltinModule('node:timers')

/** One side's end. Each post after the handshake has to pass through it, both ways. */
export class Linger {
  readonly #own: ReturnType<typeof slotOf>
  readonly #other: ReturnType<typeof slotOf>
  readonly #deliver: (packet: Packet) => void
  #postsSent = 1
  #postsRead = 1
  #bytesRead = 0
  #turnsLeft = 0
  #isAnswered = false
  #skips = 1
  #penalty = 0

  constructor(memory: SharedArrayBuffer, side: 0 | 1, deliver: (packet: Packet) => void) {
    this.#own = slotOf(memory, side)
    this.#other = slotOf(memory, 1 - side)
    this.#deliver = deliver
    Atomics.store(this.#other.words, SENT, this.#postsSent)
  }

  /** Leaves a message in the other side's slot. If that gives false, post it and call `posted`. */
  leave(message: unknown): boolean {
    const { words, text } = this.#other
    const [tag, number, chars] = message as [unknown, number, string]
    const end = Atomics.load(words, END)
    if (tag !== TEXT || end === SHUT || Atomics.load(words, POSTS) !== this.#postsSent) return false
    const line = `${number}${chars}\n`
    const newEnd = end + 2 * line.length
    if (newEnd > text.length) return false
    text.write(line, end, 'utf16le')
    return Atomics.compareExchange(words, END, end, newEnd) === end
  }

  posted(): void {
    this.#postsSent = countOn(this.#postsSent)
    Atomics.store(this.#other.words, SENT, this.#postsSent)
  }

  /** The most posts that can be waiting now. The writer counts each just after it. */
  get mostUnread(): number {
    return (Atomics.load(this.#own.words, SENT) + 1 - this.#postsRead + COUNTS) % COUNTS
  }

  /** Begins to wait for an answer. */
  begin(): void {
    if (!this.#turnsLeft) {
      if (this.#skips) return void this.#skips--
      setImmediate(this.#turn)
    }
    this.#turnsLeft = TURNS
    this.#isAnswered = false
    this.#open()
  }

  /** Opens the slot, or empties it if all that is there has been read. */
  #open() {
    const { words } = this.#own
    Atomics.store(words, POSTS, this.#postsRead)
    const expected = Atomics.load(words, END) === SHUT ? SHUT : this.#bytesRead
    if (Atomics.compareExchange(words, END, expected, 0) === expected) this.#bytesRead = 0
  }

  /** Call it for each post, readable or not, before that is passed on. */
  heardPost(): void {
    // First, since what is in the slot may begin a new wait.
    this.#postsRead = countOn(this.#postsRead)
    this.#answered()
    this.shut()
  }

  /** Takes no more in the slot, and delivers what is there. */
  shut(): void {
    this.#readTo(Atomics.exchange(this.#own.words, END, SHUT))
  }

  #readTo(end: number) {
    if (end <= this.#bytesRead) return
    const lines = this.#own.text.toString('utf16le', this.#bytesRead, end - 2)
    this.#bytesRead = end
    this.#answered()
    for (const line of lines.split('\n')) {
      this.#deliver([TEXT, parseInt(line), line.slice(line.indexOf(','))])
    }
  }

  #answered() {
    if (!this.#turnsLeft) return
    this.#penalty = 0
    this.#isAnswered = true
    this.#turnsLeft = Math.min(this.#turnsLeft, TURNS_AFTER)
  }

  readonly #turn = () => {
    try {
      if (this.#turnsLeft === 1) this.shut()
      else this.#readTo(Atomics.load(this.#own.words, END))
    } finally {
      this.#countTurn()
    }
  }

  #countTurn() {
    this.#turnsLeft--
    if (this.#turnsLeft) setImmediate(this.#turn)
    else if (!this.#isAnswered) {
      this.#penalty = Math.min(this.#penalty * 2 + 1, MAX_SKIPS)
      this.#skips = this.#penalty
    }
  }
}
