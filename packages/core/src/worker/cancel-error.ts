// A job may check for a cancel inside a library's callback. The throw then reaches no `catch`, and
// the job's promise never settles. So the error remembers its run, for whoever hears of it uncaught.
import { CancelledError } from '../errors/errors.js'
import { INTERRUPT, type Command } from '../protocol/messages.js'
import { nextTurn, ownTimer } from '../time/timers.js'

/** How long a job that may still be under way has to end by itself. */
const PATIENCE_MS = 1000

const INTERRUPTED = { interrupted: true, message: 'The run was interrupted: its worker stops.' }

export interface Cancellable {
  readonly command: Command
  /**
   * Ends the run as if its job had thrown, and retires the thread if the job may yet go on. It is
   * there only while the job is awaited.
   */
  cutShort: ((error: unknown, mayGoOn: boolean) => void) | undefined
}

const runs = new WeakMap<object, Cancellable>()

let prepare: (() => void) | undefined

/** For a platform that has to get ready, each time that a cancel may be about to go uncaught. */
export function beforeCancelErrors(callback: () => void): void {
  prepare = callback
}

export function cancelErrorOf(run: Cancellable): CancelledError {
  prepare?.()
  const error = new CancelledError()
  if (run.command === INTERRUPT) Object.assign(error, INTERRUPTED)
  runs.set(error, run)
  return error
}

/** Whether an uncaught error is only a run's cancel. If so that run ends, and the thread is still fit. */
export function isUncaughtCancel(error: unknown, isRejection: boolean): boolean {
  // Node wraps a signal's reason in an AbortError.
  const cancel = [error, (error as Error | undefined)?.cause].find((each) =>
    runs.has(each as Error),
  )
  if (!cancel) return false
  // A throw has cut short whatever called back. A promise may be one that the job awaits later.
  const mayGoOn = isRejection || cancel !== error
  const cutShort = () => runs.get(cancel)!.cutShort?.(cancel, mayGoOn)
  if (mayGoOn) ownTimer(PATIENCE_MS, cutShort, false)
  else nextTurn(cutShort)
  return true
}
