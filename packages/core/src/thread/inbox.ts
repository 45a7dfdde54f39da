import type { Up } from '../protocol/messages.js'
import { JOINED, messagesOf, parseText, SLICE, TEXT, type Packet } from '../protocol/packets.js'
import { MAX_UNSENT, readChars, UNSENT, unsentWord } from '../protocol/shared-memory.js'
import type { Memory } from '../protocol/shared-memory.js'
import { join, type ValueSlice } from '../values/slices.js'
import { unpackValue } from '../values/value-codec.js'

/** Gives a thread's messages, each once and in order. */
export class Inbox {
  /** The number of the next packet, and how much of its text has been read from shared memory. */
  #next = 1
  #alreadyRead = 0
  /** Of the value that is coming in slices. */
  #parts: object[] = []
  #slices = 0

  read(packet: Packet): Up[] {
    if (packet[0] === TEXT) packet[2] = packet[2].slice(this.#alreadyRead)
    this.#next = packet[1] + 1
    this.#alreadyRead = 0
    if (packet[0] === SLICE) {
      if (!packet[2]) this.#takeValue()
      // After a slice that could not be read, the value is lost.
      if (packet[2] !== this.#slices) return []
      join(this.#parts, unpackValue(packet[3], packet[4]) as ValueSlice)
      this.#slices++
      return []
    }
    const isWhole = packet[0] === JOINED && packet[3] === this.#slices
    const value = this.#takeValue()
    return (isWhole ? [[...packet[2], value]] : messagesOf(packet)) as Up[]
  }

  #takeValue() {
    this.#slices = 0
    return this.#parts.splice(0)[0]
  }

  /** Gives the messages that wait in the thread's outbox, if they are the next. */
  readUnsent({ words, unsent }: Memory): Up[] {
    const word = Atomics.load(words, UNSENT)
    const length = word & MAX_UNSENT
    const text = readChars(unsent, this.#alreadyRead, length)
    const isNext = (each: number) => (each & ~MAX_UNSENT) === unsentWord(this.#next, 0)
    if (!text || !isNext(word) || !isNext(Atomics.load(words, UNSENT))) return []
    this.#alreadyRead = length
    return parseText(text) as Up[]
  }
}
