import { sendAlone } from '../values/send-value.js'
import { FULL, type TapeWriter } from '../values/tape-writer.js'
import type { Link } from './outbox.js'
import { DROP, OTHERS, postTape, SLICE } from './packets.js'

/** The most heap that a tape's writer needs for each object or item of a value. */
const BYTES_A_PART = 128

/** Sends a large value in slices as it is written, so that the other side can read a little at a time. */
export class Slicer {
  readonly #link: Link
  /** While a value is being sliced: those that must wait for its `OTHERS`, which are known only at its end. */
  #held: Parameters<Link['send']>[] | undefined

  readonly #freeBytes: (() => number) | undefined

  /** @param freeBytes How much more the heap can hold, where that can be known. */
  constructor(link: Link, freeBytes?: () => number) {
    this.#link = link
    this.#freeBytes = freeBytes
  }

  /** A clone keeps its own books outside the heap, so a thread that is short of memory uses one. */
  mayHold(parts: number): boolean {
    return parts * BYTES_A_PART < (this.#freeBytes?.() ?? Infinity)
  }

  cut(writer: TapeWriter): void {
    const held = (this.#held ??= [])
    const send: Link['send'] = writer.others.length
      ? (...slice) => held.push(slice)
      : this.#link.send
    postTape(send, SLICE, writer.take())
  }

  /** False if the value needed no slices. The last is left on the tape. */
  finish(writer: TapeWriter, moved: object[] | undefined): boolean {
    // A long text is not cut, and is slow to arrive. The news that its job ended in time must not wait.
    if (writer.sizeOfValue > FULL) writer.takeEarlier((tape) => this.#link.sendTape(tape))
    const held = this.#held
    if (!held) return false
    sendAlone(writer.others, moved, '', (packed) =>
      this.#link.send([OTHERS, packed.notes, packed.value], packed.moved),
    )
    this.#held = undefined
    for (const slice of held) this.#link.send(...slice)
    return true
  }

  drop(): void {
    if (this.#held) this.#link.send([DROP])
    this.#held = undefined
  }
}
