import { invalid } from '../errors/checks.js'
import type { Brief, RunInfo } from '../protocol/saves.js'
import { isObject } from '../values/kinds.js'
import { randomId } from '../values/random-id.js'
import type { PlainController } from './interfaces.js'
import { RUN } from './job-controller.js'
import type { WorkerRun } from './worker-run.js'

const ids = /* @__PURE__ */ new WeakMap<object, string>()

/** Undefined for a test's fake controller. */
export function workerRunOf(controller: PlainController): WorkerRun | undefined {
  const isController =
    isObject(controller) && ['running', 'checkpoint'].some((name) => name in controller)
  if (!isController) throw invalid('controller', "the job's IController")
  return (controller as { [RUN]?: WorkerRun })[RUN]
}

/**
 * Says which run a job is doing, for its logs or to make a write safe to repeat.
 *
 * @example
 * const { id, owner, key, attempt } = runOf(controller)
 */
export function runOf(controller: PlainController): RunInfo {
  const run = workerRunOf(controller)
  if (run?.brief) {
    const { id, owner, key, attempt, trace } = run.brief as Brief
    return { id, owner, key, attempt, trace }
  }
  const subject = run ?? controller
  if (!ids.has(subject)) ids.set(subject, randomId())
  return { id: ids.get(subject)!, owner: undefined, key: undefined, attempt: 1 }
}
