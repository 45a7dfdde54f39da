import { tagOf } from '../../errors/thrown.js'
import { surveyOf } from '../../values/survey.js'
import { process } from './own-process.js'

// Loaded on first use: most programs start no process, and `node:v8` would slow their start.
const v8 = () => process.getBuiltinModule('node:v8')

const LENGTH_BYTES = 4
const NO_LENGTH = new Uint8Array(LENGTH_BYTES)

/** Whether only a message port can carry it. Node 24 would write it as an empty object. */
function isOfNode(part: object) {
  if (/^(Blob|File|\w+Stream)$/.test(tagOf(part))) return true
  for (let level: unknown = part; level; level = Object.getPrototypeOf(level)) {
    const symbols = Object.getOwnPropertySymbols(level)
    if (symbols.some(({ description }) => description?.startsWith('messaging_'))) return true
  }
  return false
}

/**
 * Node's own IPC encoding turns typed arrays into views of a larger buffer, and crashes the reader
 * on a value that it cannot decode. The bare V8 serialiser is what threads use, and does neither.
 */
export function encode(message: unknown, prefix?: Uint8Array): Buffer {
  for (const part of surveyOf(message)?.special ?? []) {
    if (isOfNode(part)) throw new Error(`A child process can take no ${part.constructor.name}.`)
  }
  const serializer = new (v8().Serializer)()
  if (prefix) serializer.writeRawBytes(prefix)
  serializer.writeHeader()
  serializer.writeValue(message)
  return serializer.releaseBuffer()
}

export function decode(
  bytes: Uint8Array,
  message: (data: unknown) => void,
  unreadable: () => void,
) {
  let value: unknown
  try {
    const deserializer = new (v8().Deserializer)(bytes)
    deserializer.readHeader()
    value = deserializer.readValue()
  } catch {
    return unreadable()
  }
  message(value)
}

/** Picks the library's own messages out of Node's IPC channel, which a user may use too. */
export const unwrapper = (receive: (bytes: Uint8Array) => void) => (data: unknown) => {
  const bytes = (data as { meanwhile?: unknown } | null)?.meanwhile
  if (bytes instanceof Uint8Array) receive(bytes)
}

/** Encodes a message for a bare pipe: its length, and then its bytes. */
export function toFrame(message: unknown): Buffer {
  const frame = encode(message, NO_LENGTH)
  frame.writeUInt32LE(frame.length - LENGTH_BYTES)
  return frame
}

/** Takes a pipe's bytes as they come, and gives those of each whole frame. */
export function frameReader(receive: (bytes: Uint8Array) => void): (bytes: Buffer) => void {
  const length = Buffer.alloc(LENGTH_BYTES)
  let part = length
  let filled = 0
  return (bytes) => {
    for (let at = 0; at < bytes.length;) {
      const count = bytes.copy(part, filled, at)
      at += count
      filled += count
      if (filled < part.length) return
      const whole = part
      filled = 0
      part = whole === length ? Buffer.allocUnsafe(length.readUInt32LE()) : length
      if (whole !== length) receive(whole)
    }
  }
}
