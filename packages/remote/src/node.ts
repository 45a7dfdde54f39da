import type { IncomingMessage, ServerResponse } from 'node:http'
import { toNodeHandler as adapt } from 'srvx/node'

/**
 * Makes a handler fit `http.createServer`, Express and their like.
 *
 * @example
 * app.all('/api/jobs', toNodeHandler(serveJobs(pool, { jobs, authorize })))
 */
export function toNodeHandler(
  handler: (request: Request) => Promise<Response>,
): (request: IncomingMessage, response: ServerResponse) => void {
  const serve = adapt(handler) as (request: IncomingMessage, response: ServerResponse) => unknown
  return (request, response) => {
    // A body parser such as `express.json()` has been here first. srvx looks for `rawBody`.
    if (request.readableEnded && 'body' in request && !('rawBody' in request)) {
      Object.assign(request, { rawBody: Buffer.from(JSON.stringify(request.body) ?? '') })
    }
    serve(request, response)
  }
}
