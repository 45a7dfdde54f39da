// What it means when a request is not answered with events: by the handler, or by a proxy, gateway,
// rate limiter or login in front of it. The statuses are those of RFC 9110, 6585 and 8470.
import { MeanwhileError, type ErrorCode } from '@meanwhile/core'
import type { OwnerTag, Refusal } from '../wire/messages.js'

/** Why a request came to nothing. */
export interface Trouble {
  readonly error: MeanwhileError
  /** It is known that nothing of it was carried out. */
  readonly isUndone?: boolean
  /** To send it again is unlikely to help. */
  readonly isFinal?: boolean
  readonly isTooLarge?: boolean
  /** No response came, or the browser kept it from the page. */
  readonly isUnanswered?: boolean
  /** How long the page is asked to send nothing. */
  readonly waitMs?: number
  /** Who is signed in, if the request was made for somebody else. */
  readonly owner?: OwnerTag | undefined
}

export const unreachable = (reason: string, cause?: unknown) =>
  new MeanwhileError('UNREACHABLE', `The job server cannot be reached: ${reason}`, { cause })

/** To a page, a proxy that holds events back looks like a server that sends none. */
export const silence = (reason: string) =>
  unreachable(
    `${reason} If it is up, a proxy may be buffering its responses. In nginx, set "proxy_buffering off;".`,
  )

export function redirected(url: string | URL, target = 'another address'): Trouble {
  const message = `${String(url)} redirected to ${target}. Sign in, or if the server has moved, give connect the new URL.`
  return { error: new MeanwhileError('UNAUTHORIZED', message), isFinal: true, isUndone: true }
}

/** A browser shows a redirect that it has not followed with status 0. */
export const isRedirect = ({ status }: Response) => status === 0 || (status >= 300 && status < 400)

/** The request was turned away, and another try may do. */
const PASSING = [408, 421, 425, 429]
/** These server errors are refusals too. Any other may have come after the handler had the request. */
const REFUSING = [501, 505, 511]

const LOGIN: [ErrorCode, string] = ['UNAUTHORIZED', 'Check the URL, and any login in front of it']
const MEANINGS: Record<number, [ErrorCode, advice: string]> = {
  401: LOGIN,
  403: LOGIN,
  407: LOGIN,
  413: ['LIMIT_EXCEEDED', 'The request is too large for a proxy in front of it'],
  429: ['UNREACHABLE', 'It has had too many requests'],
  431: ['UNREACHABLE', 'The headers or cookies are too large'],
  511: ['UNAUTHORIZED', 'The network itself asks for a login'],
}

/** Retry-After is seconds or a date. A date is by the sender's clock. */
function waitOf({ headers }: Response) {
  const text = headers.get('retry-after') ?? ''
  if (/^\d+$/.test(text)) return Number(text) * 1000
  return Date.parse(text) - (Date.parse(headers.get('date') ?? '') || Date.now()) || 0
}

export async function troubleOf(response: Response, url: string | URL): Promise<Trouble> {
  const { status } = response
  const refusal = (await response.json().catch(() => {})) as Refusal | undefined
  // After a 301 or 302 a POST is a GET, which the handler refuses with 405.
  if (refusal?.meanwhile && !(response.redirected && status === 405)) {
    const { code, reason, message, owner } = refusal
    const error = new MeanwhileError(code, message, { reason })
    return { error, owner, isFinal: true, isUndone: true, isTooLarge: status === 413 }
  }
  const waitMs = waitOf(response)
  const isUndone = status < 500 || REFUSING.includes(status)
  const isFinal = isUndone && !PASSING.includes(status) && !(status === 413 && waitMs > 0)
  const isTooLarge = isFinal && status === 413
  if (isRedirect(response)) return redirected(url)
  // The query of a login page may hold a token.
  if (response.redirected && isFinal && !isTooLarge)
    return redirected(url, response.url.split('?')[0])

  const advice = isFinal ? LOGIN[1] : 'The server may be down'
  const [code, words] = MEANINGS[status] ?? ['UNREACHABLE', advice]
  const message = `${String(url)} answered with status ${status}, and not as serveJobs does. ${words}.`
  return { error: new MeanwhileError(code, message), isFinal, isUndone, isTooLarge, waitMs }
}
