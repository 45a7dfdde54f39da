import type { Port } from './seams/transport.js'
import { webPort } from './transports/web/port.js'
import type { Checked, IThread, JobFactory, JobTable } from './worker/interfaces.js'
import { exposer } from './worker/expose.js'

export type { RunInfo } from './protocol/saves.js'
export type { Port } from './seams/transport.js'
export { transfer } from './values/transfer.js'
export { download, type Download } from './worker/download.js'
export { runOf } from './worker/run-of.js'
export { savePoint, type SavePoint } from './worker/save-point.js'
export type {
  IController,
  IThread,
  IWorker,
  JobFactory,
  JobTable,
  PlainController,
  TalkingController,
} from './worker/interfaces.js'

const exposeHere = exposer(webPort())

/**
 * Offers jobs to the pool that started this thread, and returns them. Anywhere else it only returns
 * them, so a unit test can import the file.
 *
 * @param port Only for a transport of your own: this thread's end of it.
 * @example
 * export const jobs = expose({ double: (n: number) => n * 2 })
 */
export function expose<Jobs extends JobTable>(jobs: Jobs, port?: Port): Jobs
/**
 * Offers the jobs that `factory` makes. It runs once on each new thread, before any run, and is given
 * what the pool's `setup` returns.
 *
 * @example
 * export const jobs = expose((rows: Row[]) => ({ find: (id: number) => rows[id] }))
 */
export function expose<Jobs extends JobTable, Setup = void>(
  factory: (setup: Setup, thread: IThread) => Jobs | PromiseLike<Jobs>,
  port?: Port,
): JobFactory<Setup, Jobs>
/** Offers the methods of the instance that `factory` makes. */
export function expose<Made, Setup = void>(
  factory: (setup: Setup, thread: IThread) => Made & Checked<Awaited<Made>>,
  port?: Port,
): JobFactory<Setup, Awaited<Made>>
/** Offers the methods of an instance, with the instance as their `this`. */
export function expose<Jobs>(instance: Jobs & Checked<Jobs>, port?: Port): Jobs
export function expose(jobs: unknown, port?: Port): unknown {
  return exposeHere(jobs, port)
}
