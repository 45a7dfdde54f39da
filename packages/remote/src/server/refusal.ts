import { MeanwhileError } from '@meanwhile/core'
import { VERSION, type OwnerTag, type Refusal } from '../wire/messages.js'

/** Thrown to turn a whole request away, before any of it is carried out. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    readonly error: MeanwhileError,
    readonly owner?: OwnerTag,
  ) {
    super(error.message)
  }

  get response(): Response {
    const { status, error, owner } = this
    const { code, reason, message } = error
    const body: Refusal = { meanwhile: VERSION, code, reason, message, owner }
    const headers = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' }
    return Response.json(body, { status, headers: { ...headers, allow: 'POST' } })
  }
}

export const badRequest = (message: string, status = 400) =>
  new Refused(status, new MeanwhileError('BAD_REQUEST', message))
