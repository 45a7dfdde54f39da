import { OVERLAPS, STATUS, WANTS_STATUS } from '../protocol/messages.js'
import type { Memory } from '../protocol/shared-memory.js'
import type { Progress } from '../seams/job.js'
import type { Port } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import type { RunChannel } from './channel.js'
import { PostedChannel } from './posted-channel.js'
import { PausingProbe, probeCancel } from './probe.js'
import { SharedChannel } from './shared-channel.js'
import { TURN_MS, type WorkerRun } from './worker-run.js'

/** What the handshake has settled. */
export interface ChannelSettings {
  readonly memory: Memory | undefined
  /** It is there if its probe works. */
  readonly probePort: Port | undefined
}

let askedAt: number | undefined

/** Whether this thread is missing its messages. If not, hundreds of runs need not each pay to probe. */
function isHeldUp() {
  if (askedAt !== undefined) return now() - askedAt > TURN_MS
  askedAt = now()
  nextTurn(() => (askedAt = undefined))
  return false
}

export function openChannel(run: WorkerRun, { memory, probePort }: ChannelSettings): RunChannel {
  const { id, outbox, flags } = run
  const overlaps = flags & OVERLAPS
  const isAllShared = memory && !overlaps
  function postStatus(status: Progress) {
    outbox.add([STATUS, id, status])
    // A shared status is posted only right before a pause, a question or an end.
    if (!isAllShared) outbox.flush()
  }
  const post = flags & WANTS_STATUS ? postStatus : undefined
  if (isAllShared) return new SharedChannel(memory, id, post)
  // Runs that overlap can neither share the one status, nor block the thread.
  if (memory) return new PostedChannel(post, undefined, new SharedChannel(memory, id))
  if (!probePort) return new PostedChannel(post)
  if (!overlaps && probePort.createPauseToken) {
    return new PostedChannel(post, new PausingProbe(probePort, run))
  }
  const read = () => (overlaps && !isHeldUp() ? 0 : probeCancel(probePort, run))
  return new PostedChannel(post, { read })
}
