// Quick runs go to a thread in batches, because a round trip for each costs several times the run.
// These are the rules for which runs may be sent ahead, behind a leader, and when they are recalled.
import { BATCH_MS, MAX_BATCH } from '../protocol/messages.js'
import { now } from '../time/clock.js'
import { isWorkerObject } from '../values/kinds.js'
import type { Group } from './group.js'
import type { PoolSettings } from './options.js'
import type { PoolRun } from './pool-run.js'
import type { PoolThread } from './pool-thread.js'
import type { RunQueue } from './queue.js'

/** The runs that a thread holds at one time. Where runs overlap, each is a batch by itself. */
export interface Batch {
  readonly group: Group | undefined
  /** Its runs can be taken back, so more may join it while it is under way. */
  isOpen: boolean
  /** When it began, or was last topped up. */
  sentAt: number
  /** How many of them the thread has brought to an end since then. */
  ended: number
  /** How many of them had an input that was not small. */
  large: number
}

/** The size of the next batch, given that `count` runs took `elapsed` ms there and back. */
export const nextBatchSize = (count: number, elapsed: number) =>
  Math.max(1, Math.floor(Math.min((count * BATCH_MS) / (elapsed || 0.01), count * 4, MAX_BATCH)))

/**
 * How much work an open batch holds. While every core is busy, the caller's thread may wait for
 * milliseconds before it can top one up.
 */
const OPEN_MS = 32

/** The same for an open batch. Real runs are uneven, so one slow run no more than halves it. */
export const nextOpenSize = (size: number, count: number, elapsed: number) =>
  Math.max(nextBatchSize(count, (elapsed * BATCH_MS) / OPEN_MS), size >> 1)

/** Whether a run may be in a batch with others. */
function mayBatch(run: PoolRun, { transport, size }: PoolSettings) {
  // What was moved cannot be sent again. What was on a thread that died may be why it did.
  if (run.marks || run.deaths) return false
  // An IWorker must be read after an earlier run has given its fields back.
  if (isWorkerObject(run.input)) return false
  // In a group the news of a start may be held back, and a timeout would then begin too late.
  if (run.group) return run.options.timeout === undefined
  if (transport.sharesMemory) return true
  // Without shared memory there is no recall, and no cancel of just one run in a busy thread. So
  // there must be no other thread that could have taken the run, and no cancel to come.
  const isLeftAlone = run.observer.neverSteers && run.options.timeout === undefined
  return isLeftAlone && size === 1 && transport.announcesDeath
}

/** Sends the first run of the queue to an idle thread, and behind it a fair portion of the `demand`, which may be 0. */
export function sendBatch(
  thread: PoolThread,
  queue: RunQueue,
  demand: number,
  settings: PoolSettings,
): void {
  const leader = queue.first!
  const mayLead = !settings.overlaps && mayBatch(leader, settings)
  queue.remove(leader)
  thread.send(leader, mayLead && !leader.group && !!thread.connection.memory)
  fillBatch(thread, queue, mayLead ? demand : 0, settings)
}

/** Adds to the batch of a thread that is running low. */
export function topUp(
  thread: PoolThread,
  queue: RunQueue,
  demand: number,
  settings: PoolSettings,
): void {
  const batch = thread.batch!
  thread.batchSize = nextOpenSize(thread.batchSize, batch.ended, thread.heardAt - batch.sentAt)
  batch.ended = batch.large = 0
  batch.sentAt = now()
  fillBatch(thread, queue, demand, settings)
}

function fillBatch(thread: PoolThread, queue: RunQueue, demand: number, settings: PoolSettings) {
  const { batch, runs } = thread
  const group = batch?.group
  const portion = group?.batchSize ?? Math.min(thread.batchSize, Math.floor(demand / settings.size))
  const limit = batch && demand ? portion : 0
  while (runs.size < limit && thread.batch === batch && !thread.isRetiring) {
    // An input is copied as it is sent, and the caller's thread must not stall on many large ones.
    if (batch!.large && now() - batch!.sentAt > BATCH_MS) break
    const run = (group ?? queue).first
    if (!run || run.group !== group || !mayBatch(run, settings)) break
    ;(group?.backlog ?? queue).remove(run)
    thread.send(run)
  }
  thread.review()
}

/** Whether an open batch was sized for quick runs, and has proved to hold slow ones. */
export function isOverfull({ batch, runs, heardAt }: PoolThread): boolean {
  if (!batch?.isOpen || runs.size < 3) return false
  const elapsed = heardAt - batch.sentAt
  const left = (elapsed * runs.size) / Math.max(batch.ended, 1)
  return elapsed > 2 * OPEN_MS || (elapsed > OPEN_MS / 2 && left > 8 * OPEN_MS)
}

/** Takes back what every open batch holds, so that later runs do not start long before earlier ones. */
export function emptyOpenBatches(threads: PoolThread[]): void {
  const waitingSince = (thread: PoolThread) => thread.runs.first?.next?.run.acceptedAt ?? 0
  const open = threads.filter((thread) => thread.batch?.isOpen)
  // Each goes to the front of the queue, so the oldest goes last.
  for (const thread of open.sort((a, b) => waitingSince(b) - waitingSince(a))) {
    thread.batch!.isOpen = false
    thread.batchSize = 1
    thread.recall()
  }
}

/** Whether runs that `thread` holds should be recalled for an idle thread, which could take `next`. */
export function isHoldingUp(thread: PoolThread, next: PoolRun | undefined): boolean {
  const { batch, runs } = thread
  if (!batch || runs.size < 2 || batch.group?.hasRoom === false) return false
  const isLate = now() - batch.sentAt > (batch.isOpen ? 2 * OPEN_MS : 4 * BATCH_MS)
  return !next || isLate || runs.first!.next!.run.priority > next.priority
}
