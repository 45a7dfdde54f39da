// Reads any source of a download as bytes, in pieces of one size.
import { invalid } from '../errors/checks.js'
import { tagOf } from '../errors/thrown.js'
import { hasMethod } from '../values/kinds.js'
import { MESSAGE_BYTES } from '../values/stored-file.js'

export const isBlob = (source: unknown): source is Blob => /^(Blob|File)$/.test(tagOf(source))

const isPath = (source: unknown) => typeof source === 'string' || tagOf(source) === 'URL'

export const isSource = (source: unknown) =>
  isBlob(source) ||
  isPath(source) ||
  (!ArrayBuffer.isView(source) &&
    ['getReader', Symbol.asyncIterator, Symbol.iterator].some((name) => hasMethod(source, name)))

/** Safari cannot iterate over a stream. */
async function* partsOf(stream: ReadableStream<unknown>) {
  const reader = stream.getReader()
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value
  } finally {
    reader.cancel().catch(() => {})
  }
}

function open(source: unknown): AsyncIterable<unknown> {
  if (isBlob(source)) return partsOf(source.stream())
  if (hasMethod(source, 'getReader')) return partsOf(source as ReadableStream<unknown>)
  if (!isPath(source)) return source as AsyncIterable<unknown>
  // By a property, since a bundler adds a polyfill where it sees the bare name.
  const fs = (globalThis as { process?: NodeJS.Process }).process?.getBuiltinModule?.('node:fs')
  if (!fs) throw invalid('The source of a download', 'no path in a browser. Give new Blob([text])')
  return fs.createReadStream(source as string, { highWaterMark: MESSAGE_BYTES })
}

/** For a source that will not be read, or not to its end. */
export async function closeSource(source: unknown): Promise<void> {
  const close = ['cancel', 'destroy', 'return'].find((name) => hasMethod(source, name))
  if (close) await (source as Record<string, () => unknown>)[close]!()
}

async function* bytesOf(parts: AsyncIterable<unknown>) {
  const encoder = new TextEncoder()
  /** The first half of a surrogate pair, whose second may begin the next part. */
  let half = ''
  for await (const part of parts) {
    if (typeof part === 'string') {
      const text = half + part
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
      yield encoder.encode(text.slice(0, text.length - half.length))
    } else if (ArrayBuffer.isView(part)) {
      if (half) yield encoder.encode(half)
      half = ''
      yield new Uint8Array(part.buffer, part.byteOffset, part.byteLength)
    } else throw invalid("Each part of a download's stream", 'a string or a Uint8Array')
  }
  if (half) yield encoder.encode(half)
}

/** @param checkpoint Is awaited after each part, and at the end. A source that has seen a cancel may end early. */
export async function* piecesOf(source: unknown, checkpoint: () => Promise<void>) {
  let piece = new Uint8Array(MESSAGE_BYTES)
  let filled = 0
  for await (const bytes of bytesOf(open(source))) {
    await checkpoint()
    for (let at = 0; at < bytes.length;) {
      const fitting = bytes.subarray(at, at + MESSAGE_BYTES - filled)
      piece.set(fitting, filled)
      at += fitting.length
      filled += fitting.length
      if (filled < MESSAGE_BYTES) continue
      yield piece
      piece = new Uint8Array(MESSAGE_BYTES)
      filled = 0
    }
  }
  await checkpoint()
  if (filled) yield piece.slice(0, filled)
}
