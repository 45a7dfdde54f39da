// The errors that remote runs end with.
import { MeanwhileError } from '@meanwhile/core'
import { packError } from '@meanwhile/core/internal'
import type { Encoded } from './messages.js'
import { write } from './values.js'

/** Writes an error whole: with its class, stack, cause and fields. */
export function encodeFailure(error: Error): Encoded {
  try {
    return write(packError(error), 'error')
  } catch {
    // Something on it is more than the wire can carry. Its words still are not.
    const { name, message, stack } = error
    return write(packError(Object.assign(new Error(), { name, message, stack })), 'error')
  }
}

export const overLimit = (what: string, limit: string) =>
  new MeanwhileError('LIMIT_EXCEEDED', `${what} The server's limits.${limit} sets that.`)

export const runLost = (reason: string) => new MeanwhileError('RUN_LOST', reason)
