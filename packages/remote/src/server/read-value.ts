import { MeanwhileError } from '@meanwhile/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Encoded } from '../wire/messages.js'
import { decode } from '../wire/values.js'
import { hasMoreParts } from './count-parts.js'
import { Meter, PART_SIZE, tooDeep, tooLarge } from './measure.js'
import type { Limits } from './options.js'
import { UploadedFiles } from './uploaded-files.js'

/** To read a BigInt takes more than linear time. */
const MAX_DIGITS = 10_000
const MAX_ISSUES = 10

/** Refuses a client's value. Its message is for that client. */
export class BadValue extends Error {
  constructor(readonly reason: Error) {
    super(reason.message)
  }
}

function decodeWithin(
  text: Encoded,
  name: string,
  limits: Limits,
  meter: Meter,
  takesFiles: boolean,
) {
  const isFlat = (part: unknown) => Object(part) !== part
  /** A reviver must not be handed a huge or tangled value in place of a word or a number. */
  const only =
    (fits: (parts: never) => boolean, revive: (parts: never) => unknown) => (parts: never) => {
      if (!fits(parts)) throw new TypeError()
      return revive(parts)
    }
  const isShort = (parts: unknown[]) =>
    Array.isArray(parts) && parts.length <= 4 && parts.every(isFlat)
  // A Blob is a copy, so one buffer could fill the memory before anything is measured.
  const copies = new Meter(name, limits)
  let uploaded: UploadedFiles | undefined
  function blobOf(
    parts: [number, string, string?, number?],
    blobs: unknown[],
    revive: (parts: never) => unknown,
  ) {
    const [index, type, fileName, lastModified] = parts
    const bytes = blobs[index]
    copies.count(1000)
    copies.measure(parts)
    if (bytes instanceof ArrayBuffer) {
      copies.count(bytes.byteLength)
      return revive(parts as never)
    }
    // A list with holes may be far longer than its text.
    if (!takesFiles || typeof bytes !== 'number' || blobs.length > text.length)
      throw new TypeError()
    uploaded ??= new UploadedFiles(blobs)
    const empty =
      fileName === undefined
        ? new Blob([], { type })
        : new File([], fileName, { type, lastModified })
    return uploaded.file(index, empty)
  }
  try {
    if (hasMoreParts(text, limits.decodedSize / PART_SIZE)) throw tooLarge(name, limits)
    const value = decode(text, (revivers, blobs) => ({
      BigInt: only(
        (digits: string) => typeof digits === 'string' && digits.length <= MAX_DIGITS,
        BigInt,
      ),
      Buffer: only((buffer: object) => buffer instanceof ArrayBuffer, revivers.Buffer!),
      Error: only(isShort, revivers.Error!),
      Blob: only(
        (parts: unknown[]) => isShort(parts) && Number.isInteger(parts[0]) && Array.isArray(blobs),
        (parts) => blobOf(parts, blobs, revivers.Blob!),
      ),
    }))
    meter.measure(value)
    return { value, uploaded }
  } catch (error) {
    if (error instanceof MeanwhileError) throw new BadValue(error)
    if (/call stack/.test((error as Error).message)) throw new BadValue(tooDeep(name, limits))
    throw new BadValue(new MeanwhileError('INVALID_INPUT', `${name} cannot be decoded.`))
  }
}

/** Standard Schema has no kinds of issue. These are Zod's and Valibot's. */
function isOfLargeFile(issue: object) {
  const { code, origin, type, input } = issue as Record<string, unknown>
  return (code === 'too_big' && origin === 'file') || (type === 'max_size' && input instanceof Blob)
}

function describe(name: string, { path = [], message }: StandardSchemaV1.Issue) {
  const steps = path.map((step) => {
    const key = typeof step === 'object' ? step.key : step
    return typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 100)}`
  })
  return `${name}${steps.join('')}: ${message.slice(0, 300)}`
}

/**
 * Decodes a value from a client, within the limits, and gives what its schema makes of it.
 *
 * @param takesFiles Whether it may have files whose bytes are still to come. `uploadSize` is then theirs.
 * @throws `BadValue`, or what the schema throws.
 */
export async function readValue(
  text: Encoded,
  name: string,
  limits: Limits,
  schema?: StandardSchemaV1,
  takesFiles = false,
): Promise<{ value: unknown; size: number; uploadSize: number | undefined }> {
  const meter = new Meter(name, limits)
  const { value, uploaded } = decodeWithin(text, name, limits, meter, takesFiles)
  const uploadSize = uploaded?.size
  if (!schema) return { value, size: meter.heldSize, uploadSize }
  const checking = meter.watchingLoops(() => schema['~standard'].validate(value))
  const result = await (uploaded ? Promise.race([checking, uploaded.misread]) : checking).catch(
    (error: unknown) => {
      if (/call stack/.test((error as Error | undefined)?.message ?? ''))
        meter.error = tooDeep(name, limits)
      if (!meter.error) throw error
    },
  )
  if (meter.error || !result) throw new BadValue(meter.error!)
  if (!result.issues) return { value: result.value, size: meter.heldSize, uploadSize }
  const issues = result.issues.slice(0, MAX_ISSUES).map((issue) => describe(name, issue))
  const reason = result.issues.some(isOfLargeFile) ? 'fileTooLarge' : undefined
  throw new BadValue(new MeanwhileError('INVALID_INPUT', issues.join('; '), { reason }))
}
