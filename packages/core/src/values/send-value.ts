// A user's value travels by structured clone, mended. What the clone refuses is named by its path.
import { MeanwhileError, notCloneable } from '../errors/errors.js'
import { describe } from '../errors/thrown.js'
import { kindOf } from './containers.js'
import { bufferOf, isBinary } from './kinds.js'
import { rebuild } from './rebuild.js'
import { surveyOf, type Survey } from './survey.js'
import { isUrl, needsMending, packValue, type PackedValue } from './value-codec.js'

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

/** Whether the clone gets all of a value right. */
export const isPlainData = ({ special }: Survey) => !special?.some(needsMending)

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

/** Mending names parts by their identity. So this throws if a getter gives a new one at each read, or throws itself. */
function pack(value: unknown, moved: object[]) {
  const survey = surveyOf(value)
  if (survey && isPlainData(survey)) return { value, moved }
  const again = surveyOf(value)?.special
  if (!survey?.special!.every((part, at) => part === again?.[at])) throw new RangeError()
  return packValue(value, new Set(again), moved)
}

/** Sends a value now, moving what is in `moved`. Throws `NOT_CLONEABLE`, with a path that starts at `name`. */
export function sendValue(
  value: unknown,
  name: string,
  send: (packed: PackedValue) => void,
  moved: object[] = [],
): void {
  try {
    moved.forEach(checkAttached)
    try {
      return send(pack(value, moved))
    } catch {
      // Either a proxy or a getter, which a copy cures; or a part to be named.
      value = checkedCopy(value, name, moved)
    }
    try {
      send(pack(value, moved))
    } catch {
      // A buffer that WebAssembly or a native addon owns cannot move, and nothing tells which it is.
      const notBuffers = moved.filter((item) => !isBinary(item))
      send(pack(value, notBuffers))
    }
  } catch (error) {
    throw refusal(error, name)
  }
}
