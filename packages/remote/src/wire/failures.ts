// The errors that remote runs end with.
import { AlreadyRunningError, MeanwhileError, type ErrorReason } from '@meanwhile/core'
import { invalid, sendError, unpackError } from '@meanwhile/core/internal'
import type { Encoded } from './messages.js'
import { decode, write } from './values.js'

/** Writes an error whole: with its class, stack, cause and fields. */
export function encodeFailure(error: Error): Encoded {
  let text!: Encoded
  sendError(error, (packed) => void (text = write(packed, 'error')))
  return text
}

export type ErrorClasses = readonly (abstract new (...args: never[]) => Error)[]

/** Reads such an error. It is an instance of its own class only if that is built in, or among `classes`. */
export const decodeFailure = (text: Encoded, classes: ErrorClasses = []) =>
  unpackError(decode(text) as never, classes)

export const overLimit = (what: string, limit: string, reason?: ErrorReason) =>
  new MeanwhileError('LIMIT_EXCEEDED', `${what} The option limits.${limit} sets that.`, { reason })

export const filesTooLarge = (size: number, most: number, limit: string) =>
  overLimit(`Files may have ${most} bytes in all, and not ${size}.`, limit, 'fileTooLarge')

export const runLost = (reason: string) => new MeanwhileError('RUN_LOST', reason)

export const keyIsTaken = () =>
  Object.assign(new AlreadyRunningError(), {
    message: 'A run with this key is still active. Attach to it, or wait for its end.',
  })

export const isOwnerId = (id: unknown): id is string | number =>
  typeof id === 'string' ? !!id : Number.isFinite(id)

export function checkOwnerId(id: unknown): void {
  if (!isOwnerId(id)) throw invalid('owner', 'an id, as authorize gives it')
}

export const isUnreachable = (error: unknown) =>
  error instanceof MeanwhileError && error.code === 'UNREACHABLE'
