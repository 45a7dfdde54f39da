import { sendAlone } from '../values/send-value.js'
import type { TapeWriter } from '../values/tape-writer.js'
import type { Link } from './outbox.js'
import { DROP, OTHERS, packetOf, SLICE, type Packet } from './packets.js'

/** Sends a large value in slices as it is written, so that the other side can read a little at a time. */
export class Slicer {
  readonly #link: Link
  /** While a value is being sliced: those that must wait for its `OTHERS`, which are known only at its end. */
  #held: Packet[] | undefined

  constructor(link: Link) {
    this.#link = link
  }

  cut(writer: TapeWriter): void {
    const slice = packetOf(SLICE, writer.take())
    this.#held ??= []
    if (writer.others.length) this.#held.push(slice)
    else this.#link.send(slice)
  }

  /** False if the value needed no slices. The last is left on the tape. */
  finish(writer: TapeWriter, moved: object[] | undefined): boolean {
    const held = this.#held
    if (!held) return false
    sendAlone(writer.others, moved, '', (packed) =>
      this.#link.send([OTHERS, packed.notes, packed.value], packed.moved),
    )
    this.#held = undefined
    for (const slice of held) this.#link.send(slice)
    return true
  }

  drop(): void {
    if (this.#held) this.#link.send([DROP])
    this.#held = undefined
  }
}
