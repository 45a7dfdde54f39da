import { packError } from '../protocol/error-codec.js'
import { BATCH, IN_BURST, type Up } from '../protocol/messages.js'
import { sendValue } from '../protocol/send-value.js'
import { MeanwhileError } from '../values/errors.js'
import { isThenable, isWorkerObject } from '../values/kinds.js'
import { runBatch } from './batch.js'
import type { Execution } from './execution.js'
import { drain, isGenerator } from './generator.js'
import type { IController, JobTable } from './interfaces.js'
import { JobController } from './job-controller.js'
import { WorkerObject } from './worker-object.js'

/** The jobs of a thread, each with the table that it came from, which is its `this`. */
export type Registry = Map<string, JobTable>

/**
 * Runs a function, a generator or an IWorker, and sends its end. Gives a promise only if the job is
 * asynchronous.
 */
export function execute(
  registry: Registry,
  execution: Execution,
  name: string,
  input: unknown,
): Promise<void> | undefined {
  let object: WorkerObject | undefined
  let value: unknown
  try {
    const table = registry.get(name)
    if (!table) {
      const known = [...registry.keys()].join(', ')
      throw new MeanwhileError('UNKNOWN_JOB', `No job is named "${name}". Use one of: ${known}.`)
    }
    const job = table[name] as (input: unknown, controller: IController) => unknown
    const controller = new JobController(execution)
    const drive = (made: unknown) => (isGenerator(made) ? drain(made, execution) : made)
    const call = (item: unknown) => drive(job.call(table, item, controller))

    if (isWorkerObject(job.prototype)) {
      object = new WorkerObject(name, job.prototype, input)
      value = object.run(controller, drive)
    } else {
      value = execution.flags & BATCH ? runBatch(call, input as unknown[], execution) : call(input)
    }
    if (isThenable(value)) {
      return Promise.resolve(value).then(
        (result) => finish(execution, object, false, result),
        (error: unknown) => finish(execution, object, true, error),
      )
    }
  } catch (error) {
    return void finish(execution, object, true, error)
  }
  finish(execution, object, false, value)
}

function finish(
  execution: Execution,
  object: WorkerObject | undefined,
  threw: boolean,
  value: unknown,
) {
  const { port } = execution
  const outcome = execution.end(threw, value)
  let error = outcome.status === 'failed' ? outcome.error : undefined
  try {
    if (object) {
      const [fields, deleted] = object.changes
      sendValue(port, ['mw:fields', deleted, fields] satisfies Up, 'this')
    }
    const isInBurst = outcome.status === 'completed' && execution.flags & IN_BURST
    if (isInBurst && port.sendInBurst?.(outcome.result)) return
    if (outcome.status !== 'failed') {
      const type = outcome.status === 'completed' ? 'mw:completed' : 'mw:cancelled'
      return void sendValue(port, [type, outcome.result], 'result')
    }
  } catch (cloneError) {
    error ??= cloneError as Error
  }
  sendError(execution, object?.explain(error!) ?? error!)
}

function sendError({ port }: Execution, error: Error) {
  try {
    port.send(['mw:failed', packError(error)] satisfies Up)
  } catch {
    // Something on it is more than this transport can carry. Its words still are not.
    const { name, message, stack } = error
    const bare = Object.assign(new Error(), { name, message, stack })
    port.send(['mw:failed', packError(bare)] satisfies Up)
  }
}
