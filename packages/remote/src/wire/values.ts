// Values as text. devalue does the work, and this brings it in line with what a thread accepts.
import { MeanwhileError, type ErrorCode } from '@meanwhile/core'
import { define, isError, isObject, tagOf } from '@meanwhile/core/internal'
import { defaultParseOperations, parse, stringify } from 'devalue'
import type { ParseOptions, StringifyOptions } from 'devalue'
import type { Encoded } from './messages.js'

type Fields = Record<string, unknown>
type Revivers = Record<string, (value: never) => unknown>
type BlobParts = [index: number, type: string, name?: string, lastModified?: number]
type ErrorParts = [name: string, message: string, code?: ErrorCode]

// By a property, since a bundler adds a polyfill where it sees the bare name.
const nodeBuffer = () => (globalThis as { Buffer?: typeof Buffer }).Buffer

/** Only the bytes in view: the rest of the buffer may be far larger, or hold another user's data. */
const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) =>
  byteLength === buffer.byteLength && tagOf(buffer) === 'ArrayBuffer'
    ? buffer
    : new Uint8Array(buffer, byteOffset, byteLength).slice().buffer

// devalue refuses the key `__proto__`, which a count of words may well have. It travels with one more `_`.
const escaped = (key: string) => (/^__proto__+$/.test(key) ? `${key}_` : key)
const unescaped = (key: string | number) =>
  typeof key === 'string' && /^__proto___+$/.test(key) ? key.slice(0, -1) : key

/** An array's keys that are no indexes, as the match of a RegExp has. devalue would drop them. */
export function namedKeysOf(array: unknown[]): string[] {
  const keys = Object.keys(array)
  return keys.slice(keys.findLastIndex((key) => key === `${+key >>> 0}` && +key < array.length) + 1)
}

// A clone has no objects without a prototype, so their notation is free for arrays with named fields.
const WRITING: StringifyOptions = {
  operations: {
    tagOf: (value: object) =>
      Array.isArray(value) && namedKeysOf(value).length ? 'Object' : tagOf(value),
    shapeOf(value: object) {
      const keys = Object.keys(value).map(escaped)
      if (Array.isArray(value)) return { kind: 'null-proto', keys: ['length', ...keys] }
      // An instance of a class travels as its fields.
      return tagOf(value) === 'Object' ? { kind: 'plain', keys } : { kind: 'not-plain' }
    },
    get: (value: Fields, key) => value[unescaped(key)],
    viewInfo: (view: ArrayBufferView) => ({
      buffer: bytesOf(view),
      byteOffset: 0,
      byteLength: view.byteLength,
      bufferByteLength: view.byteLength,
    }),
  },
}

const READING: ParseOptions = {
  operations: {
    createNullPrototypeObject: () => defaultParseOperations.createSparseArray(0) as unknown[],
    set(target: Fields, key, value: unknown) {
      if (key === '__proto___') define(target, '__proto__', value)
      else target[unescaped(key)] = value
    },
  },
}

/** Writes all but the bytes of Blobs, which it adds to `blobs`. Without that list, it refuses them. */
export function write(value: unknown, name: string, blobs?: Blob[]): Encoded {
  const reducers = {
    Buffer: (part: unknown) => isObject(part) && nodeBuffer()?.isBuffer(part) && bytesOf(part),
    Blob(part: unknown) {
      if (!blobs || !isObject(part) || !/^(Blob|File)$/.test(tagOf(part))) return
      return [blobs.push(part as unknown as Blob) - 1, part.type, part.name, part.lastModified]
    },
    // No stack, cause or other field: they tell of the side that sent it.
    Error: (part: unknown) =>
      isObject(part) &&
      isError(part) && [
        `${part.name}`,
        `${part.message}`,
        part instanceof MeanwhileError && part.code,
      ],
  }
  try {
    return stringify(value, reducers, WRITING)
  } catch (error) {
    const { path = '', message } = error as { path?: string; message: string }
    throw new MeanwhileError(
      'NOT_CLONEABLE',
      `${name}${path} cannot go over the network: ${message}. Send only data.`,
    )
  }
}

/**
 * Reads the value now, or throws `NOT_CLONEABLE`. Only the bytes of Blobs take a promise, and a second line.
 *
 * @param checkRoom Is awaited with their size, before they are read. If it gives true they are to be
 * uploaded, and the second line has only their sizes.
 * @param blobs They are added to this list.
 */
export function encode(
  value: unknown,
  name: string,
  checkRoom?: (bytes: number) => Promise<boolean | undefined> | undefined,
  blobs: Blob[] = [],
): Encoded | Promise<Encoded> {
  const text = write(value, name, blobs)
  const withBytes = async () => {
    const areUploaded = await checkRoom?.(blobs.reduce((sum, { size }) => sum + size, 0))
    const parts = blobs.map(async (blob) => (areUploaded ? blob.size : blob.arrayBuffer()))
    return `${text}\n${stringify(await Promise.all(parts))}`
  }
  return blobs.length ? withBytes() : text
}

function errorOf([name, message, code]: ErrorParts) {
  const type = /^(Eval|Range|Reference|Syntax|Type|URI)Error$/.test(name) ? name : 'Error'
  const error = code
    ? new MeanwhileError(`${code}`, message)
    : new globalThis[type as 'Error'](message)
  return error.name === name ? error : Object.assign(error, { name: `${name}` })
}

/** @param guard Wraps the revivers, for text that is not trusted. */
export function decode(
  encoded: Encoded,
  guard: (revivers: Revivers, blobs: unknown[]) => Revivers = (revivers) => revivers,
): unknown {
  const [text, rest] = encoded.split('\n', 2)
  const bytes = (rest ? parse(rest, guard({}, []) as never) : []) as ArrayBuffer[]
  const revivers = {
    Buffer: (buffer: ArrayBuffer) => nodeBuffer()?.from(buffer) ?? new Uint8Array(buffer),
    Blob: ([index, type, name, lastModified]: BlobParts) =>
      name === undefined
        ? new Blob([bytes[index]!], { type })
        : new File([bytes[index]!], name, { type, lastModified: lastModified! }),
    Error: errorOf,
  }
  return parse(text!, guard(revivers, bytes) as never, READING)
}
