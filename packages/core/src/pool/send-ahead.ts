// A round trip costs more than a quick run. So a busy thread is sent ahead as many runs as it has lately
// finished in 32 ms, and is topped up when half of them are done.
import { isClaimed } from '../protocol/shared-memory.js'
import type { Run, WaitingRuns } from '../thread/run.js'
import { now } from '../time/clock.js'
import { isWorkerObject } from '../values/kinds.js'
import { AHEAD_MS, type PoolThread } from './pool-thread.js'

/** No more inputs wait on a thread once they hold so many bytes. */
const MAX_SIZE = 1_000_000
/** A run that has waited on a thread for this long is behind slower ones than was thought. */
export const LATE_MS = 2 * AHEAD_MS

export const isRunningLow = ({ runs, recentRuns }: PoolThread) => runs.size - 1 <= recentRuns / 2

/** @param mayRecall A thread that is busy can give the run up, and cancel it alone. */
function mayWait(run: Run, mayRecall: boolean) {
  // What was moved cannot be sent again. What was on a thread that died may be why it did.
  if (run.marks || run.deaths || run.command) return false
  try {
    // An IWorker must be read after an earlier run has given its fields back.
    if (isWorkerObject(run.input)) return false
  } catch {
    // It is a proxy that refuses unknown names.
    return false
  }
  return mayRecall || (!!run.observer.neverSteers && run.options.timeout === undefined)
}

/** Tops a busy thread up from `queue`, until it holds `share` runs at most. */
export function sendAhead(thread: PoolThread, queue: WaitingRuns, share: number): void {
  const { runs } = thread
  const mayRecall = !!thread.connection.memory
  if (!runs.first || !isRunningLow(thread) || !mayWait(runs.first, mayRecall)) return
  const most = Math.min(thread.recentRuns, share - 1)
  let size = 0
  for (let run = runs.first.next; run; run = run.next) size += run.size
  while (runs.size && runs.size <= most && size < MAX_SIZE) {
    const run = queue.first
    if (!run || !mayWait(run, mayRecall)) break
    thread.sendAhead(run)
    size += run.size
  }
  thread.flush()
}

/** Takes a thread's runs back if they are late, or later ones would pass them. It then has to prove quick again. */
export function recallIfLate(thread: PoolThread): void {
  const { memory } = thread.connection
  let next = memory && thread.runs.first?.next
  while (next && isClaimed(memory!, next.id)) next = next.next
  if (!next || now() - next.sentAt < LATE_MS) return
  thread.recentRuns = 0
  thread.recall()
}
