// The fast path for one run after another on Node threads. Most of a round trip is to wake a thread
// and to post. So a side that has just sent keeps its event loop turning for a moment, and meanwhile
// the other side may leave it one short text in shared memory.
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

// A slot begins with three words. The first is its state: SHUT, FULL, or while its reader lingers,
// how many posts that has read. The writer uses it only if those are all, so the order is kept.
const SHUT = 0
const FULL = -1
const slotOf = (memory: SharedArrayBuffer, index: number) => ({
  words: new Int32Array(memory, index * SLOT_BYTES, 3),
  text: Buffer.from(memory, index * SLOT_BYTES + 12, SLOT_BYTES - 12),
})
const countOn = (count: number) => (count % 2 ** 30) + 1

const { setImmediate } = process.getBuiltinModule('node:timers')

/** One side's end. Each post after the handshake has to pass through it, both ways. */
export class Linger {
  readonly #own: ReturnType<typeof slotOf>
  readonly #other: ReturnType<typeof slotOf>
  readonly #deliver: (packet: Packet) => void
  #postsSent = 1
  #postsRead = 1
  #turnsLeft = 0
  #isAnswered = false
  #skips = 1
  #penalty = 0

  constructor(memory: SharedArrayBuffer, side: 0 | 1, deliver: (packet: Packet) => void) {
    this.#own = slotOf(memory, side)
    this.#other = slotOf(memory, 1 - side)
    this.#deliver = deliver
  }

  /** Leaves a message in the other side's slot. If that gives false, post it and call `posted`. */
  leave(message: unknown): boolean {
    const { words, text } = this.#other
    const [tag, number, chars] = message as [unknown, number, string]
    const fits = tag === TEXT && 2 * chars.length <= text.length && number < 2 ** 31
    if (!fits || Atomics.load(words, 0) !== this.#postsSent) return false
    words[1] = number
    words[2] = text.write(chars, 'utf16le')
    return Atomics.compareExchange(words, 0, this.#postsSent, FULL) === this.#postsSent
  }

  posted(): void {
    this.#postsSent = countOn(this.#postsSent)
  }

  /** Begins to wait for an answer. */
  begin(): void {
    if (!this.#turnsLeft) {
      if (this.#skips) return void this.#skips--
      setImmediate(this.#turn)
    }
    this.#turnsLeft = TURNS
    this.#isAnswered = false
    Atomics.compareExchange(this.#own.words, 0, SHUT, this.#postsRead)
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
    const { words, text } = this.#own
    if (Atomics.exchange(words, 0, SHUT) !== FULL) return
    this.#answered()
    this.#deliver([TEXT, words[1]!, text.toString('utf16le', 0, words[2])])
  }

  #answered() {
    if (!this.#turnsLeft) return
    this.#penalty = 0
    this.#isAnswered = true
    this.#turnsLeft = Math.min(this.#turnsLeft, TURNS_AFTER)
  }

  readonly #turn = () => {
    try {
      if (this.#turnsLeft === 1 || Atomics.load(this.#own.words, 0) === FULL) this.shut()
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
