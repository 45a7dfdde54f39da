import type * as web from './worker.web.js'
import { nodePort } from './worker/node-port.js'
import { exposeOn } from './worker/register.js'
import { webPort } from './worker/web-port.js'

export { transfer } from './values/transfer.js'

// Bun and Deno take the `node` condition too, and have Web Workers.
const findPort = () => nodePort() ?? webPort()

export const expose: typeof web.expose = (jobs, port) => {
  exposeOn(jobs, port, findPort)
  return jobs
}
