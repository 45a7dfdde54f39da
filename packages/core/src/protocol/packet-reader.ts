import { TapeReader } from '../values/tape-reader.js'
import { unpackValue } from '../values/value-codec.js'
import { RUN, type Down, type Up } from './messages.js'
import { CLONE, DROP, OTHERS, SLICE, type Packet } from './packets.js'

/** Reads the packets of one `Outbox`, in order. */
export class PacketReader<Message extends Down | Up> {
  readonly #receive: (...parts: unknown[]) => void
  #tapes = new TapeReader()
  #parts: unknown[] = []
  #others: unknown[] = []

  constructor(receive: (...message: Message) => void) {
    this.#receive = receive as unknown as (...parts: unknown[]) => void
  }

  /** Passes on each message that ends in this packet. */
  read(packet: Packet): void {
    const receive = this.#receive
    if (packet[0] === CLONE) {
      const [type, id, value, ...rest] = packet[2]
      return receive(type, id, unpackValue(value, packet[1]), ...rest)
    }
    if (packet[0] === OTHERS) {
      this.#others = unpackValue(packet[2], packet[1]) as unknown[]
      return
    }
    if (packet[0] === DROP) {
      this.#tapes = new TapeReader()
      this.#parts = []
      return
    }
    const parts = this.#parts
    const [, given, text, extras] = packet
    const words = Array.isArray(given) ? new Int32Array(given) : given
    this.#tapes.read({ words, text, extras }, parts, this.#others)
    if (packet[0] === SLICE) return
    this.#parts = []
    this.#others = []
    for (let at = 0; at < parts.length;) {
      if (parts[at] === RUN)
        receive(parts[at++], parts[at++], parts[at++], parts[at++], parts[at++])
      else receive(parts[at++], parts[at++], parts[at++])
    }
  }
}
