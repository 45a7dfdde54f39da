// A packet is what a transport carries: one or more messages, laid end to end in one array. To post
// anything costs several times a quick run, so both sides gather what they can. The tag keeps
// packets apart from a user's own messages on the same worker.
import type { Port } from '../seams/transport.js'
import { smallCopyOf, sendAlone } from '../values/send-value.js'
import { NOT_SMALL } from '../values/small.js'
import type { Marks } from '../values/transfer.js'
import { unpackValue, type Notes } from '../values/value-codec.js'
import { RUN, type Down, type Up } from './messages.js'

const TAG = 'mw'
/** The tag of a packet with one message, and ahead of it the notes for its value. */
const NOTED = 'mw+'

/** Gathers messages until `flush`. They arrive in the order that they were added. */
export class Outbox<Message extends Down | Up> {
  readonly #port: Pick<Port, 'send' | 'sendPlain'>
  #packet: unknown[] | undefined

  constructor(port: Pick<Port, 'send' | 'sendPlain'>) {
    this.#port = port
  }

  /** True if nothing waits to be sent. */
  get isEmpty(): boolean {
    return !this.#packet
  }

  /** For a message whose value is the library's own, and plain. */
  add(...message: Message): void
  add(type: number, id: number, value: unknown, job?: unknown, flags?: unknown): void {
    const packet = (this.#packet ??= [TAG])
    packet.push(type, id, value)
    if (type === RUN) packet.push(job, flags)
  }

  /** Adds such a message, and flushes. */
  send(...message: Message): void {
    this.add(...message)
    this.flush()
  }

  /**
   * For a message whose value is a user's. Unless that is small, it goes at once, in a packet of its
   * own. Throws `NOT_CLONEABLE`, with a path that starts at `name`.
   */
  addValue(name: string, marks: Marks | undefined, ...message: Message): void {
    const copy = smallCopyOf(message[2], marks)
    if (copy === NOT_SMALL) return this.#sendAlone(name, marks, message)
    message[2] = copy
    this.add(...message)
  }

  #sendAlone(name: string, marks: Marks | undefined, message: Message) {
    this.flush()
    sendAlone(message[2], marks, name, ({ value, notes, moved }) => {
      message[2] = value
      const packet = notes ? [NOTED, notes, ...message] : [TAG, ...message]
      this.#port.send(packet, moved.length ? moved : undefined)
    })
  }

  flush(): void {
    const packet = this.#packet
    if (!packet) return
    this.#packet = undefined
    if (this.#port.sendPlain) this.#port.sendPlain(packet)
    else this.#port.send(packet)
  }
}

export const isPacket = (data: unknown[]) => data[0] === TAG || data[0] === NOTED

/** Passes on each message of a packet. */
export function readPacket<Message extends Down | Up>(
  data: unknown[],
  receive: (...message: Message) => void,
): void {
  const call = receive as unknown as (...parts: unknown[]) => void
  if (data[0] === NOTED) {
    const [, notes, type, id, value, ...rest] = data
    return call(type, id, unpackValue(value, notes as Notes), ...rest)
  }
  for (let at = 1; at < data.length;) {
    if (data[at] === RUN) call(data[at++], data[at++], data[at++], data[at++], data[at++])
    else call(data[at++], data[at++], data[at++])
  }
}
