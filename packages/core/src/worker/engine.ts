// Calls a job, whether that is a function, a generator or an IWorker.
import { MeanwhileError } from '../errors/errors.js'
import type { InContext } from '../seams/transport.js'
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
  readonly life: ThreadLife
}

/** Takes what a run's job returned or threw. */
export type Settle = (run: WorkerRun, threw: boolean, value: unknown) => void

/** Calls `settle` once: before it returns, unless the job is asynchronous. */
export function execute(host: EngineHost, run: WorkerRun, settle: Settle): void {
  let value: unknown
  try {
    value = host.isolate(() => callJob(host, run))
  } catch (error) {
    return settle(run, true, error)
  }
  if (isThenable(value)) awaitJob(host, run, value, settle)
  else settle(run, false, value)
}

function callJob({ registry, life }: EngineHost, run: WorkerRun) {
  const table = registry.tables.get(run.job)
  if (!table) throw unknownJob(run.job, registry)
  if (life.hasTrapped) throw afterTrap()
  const job = table[run.job] as (input: unknown, controller: IController) => unknown
  const controller = new JobController(run)
  if (run.brief) fileHooks.openInput?.(run as never)
  let made: unknown
  if (job.prototype && isWorkerObject(job.prototype)) {
    const object = new WorkerObject(run.job, job.prototype, run.input)
    run.object = object
    made = object.run(controller, (started) => drive(started, run))
  } else made = drive(job.call(table, run.input, controller), run)

  if (!isThenable(made)) return withDownloads(made, run)
  return Promise.resolve(made).then((result) => withDownloads(result, run))
}

const drive = (made: unknown, run: WorkerRun) => (isGenerator(made) ? drain(made, run) : made)

const withDownloads = (result: unknown, run: WorkerRun) =>
  fileHooks.readDownloads?.(result, run as never) ?? result

function awaitJob({ life }: EngineHost, run: WorkerRun, job: PromiseLike<unknown>, settle: Settle) {
  function settleOnce(threw: boolean, value: unknown) {
    if (!run.cutShort) return void takeMarks(value)
    run.cutShort = undefined
    settle(run, threw, value)
  }
  run.cutShort = (error, mayGoOn) => {
    if (mayGoOn) life.retire()
    settleOnce(true, error)
  }
  job.then(
    (result) => settleOnce(false, result),
    (error) => settleOnce(true, error),
  )
}

function unknownJob(name: string, { tables }: Registry) {
  const known = [...tables.keys()].join(', ')
  return new MeanwhileError('UNKNOWN_JOB', `No job is named "${name}". Use one of: ${known}.`)
}

const afterTrap = () =>
  new MeanwhileError(
    'THREAD_DIED',
    'Another run had a WebAssembly trap on the thread to which this input was moved. Send it again, or leave runsPerThread at 1.',
  )
