// A job may check for a cancel inside a library's callback. The throw then reaches no `catch`, and
// the job's promise never settles. So the error remembers its run, for whoever hears of it uncaught.
import { CancelledError } from '../errors/errors.js'
import { nextTurn } from '../time/timers.js'

export interface Interruptible {
  /** Ends the run as if its job had thrown, unless it is over. */
  interrupt: ((error: unknown) => void) | undefined
}

const runs = new WeakMap<object, Interruptible>()

export function cancelErrorOf(run: Interruptible): CancelledError {
  const error = new CancelledError()
  runs.set(error, run)
  return error
}

/** Whether an uncaught error is only a run's cancel. If so that run ends, and the thread is still fit. */
export function isUncaughtCancel(error: unknown): boolean {
  // Node wraps a signal's reason in an AbortError.
  const cancel = [error, (error as Error | undefined)?.cause].find((each) =>
    runs.has(each as Error),
  )
  // The job gets a turn in which to end by itself.
  if (cancel) nextTurn(() => runs.get(cancel)!.interrupt?.(cancel))
  return !!cancel
}
