import { MeanwhileError } from '../errors/errors.js'
import { CANCELLED, COMPLETED, FAILED, FIELDS, FIELDS_DELETED } from '../protocol/messages.js'
import type { InContext } from '../seams/transport.js'
import { packError } from '../values/error-codec.js'
import { isThenable, isWorkerObject } from '../values/kinds.js'
import { takeMarks } from '../values/transfer.js'
import { drain, isGenerator } from './generator.js'
import type { IController, JobTable } from './interfaces.js'
import { JobController } from './job-controller.js'
import { WorkerObject } from './worker-object.js'
import type { WorkerRun } from './worker-run.js'

/** The jobs of a thread, each with the table that it came from, which is its `this`. */
export type Registry = Map<string, JobTable>

/**
 * Runs a function, a generator or an IWorker, and adds its end to the outbox. Then it calls `ended`:
 * before it returns, unless the job is asynchronous.
 */
export function execute(
  registry: Registry,
  run: WorkerRun,
  isolate: InContext,
  ended: (run: WorkerRun, isCompleted: boolean) => void,
): void {
  let object: WorkerObject | undefined
  let value: unknown
  let threw = false
  try {
    const table = registry.get(run.job)
    if (!table) {
      const known = [...registry.keys()].join(', ')
      throw new MeanwhileError('UNKNOWN_JOB', `No job is named "${run.job}". Use one of: ${known}.`)
    }
    const job = table[run.job] as (input: unknown, controller: IController) => unknown
    const controller = new JobController(run)
    const drive = (made: unknown) => (isGenerator(made) ? drain(made, run) : made)

    if (isWorkerObject(job.prototype)) object = new WorkerObject(run.job, job.prototype, run.input)
    value = isolate(() =>
      object ? object.run(controller, drive) : drive(job.call(table, run.input, controller)),
    )
    if (isThenable(value)) {
      const settle = (threw: boolean) => (value: unknown) => {
        if (!run.interrupt) return void takeMarks(value)
        run.interrupt = undefined
        ended(run, finish(run, object, threw, value))
      }
      return void Promise.resolve(value).then(settle(false), (run.interrupt = settle(true)))
    }
  } catch (error) {
    threw = true
    value = error
  }
  ended(run, finish(run, object, threw, value))
}

/** Returns whether the run completed. */
function finish(run: WorkerRun, object: WorkerObject | undefined, threw: boolean, value: unknown) {
  const { outbox, id } = run
  const outcome = run.end(threw, value)
  let error = outcome.status === 'failed' ? outcome.error : undefined
  try {
    if (object) {
      const [fields, deleted] = object.changes
      outbox.addValue('this', takeMarks(fields), FIELDS, id, fields)
      if (deleted.length) outbox.add(FIELDS_DELETED, id, deleted)
    }
    if (outcome.status !== 'failed') {
      const type = outcome.status === 'completed' ? COMPLETED : CANCELLED
      outbox.addValue('result', takeMarks(value), type, id, outcome.result)
      return type === COMPLETED
    }
  } catch (cloneError) {
    error ??= cloneError as Error
  }
  // Neither what was returned nor what was thrown moves now.
  takeMarks(value)
  sendError(run, object?.explain(error!) ?? error!)
  return false
}

function sendError({ outbox, id }: WorkerRun, error: Error) {
  try {
    outbox.addValue('error', undefined, FAILED, id, packError(error))
  } catch {
    // Something on it is more than this transport can carry. Its words still are not.
    const { name, message, stack } = error
    const bare = Object.assign(new Error(), { name, message, stack })
    outbox.addValue('error', undefined, FAILED, id, packError(bare))
  }
}
