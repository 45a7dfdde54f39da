import { isolate } from './transports/node/async-context.js'
import { processPort } from './transports/node/process-port.js'
import { threadPort } from './transports/node/thread-port.js'
import { webPort } from './transports/web/port.js'
import type * as web from './worker.web.js'
import { exposer } from './worker/expose.js'

export { transfer } from './values/transfer.js'

// Bun and Deno take the `node` condition too, and have Web Workers.
const port = threadPort() ?? processPort() ?? webPort()

export const expose: typeof web.expose = exposer(port, isolate)
