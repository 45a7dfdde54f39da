// Nothing in a request is trusted: not its size, its shape or its numbers.
import { MeanwhileError } from '@meanwhile/core'
import { isObject, LIST_ID, MAX_TITLE } from '@meanwhile/core/internal'
import { later } from '../store/later.js'
import { overLimit } from '../wire/failures.js'
import {
  MAX_NAME,
  MAX_ORDERS,
  VERSION,
  WITH_BYTES,
  type RequestBody,
  type Order,
} from '../wire/messages.js'
import { hasMoreParts } from './count-parts.js'
import type { Limits } from './options.js'
import { badRequest, Refused } from './refusal.js'

const hasBytes = ({ headers }: Request) => headers.get('content-type') === WITH_BYTES

/** A form can post to another site without asking, but cannot give these types. */
export function checkHead(request: Request, takesFiles: boolean): void {
  const { method, headers } = request
  if (method !== 'POST') throw badRequest('This URL serves jobs. Give it to connect().', 405)
  if (takesFiles && hasBytes(request)) return
  if (!/^application\/json(; ?charset=utf-8)?$/i.test(headers.get('content-type') ?? '')) {
    throw badRequest('The content type must be application/json.', 415)
  }
}

/** A request up to this size counts towards no limit on all that an owner is sending. */
export const SMALL_BODY = 65_536

const LINE_BREAK = 10

/**
 * Gives the request's JSON, and the bytes that follow it if it has a piece.
 *
 * @param received Is told of each part, and may throw.
 */
export async function readBody(
  request: Request,
  limit: number,
  received: (bytes: number) => void,
): Promise<{ json: string; bytes?: Uint8Array[] | undefined }> {
  const tooLarge = () => new Refused(413, overLimit(`The request is over ${limit} bytes.`, 'body'))
  const length = Number(request.headers.get('content-length'))
  if (length > limit) throw tooLarge()
  if (request.bodyUsed) throw new Error('The body was read before serveJobs got the request.')
  const cutShort = () => Promise.reject(badRequest('The request was cut short.', 408))
  const mayHaveBytes = hasBytes(request)
  // Node's adapters read a whole body far quicker than they make a stream of it.
  if (length > 0 && length < SMALL_BODY && !mayHaveBytes) {
    return { json: await request.text().catch(cutShort) }
  }
  const reader = request.body?.getReader()
  const decoder = new TextDecoder()
  let json = ''
  let bytes: Uint8Array[] | undefined
  try {
    for (let size = 0; ;) {
      const part = (await reader?.read().catch(cutShort))?.value
      if (!part) return { json, bytes }
      if ((size += part.length) > limit) throw tooLarge()
      received(part.length)
      if (bytes) {
        bytes.push(part)
        continue
      }
      const breakAt = mayHaveBytes ? part.indexOf(LINE_BREAK) : -1
      json += decoder.decode(breakAt < 0 ? part : part.subarray(0, breakAt), { stream: true })
      if (breakAt >= 0) bytes = [part.subarray(breakAt + 1)]
    }
  } finally {
    reader?.releaseLock()
  }
}

/** A proxy that is answered while it still sends sees a broken pipe, and tells its client 502 in place of the refusal. */
export function discardBody(request: Request, bytes: number, ms: number): Promise<void> {
  return new Promise((resolve) => {
    const stopTimer = later(ms, resolve)
    async function discard() {
      const reader = request.body!.getReader()
      for (let piece; bytes > 0 && !(piece = await reader.read()).done;) bytes -= piece.value.length
    }
    const done = () => (stopTimer(), resolve())
    discard().then(done, done)
  })
}

/** Servers refuse a longer one by themselves. */
const MAX_URL = 65_536

type Check = (value: unknown) => boolean

const text: Check = (value) => typeof value === 'string'
const name: Check = (value) => typeof value === 'string' && value.length <= MAX_NAME
export const isId: Check = (value) => typeof value === 'string' && /^[\w-]{1,64}$/.test(value)
const flag: Check = (value) => typeof value === 'boolean'
const count: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0
const number: Check = (value) => typeof value === 'number'
const maybe = (check: Check) => (value: unknown) => value === undefined || check(value)

const ORDERS: { [Each in Order as Each['type']]: Record<Exclude<keyof Each, 'type'>, Check> } = {
  start: {
    id: (id) => isId(id) && id !== LIST_ID,
    job: name,
    key: maybe(name),
    input: text,
    wantsChunks: flag,
    toggles: count,
    firstSentAt: maybe(number),
    priority: maybe(number),
    timeout: maybe(number),
    forceAfter: maybe(number),
    affinity: maybe(name),
    title: maybe((title) => typeof title === 'string' && title.length <= MAX_TITLE),
    hasPieces: maybe(flag),
  },
  cancel: { id: isId, isEarly: flag, forceAfter: maybe(number) },
  toggle: { id: isId, toggles: count },
  taken: { id: isId, count },
  answer: { id: isId, number: count, answer: text, isError: flag },
  piece: { id: isId, at: count, size: count },
  find: { job: name, key: name },
  forget: { id: isId, isUnread: maybe(flag) },
  dismiss: { id: isId },
}

function checkFields(value: Record<string, unknown>, checks: Record<string, Check>, path: string) {
  for (const [field, check] of Object.entries(checks)) {
    if (!check(value[field])) throw badRequest(`${path}${field} is missing or not valid.`)
  }
}

/** For all of an owner's pages. They watch its active runs, and those whose end they have not read yet. */
export const maxWatches = (limits: Limits) => 4 * limits.runs + 10 * MAX_ORDERS

export function parseBody(json: string, limits: Limits): RequestBody {
  let body: unknown
  if (hasMoreParts(json, 4 * maxWatches(limits) + 20 * MAX_ORDERS)) {
    throw new Refused(413, overLimit('The request has too many parts.', 'runs'))
  }
  try {
    body = JSON.parse(json)
  } catch {
    throw badRequest('The body is not JSON.')
  }
  if (!isObject(body) || !count(body.meanwhile)) throw badRequest('The body is not from connect().')
  if (body.meanwhile !== VERSION) {
    const message = `The client speaks version ${body.meanwhile as number} and the server version ${VERSION}. Reload the page. If that does not help, build both with one version of @meanwhile/remote.`
    throw new Refused(400, new MeanwhileError('PROTOCOL_MISMATCH', message))
  }
  const isWatch: Check = (item) =>
    Array.isArray(item) && count(item[0]) && isId(item[1]) && count(item[2])
  checkFields(
    body,
    {
      page: isId,
      number: count,
      join: maybe(count),
      owner: maybe(isId),
      ownerId: maybe(text),
      url: maybe((url) => typeof url === 'string' && url.length <= MAX_URL),
      orders: (list) => Array.isArray(list) && list.length <= MAX_ORDERS && list.every(isObject),
      watch: (list) => Array.isArray(list) && list.every(isWatch),
    },
    '',
  )
  for (const [at, order] of (body.orders as Record<string, unknown>[]).entries()) {
    const type: Check = (value) => typeof value === 'string' && Object.hasOwn(ORDERS, value)
    checkFields(order, { type }, `orders[${at}].`)
    checkFields(order, ORDERS[order.type as Order['type']], `orders[${at}].`)
  }
  return body as unknown as RequestBody
}
