import { MeanwhileError } from '../errors/errors.js'
import { CANCELLED, COMPLETED, FAILED, FIELDS, FIELDS_DELETED } from '../protocol/messages.js'
import type { InContext } from '../seams/transport.js'
import { sendError } from '../values/error-codec.js'
import { fileHooks } from '../values/file-hooks.js'
import { isThenable, isWorkerObject } from '../values/kinds.js'
import { takeMarks } from '../values/transfer.js'
import { drain, isGenerator } from './generator.js'
import type { IController } from './interfaces.js'
import { JobController } from './job-controller.js'
import type { Registry } from './register.js'
import type { ThreadLife } from './thread-life.js'
import { WorkerObject } from './worker-object.js'
import type { WorkerRun } from './worker-run.js'

/** What the engine needs of its thread. */
export interface EngineHost {
  readonly registry: Registry
  /** Gives a job an async context of its own. */
  readonly isolate: InContext
  readonly life: Pick<ThreadLife, 'retire' | 'isRetiring' | 'hasTrapped'>
  /** Whether the thread holds as much memory as it may. */
  readonly isFull: (() => boolean) | undefined
}

/** After a trap, a WebAssembly instance's memory may be in any state. */
const isTrap = (error: unknown) =>
  typeof WebAssembly === 'object' && error instanceof WebAssembly.RuntimeError

/**
 * Runs a function, a generator or an IWorker, and adds its end to the outbox. Then it calls `ended`:
 * before it returns, unless the job is asynchronous.
 */
export function execute(
  host: EngineHost,
  run: WorkerRun,
  ended: (run: WorkerRun, isCompleted: boolean) => void,
): void {
  const { registry, isolate } = host
  let object: WorkerObject | undefined
  let value: unknown
  let threw = false
  try {
    if (host.life.hasTrapped) {
      const text =
        'Another run had a WebAssembly trap on the thread to which this input was moved. Send it again, or leave runsPerThread at 1.'
      throw new MeanwhileError('THREAD_DIED', text)
    }
    const table = registry.tables.get(run.job)
    if (!table) {
      const known = [...registry.tables.keys()].join(', ')
      throw new MeanwhileError('UNKNOWN_JOB', `No job is named "${run.job}". Use one of: ${known}.`)
    }
    const job = table[run.job] as (input: unknown, controller: IController) => unknown
    const controller = new JobController(run)
    const drive = (made: unknown) => (isGenerator(made) ? drain(made, run) : made)
    const withDownloads = (result: unknown) =>
      fileHooks.readDownloads?.(result, run as never) ?? result

    fileHooks.openInput?.(run as never)
    if (isWorkerObject(job.prototype)) object = new WorkerObject(run.job, job.prototype, run.input)
    value = isolate(() => {
      const made = object
        ? object.run(controller, drive)
        : drive(job.call(table, run.input, controller))
      return isThenable(made) ? Promise.resolve(made).then(withDownloads) : withDownloads(made)
    })
    if (isThenable(value)) {
      const settle = (threw: boolean) => (value: unknown) => {
        if (!run.cutShort) return void takeMarks(value)
        run.cutShort = undefined
        ended(run, finish(host, run, object, threw, value))
      }
      const fail = settle(true)
      run.cutShort = (error, mayGoOn) => {
        if (mayGoOn) host.life.retire()
        fail(error)
      }
      return void Promise.resolve(value).then(settle(false), fail)
    }
  } catch (error) {
    threw = true
    value = error
  }
  ended(run, finish(host, run, object, threw, value))
}

/** Returns whether the run completed. */
function finish(
  host: EngineHost,
  run: WorkerRun,
  object: WorkerObject | undefined,
  threw: boolean,
  value: unknown,
) {
  const { outbox, id } = run
  const outcome = run.end(threw, value)
  let error = outcome.status === 'failed' ? outcome.error : undefined
  const { life } = host
  if (error) life.hasTrapped ||= isTrap(error) || isTrap(error.cause)
  // Ahead of the end, or the pool would send another run.
  if (life.hasTrapped || host.isFull?.()) life.retire()
  try {
    if (object) {
      const [fields, deleted] = object.changes
      outbox.add([FIELDS, id, fields], 'this', takeMarks(fields))
      if (deleted.length) outbox.add([FIELDS_DELETED, id, deleted])
    }
    if (outcome.status !== 'failed') {
      const type = outcome.status === 'completed' ? COMPLETED : CANCELLED
      outbox.add([type, id, outcome.result], 'result', takeMarks(value))
      return type === COMPLETED
    }
  } catch (cloneError) {
    error ??= cloneError as Error
  }
  // Neither what was returned nor what was thrown moves now.
  takeMarks(value)
  sendError(object?.explain(error!) ?? error!, (packed) =>
    outbox.add([FAILED, id, packed], 'error'),
  )
  return false
}
