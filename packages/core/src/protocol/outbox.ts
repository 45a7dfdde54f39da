import { sendValue, surveyed } from '../values/send-value.js'
import type { Survey } from '../values/survey.js'
import { movedBy, type Marks } from '../values/transfer.js'
import type { Down, Up } from './messages.js'
import { CLONE, TEXT, type Packet } from './packets.js'

/** A longer text goes without waiting for `flush`, so that the other side has work meanwhile. Shared memory has room for one this long. */
const FULL_LENGTH = 16_384

/** Gathers messages until `flush`. They arrive in the order that they were added. */
export class Outbox<Message extends Down | Up> {
  /** The messages that wait, as JSON. */
  protected texts: string[] = []
  /** How many packets have gone. */
  protected sent = 0
  #length = 0
  readonly #send: (packet: Packet, moved?: object[]) => void

  /** @param send Throws if the packet cannot be cloned. */
  constructor(send: (packet: Packet, moved?: object[]) => void) {
    this.#send = send
  }

  get isEmpty(): boolean {
    return !this.texts.length
  }

  /**
   * Copies the message's value now, and gives its size. One that is not small and plain goes at once.
   * Throws `NOT_CLONEABLE`, with a path that starts at `name`.
   */
  add(message: Message, name = '', marks?: Marks): number {
    const parts: unknown[] = message
    const [value, survey] = surveyed(parts.pop(), name)
    const moved = movedBy(marks)
    if (value === undefined || (survey.isJson && !moved)) {
      if (value !== undefined) parts.push(value)
      const text = JSON.stringify(parts)
      this.texts.push(`,${text}`)
      this.#length += text.length + 1
      if (this.#length > FULL_LENGTH) this.flush()
    } else {
      this.flush()
      this.sendAlone(parts, value, survey, moved, name)
    }
    return survey.size
  }

  /** Adds a message, and flushes. */
  send(message: Message, name?: string, marks?: Marks): void {
    this.add(message, name, marks)
    this.flush()
  }

  flush(): void {
    if (this.isEmpty) return
    const text = this.texts.join('')
    this.texts = []
    this.#length = 0
    this.post([TEXT, this.sent + 1, text])
  }

  protected sendAlone(
    head: unknown[],
    value: unknown,
    survey: Survey,
    moved: object[] | undefined,
    name: string,
  ): void {
    sendValue(value, survey.special, moved, name, (packed) =>
      this.post([CLONE, this.sent + 1, head, packed.value, packed.notes], packed.moved),
    )
  }

  protected post(packet: Packet, moved?: object[]): void {
    this.#send(packet, moved?.length ? moved : undefined)
    this.sent++
  }
}
