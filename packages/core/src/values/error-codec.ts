import { MeanwhileError } from '../errors/errors.js'
import { isError } from '../errors/thrown.js'
import { kindOf } from './containers.js'
import { define, isBinary, isObject, type Fields } from './kinds.js'
import { rebuild, replaceParts } from './rebuild.js'
import { isUrl } from './value-codec.js'

/** A class whose instances should still be its instances after they cross threads. */
export type ErrorClass = abstract new (...args: never[]) => Error

type Property = [key: string, value: unknown, enumerable: boolean]

/**
 * Structured clone drops an error's class and own properties, and in WebKit its identity too. So each
 * error, the thrown one first, is replaced by a blank object, and what it held travels beside it.
 */
export type PackedError = [blank: object, classNames: string[], properties: Property[]][]

function* prototypesOf(value: object): Generator<object> {
  while ((value = Object.getPrototypeOf(value) as object)) yield value
}

/** WebAssembly's classes are no globals, and a user's own may have the same names. */
const WASM = 'WebAssembly.'
const wasmClass = (name: string) =>
  (globalThis.WebAssembly as unknown as Fields | undefined)?.[name]

const classNameOf = ({ constructor }: object) =>
  (wasmClass(constructor.name) === constructor ? WASM : '') + constructor.name

function builtIn(name: string) {
  if (name.startsWith(WASM)) return wasmClass(name.slice(WASM.length))
  return /(Error|Exception)$/.test(name) && (globalThis as Fields)[name]
}

export function packError(thrown: Error): PackedError {
  const blanks = new Map<Error, object>()
  const copies = new Map<unknown, unknown>()
  const keep = (value: unknown) => {
    // A clone would undo what `packValue` is about to mend.
    if (isUrl(value) || (isBinary(value) && value.byteLength)) return value
    if (!isError(value)) return structuredClone(value)
    if (!blanks.has(value)) {
      const blank = {}
      blanks.set(value, blank)
      copies.set(blank, blank)
    }
    return blanks.get(value)
  }
  // A part that cannot travel is left out: the rest of the error is worth more than a clone error.
  const orNothing = (read: () => unknown) => {
    try {
      return read()
    } catch {
      return undefined
    }
  }
  // A stack overflow must cost the whole property. Cut off there, it could still be too deep to read.
  const visit = (part: unknown) =>
    kindOf(part) && !isError(part) ? part : orNothing(() => keep(part))
  const pack = (value: unknown) => rebuild(value, visit, '', copies)

  const packed: PackedError = []
  keep(thrown)
  for (const [error, blank] of blanks) {
    const keys = new Set(['name', 'message', 'stack', ...Object.getOwnPropertyNames(error)])
    // On a DOMException it is an inherited getter.
    if ('code' in error) keys.add('code')
    const classNames = [...prototypesOf(error)].map(classNameOf)
    if (error instanceof MeanwhileError) classNames.unshift('MeanwhileError')
    const visible = Object.keys(error)
    const read = (key: string) => orNothing(() => pack((error as unknown as Fields)[key]))
    packed.push([
      blank,
      classNames,
      [...keys].map((key) => [key, read(key), visible.includes(key)]),
    ])
  }
  return packed
}

/** Packs an error for `send`, and does so again with less if that throws. */
export function sendError(error: Error, send: (packed: PackedError) => void): void {
  try {
    send(packError(error))
  } catch {
    // Something on it is more than this transport can carry. Its words still are not.
    const { name, message, stack } = error
    send(packError(Object.assign(new Error(), { name, message, stack })))
  }
}

/** A minifier renames a class differently in each bundle, but not the `name` that it sets. */
function namesOf(type: ErrorClass): string[] {
  const prototype = type.prototype as Error
  const names = type.name.length > 2 ? [type.name] : []
  try {
    const { name } = Object.hasOwn(prototype, 'name') ? prototype : new (type as ErrorConstructor)()
    const parent = Object.getPrototypeOf(type) as ErrorConstructor
    if (name !== new parent().name) names.push(name)
  } catch {
    // A constructor needs arguments, so the class's own name has to do.
  }
  return names
}

const classNamesOf = /* @__PURE__ */ new WeakMap<Error, string[]>()

/** Whether an error from another thread was an instance of a class of this name there. */
export const wasInstanceOf = (error: Error, name: string) =>
  !!classNamesOf.get(error)?.includes(name)

export function unpackError(packed: PackedError, known: readonly ErrorClass[]): Error {
  const classes = new Map<unknown, unknown>([['MeanwhileError', MeanwhileError]])
  for (const type of known) for (const name of namesOf(type)) classes.set(name, type)

  const errors = new Map<unknown, unknown>(packed.map(([blank]) => [blank, new Error()]))
  const unpack = (value: unknown) => replaceParts(value, errors)

  for (const [blank, classNames, properties] of packed) {
    const error = unpack(blank) as Error
    for (const [key, value, enumerable] of properties) define(error, key, unpack(value), enumerable)
    classNamesOf.set(error, classNames)
    const type = [classes.get(error.name)]
      .concat(classNames.map((name) => classes.get(name) ?? builtIn(name)))
      .find(Boolean) as ErrorClass | undefined
    if (isObject(type?.prototype)) Object.setPrototypeOf(error, type.prototype)
  }
  return unpack(packed[0]![0]) as Error
}
