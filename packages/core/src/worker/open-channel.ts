import { OVERLAPS, WANTS_STATUS } from '../protocol/messages.js'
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

let askedAt: number | undefined

/** Whether this thread is missing its messages. If not, hundreds of runs need not each pay to probe. */
function isHeldUp() {
  if (askedAt !== undefined) return now() - askedAt > TURN_MS
  askedAt = now()
  nextTurn(() => (askedAt = undefined))
  return false
}

/** @param probePort It is there if its probe works. */
export const channelOpener =
  (memory: Memory | undefined, probePort: Port | undefined) =>
  (run: WorkerRun): RunChannel => {
    const { id, sender, flags } = run
    const overlaps = flags & OVERLAPS
    const postStatus = (status: Progress) => void sender.send(['mw:status', id, status])
    const post = flags & WANTS_STATUS ? postStatus : undefined
    if (memory && !overlaps) return new SharedChannel(memory, id, post)
    // Runs that overlap can neither share the one status, nor block the thread.
    if (memory) return new PostedChannel(post, undefined, new SharedChannel(memory, id))
    if (!probePort || !run.token) return new PostedChannel(post)
    if (!overlaps && probePort.createPauseToken) {
      return new PostedChannel(post, new PausingProbe(probePort, run))
    }
    const read = () => (overlaps && !isHeldUp() ? 0 : probeCancel(probePort, run))
    return new PostedChannel(post, { read })
  }
