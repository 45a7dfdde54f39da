import { STATUS, WANTS_STATUS } from '../protocol/messages.js'
import type { SharedMemory } from '../protocol/shared-memory.js'
import type { Progress } from '../seams/job.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import type { RunChannel } from './channel.js'
import { PostedChannel } from './posted-channel.js'
import { SharedChannel } from './shared-channel.js'
import { TURN_MS, type WorkerRun } from './worker-run.js'

/** What the handshake has settled. */
export interface ChannelSettings {
  readonly memory: SharedMemory | undefined
  readonly probe: ((token: string) => boolean) | undefined
  readonly overlaps: boolean
}

let askedAt: number | undefined

/** Whether this thread is missing its messages. If not, hundreds of runs need not each pay to probe. */
function isHeldUp() {
  if (askedAt !== undefined) return now() - askedAt > TURN_MS
  askedAt = now()
  nextTurn(() => (askedAt = undefined))
  return false
}

/** Gives a run's channel, or nothing if the pool has taken the run back. */
export function openChannel(run: WorkerRun, settings: ChannelSettings): RunChannel | undefined {
  const { memory, probe, overlaps } = settings
  const { id, outbox, token } = run
  if (memory && !memory.claim(id)) return
  const hasBoard = memory && !overlaps
  const post =
    run.flags & WANTS_STATUS
      ? (status: Progress) => {
          outbox.add(STATUS, id, status)
          // With the board, a pause, a question or an end follows at once.
          if (!hasBoard) outbox.flush()
        }
      : undefined
  if (hasBoard) return new SharedChannel(memory, id, post)
  // Runs that overlap can neither share the one board, nor block the thread.
  if (memory) return new PostedChannel(post, undefined, new SharedChannel(memory, id))
  return new PostedChannel(post, probe && (() => (overlaps && !isHeldUp()) || probe(token)))
}
