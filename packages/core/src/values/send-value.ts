// The plain path: structured clone, mended. It takes every value that a tape refuses, and says what a
// tape has to give.
import { MeanwhileError } from '../errors/errors.js'
import { describe, tagOf } from '../errors/thrown.js'
import { bufferOf, isBinary } from './kinds.js'
import { isContainer, rebuild } from './rebuild.js'
import { isUrl, packValue, type PackedValue } from './value-codec.js'

const notCloneable = (path: string, reason: string, cure?: string) =>
  new MeanwhileError(
    'NOT_CLONEABLE',
    `${path} cannot go to another thread: ${reason} ${cure ?? 'Send only what structuredClone accepts.'}`,
  )

export const unreadable = (path: string) => notCloneable(path, 'It may be nested too deeply.')

function cureFor(part: unknown) {
  // The tag of a MessagePort is EventTarget in Node 20.
  const type = (part as object | undefined)?.constructor?.name ?? tagOf(part)
  if (type === 'HTMLCanvasElement') return 'Send transfer(canvas.transferControlToOffscreen()).'
  if (/^((Readable|Writable|Transform)Stream|MessagePort|OffscreenCanvas)$/.test(type)) {
    return 'It can only be moved, so wrap it in transfer().'
  }
}

/** Throws if a part cannot travel, without copying one that may be large. */
function check(part: unknown, moved: object[]) {
  // Node 20 would send a detached buffer as an empty one. A view of one cannot be made.
  if (isBinary(part)) return void new DataView(bufferOf(part))
  const isLeaf = Object(part) === part ? !isContainer(part) : typeof part === 'symbol'
  if (isLeaf && !isUrl(part) && !moved.includes(part as object)) structuredClone(part)
}

/**
 * Sends a value now, moving what is in `moved`. One that cannot be cloned throws an error with
 * the path to the part at fault, which starts with `name`.
 */
export function sendAlone(
  value: unknown,
  moved: object[] = [],
  name: string,
  send: (packed: PackedValue) => void,
): void {
  let path = name
  let suspect: unknown
  try {
    for (const item of moved) if (isBinary(item)) check(item, moved)
    try {
      return send(packValue(value, moved))
    } catch {
      // Either a proxy, such as reactive state, which a copy cures; or a part to be named.
      const visit = (part: unknown, at: string) => {
        path = at
        check((suspect = part), moved)
        return part
      }
      value = rebuild(value, visit, name)
    }
    path = name
    suspect = undefined
    const notBuffers = moved.filter((item) => !isBinary(item))
    try {
      send(packValue(value, moved))
    } catch (error) {
      // A buffer that WebAssembly or a native addon owns cannot move, and nothing tells which it is.
      if (notBuffers.length === moved.length) throw error
      send(packValue(value, notBuffers))
    }
  } catch (error) {
    if (error instanceof RangeError) throw unreadable(name)
    throw notCloneable(path, describe(error).slice(-200), cureFor(suspect))
  }
}
