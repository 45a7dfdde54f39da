import type { Readable } from 'node:stream'
import type { Transport } from '../../seams/transport.js'
import { process } from './own-process.js'
import type { StreamName } from './print.js'

/** A transport whose threads or processes can keep their output apart from the program's. */
export interface NodeTransport extends Transport {
  /**
   * What all its threads print. It is there given `stdout: true`, or for processes a `stdio` that
   * pipes it. It never ends. Until it is first read, it keeps a megabyte and drops the rest.
   */
  readonly stdout?: Readable | undefined
  /** As `stdout`. */
  readonly stderr?: Readable | undefined
}

const KEPT_BYTES = 1 << 20

/** False if the reader has fallen behind. */
function keep(readable: Readable, bytes: Buffer) {
  // A program may keep output apart only to be rid of it, and must not stall for that.
  const isUnread = readable.readableFlowing === null
  if (readable.destroyed || (isUnread && readable.readableLength >= KEPT_BYTES)) return true
  const hasRoom = bytes.length ? readable.push(bytes) : readable.readableLength < KEPT_BYTES
  return hasRoom || isUnread
}

/** Takes one stream of all the threads of a transport, to the program's own or to `readable`. */
export class Output {
  /** Only if the output is kept apart. */
  readonly readable: Readable | undefined
  readonly #name: StreamName
  readonly #waiting: (() => void)[] = []

  constructor(name: StreamName, isKeptApart: boolean) {
    this.#name = name
    if (!isKeptApart) return
    const { Readable } = process.getBuiltinModule('node:stream')
    this.readable = new Readable({ highWaterMark: KEPT_BYTES, read: this.#release })
    this.readable.on('close', this.#release)
  }

  /** Calls `written` once there is room for more. With no bytes, it only waits for that. */
  write(bytes: Buffer, written: () => void): void {
    const hasRoom = this.readable ? keep(this.readable, bytes) : this.#print(bytes)
    if (hasRoom) written()
    else this.#waiting.push(written)
  }

  /** Takes all that `source` gives, no faster than it can be written. */
  readFrom(source: Readable): void {
    source.on('data', (bytes: Buffer) => {
      source.pause()
      this.write(bytes, () => source.resume())
    })
    source.resume()
  }

  #print(bytes: Buffer) {
    const stream = process[this.#name]
    // Not by a callback, which a tool that captures output may never call.
    if (bytes.length) stream.write(bytes)
    if (!stream.writableNeedDrain) return true
    if (!this.#waiting.length) {
      const release = () => {
        stream.off('drain', release).off('close', release)
        this.#release()
      }
      stream.on('drain', release).on('close', release)
    }
    return false
  }

  readonly #release = () => {
    for (const written of this.#waiting.splice(0)) written()
  }
}
