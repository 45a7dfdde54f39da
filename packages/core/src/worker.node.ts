import { isolate } from './transports/node/async-context.js'
import { process } from './transports/node/own-process.js'
import { processPort } from './transports/node/process-port.js'
import { threadPort } from './transports/node/thread-port.js'
import { webPort } from './transports/web/port.js'
import { fileHooks } from './values/file-hooks.js'
import type * as web from './worker.web.js'
import { exposer } from './worker/expose.js'
import { openInput } from './worker/stored-input.js'

export { transfer } from './values/transfer.js'
export { download } from './worker/download.js'
export { runOf } from './worker/run-of.js'
export { savePoint } from './worker/save-point.js'

// Only a server has stored files, so a browser's worker does not ship this.
fileHooks.openInput = openInput

// Bun and Deno take the `node` condition too, and have Web Workers.
const port = threadPort() ?? processPort() ?? webPort()

// The first use of `performance` loads ten of Node's modules, which every start would wait for.
const uptime = process.uptime.bind(process)

export const expose: typeof web.expose = exposer(port, isolate, () => uptime() * 1000)
