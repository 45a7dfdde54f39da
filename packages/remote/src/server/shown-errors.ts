// What a client gets to see of an error.
import { MeanwhileError, type ErrorCode } from '@meanwhile/core'
import { packError, unpackError, type ListedError } from '@meanwhile/core/internal'
import { decodeFailure } from '../wire/failures.js'
import type { Encoded } from '../wire/messages.js'
import { decode, write } from '../wire/values.js'

type Listed = Parameters<typeof unpackError>[1] | 'whole'
type Packed = ReturnType<typeof packError>

/** The library's errors whose messages tell nothing of the server. Of the others, only the code and the reason are shown. */
const HARMLESS: ReadonlySet<ErrorCode> = new Set([
  'ALREADY_RUNNING',
  'CANCELLED',
  'INVALID_INPUT',
  'LIMIT_EXCEEDED',
  'NO_ANSWER',
  'POOL_CLOSED',
  'QUEUE_FULL',
  'RUN_LOST',
  'SAVE_MISMATCH',
  'TIMEOUT',
] as const)

/** Its class, name, message and visible fields. An error in one of those becomes an empty object. */
function wordsOf([root]: Packed): Encoded {
  const [blank, classNames, properties] = root!
  const shown = properties.filter(
    ([key, , isVisible]) =>
      key === 'name' || key === 'message' || (isVisible && key !== 'stack' && key !== 'cause'),
  )
  return write([[blank, classNames, shown]], 'error')
}

/** For an error that was made to be told to a client. */
export const tell = (error: Error) => wordsOf(packError(error))

/** A class is known by its name, as between threads, so the pool need not list it too. */
function judge(packed: Packed, errors: Listed) {
  if (errors === 'whole') return { isShown: true }
  const error = unpackError(packed, errors)
  const own = error instanceof MeanwhileError ? error : undefined
  return {
    own,
    isShown: (own && HARMLESS.has(own.code)) || errors.some((type) => error instanceof type),
  }
}

export const isHidden = (error: Error, errors: Listed) => !judge(packError(error), errors).isShown

function hidden(id: string, own?: MeanwhileError) {
  const message = `The job failed. The server's log says why, under run ${id}.`
  return new MeanwhileError(own?.code ?? 'JOB_FAILED', message, { reason: own?.reason })
}

/** Takes an error as it is stored. */
export function shownPart(whole: Encoded, id: string, errors: Listed): Encoded {
  if (errors === 'whole') return whole
  const packed = decode(whole) as Packed
  const { own, isShown } = judge(packed, errors)
  return isShown ? wordsOf(packed) : tell(hidden(id, own))
}

/** The same for a list, which gets no fields. An error that was too large to keep is undefined. */
export function listedPart(whole: Encoded | undefined, id: string, errors: Listed): ListedError {
  const error = whole ? decodeFailure(shownPart(whole, id, errors)) : hidden(id)
  const { code, reason } = error instanceof MeanwhileError ? error : ({} as ListedError)
  return { name: String(error.name), message: String(error.message), code, reason }
}
