// A user's value travels by structured clone, mended. What the clone refuses is named by its path.
import { MeanwhileError, notCloneable } from '../errors/errors.js'
import { describe } from '../errors/thrown.js'
import { kindOf } from './containers.js'
import { bufferOf, isBinary } from './kinds.js'
import { rebuild, replaceParts } from './rebuild.js'
import { Survey } from './survey.js'
import { isUrl, packValue, type PackedValue } from './value-codec.js'

export const unreadable = (path: string) => notCloneable(path, 'It may be nested too deeply.')

function refusal(error: unknown, path: string, part?: unknown) {
  if (error instanceof MeanwhileError) return error
  if (error instanceof RangeError) return unreadable(path)
  // The tag of a MessagePort is EventTarget in Node 20.
  const type = (part as object | undefined)?.constructor?.name ?? ''
  const cure = /^((Readable|Writable|Transform)Stream|MessagePort|OffscreenCanvas)$/.test(type)
    ? 'It can only be moved, so wrap it in transfer(), outside any sliced array.'
    : type === 'HTMLCanvasElement'
      ? 'Send transfer(canvas.transferControlToOffscreen()).'
      : undefined
  return notCloneable(path, describe(error).slice(-200), cure)
}

/** Gives a value and its survey. If it has getters, that is a copy with their answers. */
export function surveyed(value: unknown, name: string): [value: unknown, survey: Survey] {
  try {
    const survey = new Survey(value)
    if (!survey.hasGetter) return [value, survey]
    const copy = replaceParts(value, new Map(), name)
    return [copy, new Survey(copy)]
  } catch (error) {
    throw refusal(error, name)
  }
}

/** Node 20 would send a detached buffer as an empty one. A view of one cannot be made. */
const checkAttached = (part: unknown) => isBinary(part) && new DataView(bufferOf(part))

/** Gives a copy that holds no proxy, or throws for the first part that cannot travel. */
export function checkedCopy(value: unknown, name: string, moved: readonly unknown[]): unknown {
  function check(part: unknown, path: string) {
    const isLeaf = Object(part) === part ? !kindOf(part) : typeof part === 'symbol'
    if (!isLeaf || isUrl(part) || moved.includes(isBinary(part) ? bufferOf(part) : part))
      return part
    try {
      if (!checkAttached(part)) structuredClone(part)
    } catch (error) {
      throw refusal(error, path, part)
    }
    return part
  }
  return rebuild(value, check, name)
}

/**
 * Sends a value now, moving what is in `moved`. Throws `NOT_CLONEABLE`, with a path that starts at `name`.
 *
 * @param special From the value's survey.
 */
export function sendValue(
  value: unknown,
  special: Set<object> | undefined,
  moved: object[] | undefined = [],
  name: string,
  send: (packed: PackedValue) => void,
): void {
  try {
    moved.forEach(checkAttached)
    try {
      return send(packValue(value, special, moved))
    } catch {
      // Either a proxy, such as reactive state, which a copy cures; or a part to be named.
      value = checkedCopy(value, name, moved)
      special = new Survey(value).special
    }
    try {
      send(packValue(value, special, moved))
    } catch {
      // A buffer that WebAssembly or a native addon owns cannot move, and nothing tells which it is.
      const notBuffers = moved.filter((item) => !isBinary(item))
      send(packValue(value, special, notBuffers))
    }
  } catch (error) {
    throw refusal(error, name)
  }
}
