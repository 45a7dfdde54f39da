// One request, and the events of its response.
import { MeanwhileError, type ErrorCode } from '@meanwhile/core'
import { ownTimer, toError } from '@meanwhile/core/internal'
import { createParser } from 'eventsource-parser'
import type { Refusal } from '../wire/messages.js'

export interface Target {
  readonly url: string | URL
  readonly fetch?: ((url: string | URL, init: RequestInit) => Promise<Response>) | undefined
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined
}

/** Why a request came to nothing. */
export interface Trouble {
  readonly error: MeanwhileError
  /** It is known that nothing of it was carried out. */
  readonly isUndone?: boolean
  /** To send it again is unlikely to help. */
  readonly isFinal?: boolean
  readonly isTooLarge?: boolean
}

export const unreachable = (reason: string, cause?: unknown) =>
  new MeanwhileError('UNREACHABLE', `The job server cannot be reached: ${reason}`, { cause })

/** What a refusal means when it comes from a proxy or a middleware in front of the handler. */
const CODES: Record<number, ErrorCode> = {
  401: 'UNAUTHORIZED',
  403: 'UNAUTHORIZED',
  413: 'LIMIT_EXCEEDED',
}

async function troubleOf(response: Response, url: string | URL): Promise<Trouble> {
  const { status } = response
  const refusal = (await response.json().catch(() => {})) as Refusal | undefined
  const isOurs = !!refusal?.meanwhile
  const error = isOurs
    ? new MeanwhileError(refusal.code, refusal.message)
    : new MeanwhileError(
        CODES[status] ?? 'UNREACHABLE',
        `${String(url)} answered with status ${status}, and not as serveJobs does. ${status < 500 ? 'Check the URL, and any login in front of it' : 'The server may be down'}.`,
      )
  const isFinal = isOurs || (status < 500 && status !== 408 && status !== 429)
  return { error, isFinal, isUndone: isOurs || status < 500, isTooLarge: status === 413 }
}

/**
 * Gives a way to abort. Unless that is used, `ended` is called once: with nothing if the stream just ends.
 *
 * @param patience How long the server may be silent from now.
 */
export function post(
  { url, fetch: send = fetch, headers }: Target,
  body: string,
  patience: () => number,
  onEvent: (event: unknown) => void,
  ended: (trouble?: Trouble) => void,
): () => void {
  const request = new AbortController()
  let stopTimer: (() => void) | undefined
  let isOver = false
  let isRead = false
  const abort = () => {
    isOver = true
    stopTimer?.()
    // To abort is slow in Node, even with nothing left to abort.
    if (!isRead) request.abort()
  }
  const end = (trouble?: Trouble) => {
    if (isOver) return
    abort()
    ended(trouble)
  }
  const listen = () => {
    stopTimer?.()
    if (!isOver)
      stopTimer = ownTimer(patience(), () => end({ error: unreachable('it is silent.') }))
  }

  async function exchange(): Promise<Trouble | undefined> {
    listen()
    const all = new Headers(typeof headers === 'function' ? await headers() : headers)
    all.set('content-type', 'application/json')
    const response = await send(url, { method: 'POST', headers: all, body, signal: request.signal })
    if (!response.headers.get('content-type')?.startsWith('text/event-stream')) {
      return troubleOf(response, url)
    }
    const parser = createParser({ onEvent: ({ data }) => isOver || onEvent(JSON.parse(data)) })
    const decoder = new TextDecoder()
    const reader = response.body!.getReader()
    for (let read; !isOver && !(read = await reader.read()).done; listen()) {
      parser.feed(decoder.decode(read.value, { stream: true }))
    }
    isRead = true
  }
  exchange().then(end, (thrown) => {
    const { message, cause } = toError(thrown) as Error & { cause?: { code?: string } }
    // Node says which. A browser does not.
    const isFinal = cause?.code === 'ERR_INVALID_URL'
    const isUndone = isFinal || cause?.code === 'ECONNREFUSED'
    end({ error: unreachable(message, thrown), isUndone, isFinal })
  })
  return abort
}
