// A round trip costs more than a quick run. So a busy thread is sent the runs that it will soon get to.
import type { Run, WaitingRuns } from '../thread/run.js'
import { now } from '../time/clock.js'
import { isWorkerObject } from '../values/kinds.js'
import type { PoolThread } from './pool-thread.js'

/** The most that waits on a thread: in time at the thread's recent pace, in runs, and in bytes of input. */
const MOST = { ms: 32, runs: 64, size: 512_000 }

/** Runs that have waited on a thread for this long were misjudged, and are recalled. */
export const LATE_MS = 2 * MOST.ms

/** Whether half of what it may hold is done, so that it is time to send it more. */
export const isRunningLow = ({ runs, meanMs }: PoolThread) =>
  runs.size < 2 || runs.size <= Math.min(MOST.ms / meanMs, MOST.runs) / 2

/** @param mayRecall A thread that is busy can give the run up, and cancel it alone. */
function mayWait(run: Run, mayRecall: boolean) {
  // What was moved cannot be sent again. What was on a thread that died may be why it did.
  if (run.marks || run.deaths || run.command) return false
  // An IWorker must be read after an earlier run has given its fields back.
  if (isWorkerObject(run.input)) return false
  return mayRecall || (!!run.observer.neverSteers && run.options.timeout === undefined)
}

/** Tops a busy thread up from `queue`, until it holds `share` runs at most. */
export function sendAhead(thread: PoolThread, queue: WaitingRuns, share: number): void {
  const { runs, meanMs, lastEndAt } = thread
  const mayRecall = !!thread.connection.memory
  if (!runs.first || !isRunningLow(thread) || !mayWait(runs.first, mayRecall)) return
  const runningMs = now() - Math.max(runs.first.sentAt, lastEndAt)
  const most = Math.min(MOST.ms / Math.max(meanMs, runningMs), MOST.runs, share - 1)
  let size = 0
  for (let run = runs.first.next; run; run = run.next) size += run.size
  while (runs.size && runs.size <= most && size < MOST.size) {
    const run = queue.first
    if (!run || !mayWait(run, mayRecall)) break
    thread.sendAhead(run)
    size += run.size
  }
  thread.flush()
}
