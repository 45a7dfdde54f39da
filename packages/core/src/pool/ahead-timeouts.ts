// A fast path. A timer and a message for its start would cost a quick run more than all the rest.
import { AHEAD, WANTS_DURATION, WANTS_START } from '../protocol/messages.js'
import { isClaimed } from '../protocol/shared-memory.js'
import type { ManagedThread } from '../thread/managed-thread.js'
import { FRAME_MS } from '../time/clock.js'
import { ownTimer, type Stop } from '../time/timers.js'

/**
 * Starts the `timeout` of each run that was sent ahead to a thread, once shared memory shows that it has
 * started. That is up to a frame late, and most such runs are over by then.
 */
export class AheadTimeouts {
  readonly #thread: ManagedThread
  #stopTimer: Stop | undefined

  constructor(thread: ManagedThread) {
    this.#thread = thread
  }

  pollSoon(): void {
    this.#stopTimer ??= ownTimer(FRAME_MS, this.#poll, false)
  }

  readonly #poll = () => {
    const { connection, runs, monitor } = this.#thread
    this.#stopTimer = undefined
    for (const run of runs) {
      if (!(run.flags & AHEAD && run.flags & WANTS_DURATION)) continue
      const timers = monitor.timersOf(run)
      if (timers.stage && timers.stage !== 'starting') continue
      const hasStarted = !(run.flags & WANTS_START) && isClaimed(connection.memory!, run.id)
      if (hasStarted) timers.enter('running')
      else if (!timers.stage && !run.previous) timers.enter('starting')
      this.pollSoon()
    }
  }

  stop(): void {
    this.#stopTimer?.()
  }
}
