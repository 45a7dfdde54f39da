import { request as forward } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { listen } from './listen.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

export const ERROR_PAGE = '<!doctype html><title>Error</title><h1>Something went wrong</h1>'

/**
 * Stands in front of a loopback server. For each request, `plan(body)` may give:
 * `page`, a status to answer with an HTML page and `headers`; `before` or `after`, to 'cut' or 'stall'
 * before the server has the request or after `bytes` of its response; `delay`; `repeatAfter`; and
 * another `port`.
 */
export async function proxy(port, plan) {
  const http = await listen(async (request, response) => {
    const body = await buffer(request).catch(() => {})
    if (!body) return
    const {
      page,
      headers,
      before,
      after,
      bytes = 0,
      delay,
      repeatAfter,
      port: to = port,
    } = (await plan(JSON.parse(body))) ?? {}
    const send = (onResponse, onError = () => {}) =>
      forward({ host: '127.0.0.1', port: to, method: 'POST', headers: request.headers }, onResponse)
        .on('error', onError)
        .end(body)
    const answerWithPage = (status) =>
      response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(ERROR_PAGE)

    if (page) return answerWithPage(page)
    if (before) return before === 'cut' && response.destroy()
    if (delay) await sleep(delay)
    if (repeatAfter !== undefined)
      setTimeout(() => send((copy) => copy.on('error', () => {}).resume()), repeatAfter)
    let left = after ? bytes : Infinity
    const upstream = send(
      (answer) => {
        response.writeHead(answer.statusCode, answer.headers)
        answer.on('error', () => response.destroy())
        answer.on('end', () => left >= 0 && response.end())
        answer.on('data', (piece) => {
          if (left < 0) return
          const passed = piece.subarray(0, left)
          left -= piece.length
          response.write(passed, () => left < 0 && after === 'cut' && response.destroy())
        })
      },
      () => (response.headersSent ? response.destroy() : answerWithPage(502)),
    )
    // A stalled connection tells the server nothing.
    response.on('close', () => after === 'stall' || response.writableEnded || upstream.destroy())
  })
  onTestFinished(http.close)
  return http
}
