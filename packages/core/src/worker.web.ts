import type { Port } from './seams/transport.js'
import { webPort } from './transports/web/port.js'
import type { JobTable } from './worker/interfaces.js'
import { exposer } from './worker/expose.js'

export type { Port } from './seams/transport.js'
export { transfer } from './values/transfer.js'
export type { IController, IWorker, JobTable } from './worker/interfaces.js'

const exposeHere = exposer(webPort())

/**
 * Offers jobs to the pool that started this thread, and returns them. Anywhere else it only returns
 * them, so a unit test can import the file.
 *
 * @param port Only for a transport of your own: this thread's end of it.
 * @example
 * export const jobs = expose({ double: (n: number) => n * 2 })
 */
export function expose<Jobs extends JobTable>(jobs: Jobs, port?: Port): Jobs {
  return exposeHere(jobs, port)
}
