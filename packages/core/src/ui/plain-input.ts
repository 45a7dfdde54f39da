import { tagOf } from '../errors/thrown.js'
import { kindOf } from '../values/containers.js'
import { bufferOf, hasMethod, isBinary, isWorkerObject } from '../values/kinds.js'
import { rebuild, replaceParts } from '../values/rebuild.js'
import { isSliced, movedBy, moveMark, restoreMarks, takeMarks } from '../values/transfer.js'
import { isUrl, packValue, unpackValue } from '../values/value-codec.js'

const isCustomIterable = (value: unknown) =>
  (tagOf(value) === 'Object' || kindOf(value) === 'Object') &&
  (hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator))

const bytesOf = (part: unknown) => (tagOf(part) === 'ImageData' ? (part as ImageData).data : part)

/** Copies reactive state as it is now, so that an edit cannot reach a run that is still queued. */
export function plainInput(input: unknown, unwrap: (value: unknown) => unknown): unknown {
  const copies = new Map<unknown, unknown>()
  const kept = new Map<unknown, unknown>()
  const leaves = new Set<unknown>()
  const visit = (part: unknown) => {
    const raw = unwrap(part)
    // An IWorker gets its fields back, through its proxy if it has one. `parallel` reads an iterable.
    // To copy a `sliced` array now would stall the page after all.
    if (isWorkerObject(raw) || isCustomIterable(raw) || isSliced(part)) {
      const own = isWorkerObject(part) || isSliced(part) ? part : raw
      kept.set(own, own)
      copies.set(own, own)
      return own
    }
    if (raw instanceof Date) copies.set(raw, copies.get(raw) ?? new Date(raw.getTime()))
    else if (typeof raw === 'object' && (isBinary(bytesOf(raw)) || isUrl(raw))) leaves.add(raw)
    moveMark(part, raw)
    return raw
  }
  let copy = input
  try {
    copy = rebuild(input, visit, '', copies)
    for (const [from, to] of copies) moveMark(from, to)
    return leaves.size ? withCopiesOf([...leaves], copy, kept) : copy
  } catch {
    // The pool will fail the run, with the reason.
    return copy
  }
}

/** Copies binary data and URLs as sending would: all at once, so that views keep what they share. */
function withCopiesOf(leaves: unknown[], value: unknown, others: Map<unknown, unknown>) {
  // What `transfer` marks is handed over, and to copy it would defeat that.
  const marks = takeMarks(value)
  restoreMarks(marks)
  const moved = new Set(movedBy(marks))
  const isMoved = (bytes: unknown) => isBinary(bytes) && moved.has(bufferOf(bytes))
  const unmoved = leaves.filter((leaf) => !isMoved(bytesOf(leaf)))

  const packed = packValue(unmoved, new Set(unmoved as object[]), [])
  const clone = structuredClone([packed.value, packed.notes] as const, {
    transfer: packed.moved as Transferable[],
  })
  const twins = unpackValue(...clone) as unknown[]
  unmoved.forEach((leaf, at) => others.set(leaf, twins[at]))
  const copy = replaceParts(value, others)
  for (const [from, to] of others) moveMark(from, to)
  return copy
}
