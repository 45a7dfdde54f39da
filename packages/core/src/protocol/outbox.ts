import { sendAlone } from '../values/send-value.js'
import { FULL, refuse, TapeWriter } from '../values/tape-writer.js'
import type { Tape } from '../values/tape.js'
import { movedBy, type Marks } from '../values/transfer.js'
import { RUN, type Down, type Up } from './messages.js'
import { CLONE } from './packets.js'
import type { Slicer } from './slicer.js'

/** Where an Outbox's packets go. */
export interface Link {
  /** Throws if the packet cannot be cloned. */
  readonly send: (packet: unknown, transferables?: object[]) => void
  /** Sends a `TAPE` packet, and never throws. */
  sendTape: (tape: Tape) => void
}

/** The largest size of a small message: about 2 kB. A size counts in words of the tape. */
export const SMALL = 512

/** Gathers messages until `flush`. They arrive in the order that they were added. */
export class Outbox<Message extends Down | Up> {
  readonly #link: Link
  readonly #slicer: Slicer | undefined
  readonly #writer = new TapeWriter(
    () => {
      if (this.#writer.takeEarlier((tape) => this.#link.sendTape(tape))) return
      if (!this.#slicer) refuse()
      this.#slicer.cut(this.#writer)
    },
    (parts) => !!this.#slicer?.mayHold(parts),
  )
  #isWriting = false
  /** What a getter asked of this outbox while its value was being written. */
  readonly #postponed: (() => void)[] = []

  /** @param slicer Without it, a value that is too large for one tape is cloned whole. */
  constructor(link: Link, slicer?: Slicer) {
    this.#link = link
    this.#slicer = slicer
  }

  /** True if nothing waits to be sent. */
  get isEmpty(): boolean {
    return !this.#writer.size
  }

  /** For a message whose value is the library's own. */
  add(...message: Message): void {
    this.addValue('', undefined, ...message)
  }

  /** Adds such a message, and flushes. */
  send(...message: Message): void {
    this.add(...message)
    this.flush()
  }

  /**
   * For a message whose value is a user's, which is copied now. Gives its size: Infinity if it did not
   * fit on one tape, and has gone at once. Throws `NOT_CLONEABLE`, with a path that starts at `name`.
   */
  addValue(name: string, marks: Marks | undefined, ...message: Message): number
  addValue(
    name: string,
    marks: Marks | undefined,
    type: unknown,
    id: unknown,
    value: unknown,
    job?: unknown,
    flags?: unknown,
  ): number {
    if (this.#isWriting) {
      this.#postponed.push(() =>
        this.addValue(name, marks, ...([type, id, value, job, flags] as Down as Message)),
      )
      return 0
    }
    const writer = this.#writer
    const moved = movedBy(marks)
    let size = 0
    this.#isWriting = true
    writer.begin(moved)
    try {
      writer.write(type)
      writer.write(id)
      writer.write(value)
      if (type === RUN) {
        writer.write(job)
        writer.write(flags)
      }
      if (this.#slicer?.finish(writer, moved)) size = Infinity
      else if (!moved && !writer.others.length) size = writer.sizeOfValue
    } catch {
      // If it cannot be cloned either, that will say why.
      this.#slicer?.drop()
    }
    if (!size) writer.undo()
    writer.end()
    this.#isWriting = false

    try {
      if (!size || size === Infinity || writer.size > FULL) this.flush()
      if (size) return size
      sendAlone(value, moved, name, (packed) => {
        const packet = [CLONE, packed.notes, [type, id, packed.value, job, flags]]
        this.#link.send(packet, packed.moved.length ? packed.moved : undefined)
      })
      return Infinity
    } finally {
      while (this.#postponed.length) this.#postponed.shift()!()
    }
  }

  flush(): void {
    if (this.#isWriting) this.#postponed.push(() => this.flush())
    else if (!this.isEmpty) this.#link.sendTape(this.#writer.take())
  }
}
