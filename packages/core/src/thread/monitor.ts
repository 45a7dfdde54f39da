import { AHEAD, CANCEL, INTERRUPT, OVERLAPS, WANTS_DURATION } from '../protocol/messages.js'
import { WANTS_STATUS, type RunEvent } from '../protocol/messages.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { FRAME_MS } from '../time/clock.js'
import { ownTimer, soon, type Stop } from '../time/timers.js'
import type { List } from '../values/list.js'
import { unreadable } from '../values/send-value.js'
import type { Connection } from './connection.js'
import { RunEvents } from './run-events.js'
import { RunTimers } from './run-timers.js'
import type { Run } from './run.js'
import { readStatus, writeCommand } from './steering.js'

/** What a Monitor needs of its thread. */
export interface Monitored {
  readonly connection: Connection
  readonly runs: List<Run>
  /** Whether the thread may be killed now, for this run's `forceAfter`. By default it may. */
  mayKill?(run: Run): boolean
  kill(outcome: Outcome<unknown>): void
}

/** Looks after those of a thread's runs that have events, timers or commands. A plain run has none. */
export class Monitor {
  readonly events = new Map<Run, RunEvents>()
  readonly timers = new Map<Run, RunTimers>()
  readonly #thread: Monitored
  /** The runs whose `forceAfter` has passed. */
  readonly #overdue = new Set<Run>()
  #stopPolling: Stop | undefined

  constructor(thread: Monitored) {
    this.#thread = thread
  }

  #eventsOf(run: Run) {
    if (!this.events.has(run)) this.events.set(run, new RunEvents(run, this.#thread.connection))
    return this.events.get(run)!
  }

  timersOf(run: Run): RunTimers {
    if (!this.timers.has(run)) this.timers.set(run, new RunTimers(run, this.#thread.connection))
    return this.timers.get(run)!
  }

  receive(run: Run, message: RunEvent): void {
    if (message[0] === 'mw:duration') {
      this.#overdue.delete(run)
      return this.timersOf(run).jobEnded(message[2])
    }
    if (message[0] === 'mw:started') {
      if (run.flags & WANTS_DURATION) this.timersOf(run).enter('running')
      this.#pollSoon()
    }
    this.#eventsOf(run).receive(message)
  }

  /** Passes on a run's command, by every way that may reach its job. */
  commanded(run: Run, forceAfter?: number): void {
    const { connection } = this.#thread
    const isInterrupted = run.options.keeper?.isInterrupted
    const command = isInterrupted ? INTERRUPT : run.command
    if (connection.memory) writeCommand(connection.memory, run.id, command)
    // Ahead of the pause token, or a paused job would take this for a resume.
    if (run.command === CANCEL) connection.revoke(run.token, isInterrupted)
    connection.send(['mw:command', run.id, command])
    this.events.get(run)?.commanded()
    this.#pollSoon()
    if (forceAfter === undefined) return
    this.timersOf(run).forceAfter(forceAfter, () => {
      this.#overdue.add(run)
      // Its end may have come in time.
      connection.catchUp()
      this.#force()
    })
  }

  readonly #force = () => {
    for (const run of this.#overdue) {
      if (this.#thread.mayKill?.(run) !== false) this.#thread.kill(NO_RESULT)
    }
  }

  /** What cannot be read names no run. So the thread is asked for the runs that it does not hold. */
  findLost(isUp: boolean): void {
    const { connection, runs } = this.#thread
    for (const run of [...runs]) {
      if (run.isBeingRead || !run.thread) continue
      connection.send(['mw:check', run.id, this.events.get(run)?.answers ?? 0])
      const mayHaveSentIt = !(run.flags & AHEAD) || !run.previous || this.events.has(run)
      if (!isUp || !mayHaveSentIt) continue
      this.#eventsOf(run).hasGap = true
      this.timersOf(run).fail(unreadable('A result or chunk'))
    }
  }

  #pollSoon() {
    if (this.#thread.connection.memory) this.#stopPolling ??= ownTimer(FRAME_MS, this.poll, false)
  }

  /** Reads the status that is in shared memory, and again in a frame if a job may change it. */
  readonly poll = (): void => {
    const { memory } = this.#thread.connection
    this.stop()
    for (const [run, events] of this.events) {
      if (!memory || !(run.flags & WANTS_STATUS) || run.flags & OVERLAPS) continue
      if (!events.isAtRest) this.#pollSoon()
      const status = readStatus(memory, run.id, events.status.text)
      if (status) events.report(status)
    }
  }

  /** The thread no longer holds this run. */
  release(run: Run): void {
    this.timers.get(run)?.stop()
    this.timers.delete(run)
    this.events.get(run)?.revokePauseToken()
    this.events.delete(run)
    this.#overdue.delete(run)
    if (this.#overdue.size) soon(this.#force)
  }

  stop(): void {
    this.#stopPolling?.()
    this.#stopPolling = undefined
  }
}
