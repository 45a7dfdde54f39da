import type { Outcome } from '../seams/job.js'
import { copyPlain, NO_COPY } from '../values/copy.js'
import { sendError } from '../values/error-codec.js'
import { takeMarks } from '../values/transfer.js'
import type { WorkerRun } from './worker-run.js'

/**
 * Tells the caller how a run ended. If its result cannot be sent, the run fails.
 *
 * @param value What its job returned or threw.
 */
export function sendOutcome(run: WorkerRun, outcome: Outcome<unknown>, value: unknown): void {
  const { sender, id, object, duration } = run
  let error = outcome.status === 'failed' ? outcome.error : undefined
  // A timeout is for the job, and not for the sending of a large result.
  if (duration !== undefined && (object || copyPlain(value) === NO_COPY)) {
    sender.send(['mw:duration', id, duration])
  }
  try {
    if (object) {
      const [fields, deleted] = object.changes
      sender.send(['mw:fields', id, fields, deleted], 'this', takeMarks(fields))
    }
    if (outcome.status !== 'failed') {
      const tag = outcome.status === 'completed' ? 'mw:completed' : 'mw:cancelled'
      return void sender.send([tag, id, outcome.result, duration], 'result', takeMarks(value))
    }
  } catch (cloneError) {
    error ??= cloneError as Error
  }
  // Neither what was returned nor what was thrown moves now.
  takeMarks(value)
  sendError(object?.explain(error!) ?? error!, (packed) =>
    sender.send(['mw:failed', id, packed, duration], 'error'),
  )
}
