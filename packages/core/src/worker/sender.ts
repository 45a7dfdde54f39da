import type { Up } from '../protocol/messages.js'
import { Outbox } from '../protocol/outbox.js'
import { JOINED, SLICE } from '../protocol/packets.js'
import { UNSENT, unsentWord, writeChars } from '../protocol/shared-memory.js'
import type { Memory } from '../protocol/shared-memory.js'
import type { Port } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import { checkedCopy, sendValue } from '../values/send-value.js'
import { SLICE_SIZE, slicesOf } from '../values/slices.js'
import type { Survey } from '../values/survey.js'

/** More messages than `from` within `FLOOD_MS` are a flood. Of those, `together` share a packet. */
const FLOOD = { from: 32, together: 128 }
const FLOOD_MS = 8

/** A smaller value takes no more than a frame or so to read, and is not worth cutting. */
const MIN_SLICES = 16

/** The most heap that slicing needs, as a multiple of a value's size. */
const SLICING_HEAP = 8

/** A thread's outbox. It gathers a flood of small messages, and cuts a large value into slices. */
export class Sender extends Outbox<Up> {
  readonly #port: Port
  readonly #memory: Memory | undefined
  #recent = 0
  #recentFrom = 0
  #isFlushDue = false
  /** How many of the waiting messages shared memory has a copy of, and their length. */
  #copied = 0
  #copiedLength = 0

  constructor(port: Port, memory: Memory | undefined) {
    super((packet, moved) => port.send(packet, moved))
    this.#port = port
    this.#memory = memory
  }

  flushUnlessFlooded(): void {
    if (this.isEmpty) return
    const time = now()
    const elapsed = time - this.#recentFrom
    if (elapsed > FLOOD_MS) {
      const goesOn = this.#recent > FLOOD.from && elapsed < 2 * FLOOD_MS
      this.#recent = goesOn ? FLOOD.from : 0
      this.#recentFrom = time
      return this.flush()
    }
    this.#recent++
    const mayWait = this.#recent > FLOOD.from && this.#recent % FLOOD.together > 0
    if (!mayWait) return this.flush()
    this.#copyToMemory()
    if (this.#isFlushDue) return
    this.#isFlushDue = true
    nextTurn(() => {
      this.#isFlushDue = false
      this.flush()
    })
  }

  /** For a job that goes on after a flood without a turn of the event loop. */
  flushIfLate(): void {
    if (!this.isEmpty && now() - this.#recentFrom > FLOOD_MS) this.flush()
  }

  override flush(): void {
    super.flush()
    if (!this.#copied) return
    // The copy is about to be written over, or its packet's number to come round again.
    Atomics.store(this.#memory!.words, UNSENT, 0)
    this.#copied = 0
    this.#copiedLength = 0
  }

  /** Lets the caller read what waits, should this thread fall silent or die. */
  #copyToMemory() {
    const memory = this.#memory
    if (!memory) return
    for (; this.#copied < this.texts.length; this.#copied++) {
      const text = this.texts[this.#copied]!
      writeChars(text, memory.unsent, this.#copiedLength)
      this.#copiedLength += text.length
    }
    Atomics.store(memory.words, UNSENT, unsentWord(this.sent + 1, this.#copiedLength))
  }

  protected override sendAlone(
    head: unknown[],
    value: unknown,
    survey: Survey,
    moved: object[] | undefined,
    name: string,
  ): void {
    // The caller may be unable to read this packet. The next must then tell it the count.
    this.#recent = 0
    const { size, special } = survey
    // A clone keeps its own books outside the heap, so a thread that is short of memory uses one.
    const isWhole =
      size < MIN_SLICES * SLICE_SIZE || size * SLICING_HEAP > (this.#port.freeBytes?.() ?? Infinity)
    if (isWhole) return super.sendAlone(head, value, survey, moved, name)

    let count = 0
    try {
      for (const slice of slicesOf(value as object, special)) {
        sendValue(slice, count ? undefined : special, count ? [] : moved, name, (packed) =>
          this.post([SLICE, this.sent + 1, count, packed.value, packed.notes], packed.moved),
        )
        count++
      }
    } catch (error) {
      // This names the part at fault by its path in the whole value.
      checkedCopy(value, name, moved ?? [])
      throw error
    }
    this.post([JOINED, this.sent + 1, head, count])
  }
}
