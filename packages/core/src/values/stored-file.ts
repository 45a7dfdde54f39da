// A Blob or File whose bytes are in a server's store. The platform has no way to make a real one
// that reads from elsewhere, so this one has the prototype of a real one, and methods of its own.
import { invalid } from '../errors/checks.js'

/** A Blob or File among the bytes that were uploaded for one run. A Blob has no name. */
export interface FilePlace {
  readonly start: number
  readonly size: number
  readonly type: string
  readonly name?: string | undefined
  readonly lastModified?: number | undefined
}

/** Stands for a stored file in an input. Only its run's keeper knows the seal, so no client can forge one. */
export interface SealedFile extends FilePlace {
  readonly seal: string
}

export type ReadBytes = (start: number, end: number) => Promise<Uint8Array<ArrayBuffer>>

/** The most bytes that go between a thread and its keeper in one message. */
export const MESSAGE_BYTES = 2 ** 20

const places = /* @__PURE__ */ new WeakMap<object, FilePlace>()

/** Undefined for what is no stored file. */
export const placeOf = (value: unknown) => places.get(value as object)

function streamOf({ start, size }: FilePlace, read: ReadBytes) {
  const end = start + size
  let at = start
  return new ReadableStream(
    {
      type: 'bytes',
      async pull(controller) {
        const from = at
        at = Math.min(at + MESSAGE_BYTES, end)
        if (from < end) controller.enqueue(await read(from, at))
        if (at < end) return
        controller.close()
        controller.byobRequest?.respond(0)
      },
    },
    // The next piece is fetched while the job works on this one.
    { highWaterMark: MESSAGE_BYTES },
  )
}

/** An index as `Blob.slice` takes it. */
function within(size: number, index: number) {
  const whole = Math.trunc(index) || 0
  return whole < 0 ? Math.max(size + whole, 0) : Math.min(whole, size)
}

export function storedFile(place: FilePlace, read: ReadBytes): Blob {
  const { start, size, type, name, lastModified } = place
  const facts = name === undefined ? { size, type } : { size, type, name, lastModified }

  async function bytes() {
    const all = new Uint8Array(size)
    for (let at = 0; at < size; at += MESSAGE_BYTES) {
      all.set(await read(start + at, start + Math.min(at + MESSAGE_BYTES, size)), at)
    }
    return all
  }

  const members: Record<PropertyKey, unknown> = {
    ...facts,
    bytes,
    arrayBuffer: async () => (await bytes()).buffer,
    text: async () => new TextDecoder().decode(await bytes()),
    stream: () => streamOf(place, read),
    slice(from = 0, to = size, sliceType = '') {
      const skipped = within(size, from)
      const length = Math.max(within(size, to) - skipped, 0)
      return storedFile(
        { start: start + skipped, size: length, type: sliceType.toLowerCase() },
        read,
      )
    },
    // `new Blob([file])` would otherwise hold the text "[object File]".
    [Symbol.toPrimitive]() {
      throw invalid('A file from the store', 'read with stream(), bytes(), arrayBuffer() or text()')
    },
    [Symbol.for('nodejs.util.inspect.custom')]: () => facts,
  }
  const file = Object.create(name === undefined ? Blob.prototype : File.prototype) as Blob
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(file, key, { value: members[key] })
  }
  places.set(file, place)
  // A clone would be an empty object. It refuses a symbol, and its error quotes these words.
  return Object.assign(file, { stored: Symbol('a file from the store: send download(file)') })
}
