import { tagOf } from '../errors/thrown.js'

export type Fields = Record<string, unknown>

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null

export const hasMethod = (value: unknown, name: PropertyKey) =>
  typeof (value as Record<PropertyKey, unknown> | undefined)?.[name] === 'function'

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && typeof (value as Fields | null)?.then === 'function'

export type Binary = ArrayBufferView | ArrayBufferLike

/** By tag, to find the buffers of another realm, as under Jest. */
export const isBinary = (value: unknown): value is Binary =>
  ArrayBuffer.isView(value) || tagOf(value).endsWith('ArrayBuffer')

export const bufferOf = (binary: Binary) => (ArrayBuffer.isView(binary) ? binary.buffer : binary)

// By a property, since a bundler adds a polyfill where it sees the bare name.
export const nodeBuffer = () => (globalThis as { Buffer?: { prototype: object } }).Buffer?.prototype

/** True for an IWorker instance, and for the prototype of an IWorker class. */
export const isWorkerObject = (value: unknown): value is Fields =>
  typeof (value as Fields | undefined)?.initialize === 'function' && hasMethod(value, 'start')

/** Sets an own property, where assignment would run an inherited setter such as `__proto__`. */
export const define = (target: object, key: string, value: unknown, enumerable = true) =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
