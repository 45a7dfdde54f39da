import { toError } from '../errors/thrown.js'
import * as flag from '../protocol/messages.js'
import { AHEAD, CANCEL, MOVED } from '../protocol/messages.js'
import type { RunEnd, RunEvent, RunId, RunMessage } from '../protocol/messages.js'
import { BATCH_AT, claim, slotOf } from '../protocol/shared-memory.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { now } from '../time/clock.js'
import { unpackError } from '../values/error-codec.js'
import { List } from '../values/list.js'
import { unreadable } from '../values/send-value.js'
import { movedBy, slicingOf } from '../values/transfer.js'
import { Connection, type ConnectionOwner } from './connection.js'
import { Monitor, type Monitored } from './monitor.js'
import type { ThreadSettings } from './options.js'
import type { CommandListener, Run } from './run.js'
import { offer } from './steering.js'

/** After this many deaths, a run that never got to start fails too, or threads would respawn forever. */
const MAX_DEATHS = 3

const failed = (error: Error): Outcome<never> => ({ status: 'failed', error })
export const lostValue = () => failed(unreadable('An input or result'))

/** What a thread tells whoever opened it: `createThread`, or a pool. */
export interface ThreadOwner {
  /** It may have room for a run, has given one back, or wants to retire. */
  changed(): void
  /** It takes runs from now on. */
  ready(thread: ManagedThread): void
  /** The owner has to end the run. `hasRun` if the thread got to it. */
  ended(run: Run, outcome: Outcome<unknown>, hasRun: boolean, thread: ManagedThread): void
  /** So many items of a batch have completed, besides its last. */
  completedItems?(count: number): void
  /** `exit` settles when it has stopped. `error` is given if it died, or did not start, and no run fails for that. */
  gone(thread: ManagedThread, exit: unknown, error: Error | undefined): void
}

/** The thread sends only what the run's observer has a method for. */
function flagsOf({ observer, options, marks }: Run, isAhead: boolean) {
  const isTimed = options.timeout !== undefined
  // Shared memory shows when a run that was sent ahead starts.
  const wantsStart =
    !!observer.started || !!observer.progress || !!observer.chunk || (isTimed && !isAhead)
  return (
    (wantsStart ? flag.WANTS_START : 0) |
    (observer.progress ? flag.WANTS_STATUS : 0) |
    (observer.chunk ? flag.WANTS_CHUNKS : 0) |
    (isTimed ? flag.WANTS_DURATION : 0) |
    (observer.results ? flag.BATCH : 0) |
    (marks && movedBy(marks) ? MOVED : 0)
  )
}

/** One thread, and the runs that it holds. Which runs it gets, and when, is its owner's business. */
export class ManagedThread implements ConnectionOwner, CommandListener, Monitored {
  readonly connection: Connection
  /** In the order that they were sent, which is the order that they start in. */
  readonly runs = new List<Run>()
  readonly #owner: ThreadOwner
  readonly #settings: ThreadSettings
  readonly #slots = new Array<Run | undefined>(flag.MAX_HELD)
  #lastId: RunId = 0
  #monitor: Monitor | undefined

  constructor(
    owner: ThreadOwner,
    settings: ThreadSettings,
    readonly index: number,
  ) {
    this.#owner = owner
    this.#settings = settings
    this.connection = new Connection(settings, index, this)
  }

  get monitor(): Monitor {
    return (this.#monitor ??= new Monitor(this))
  }

  /** Takes a run from where it waits, and posts it. */
  send(run: Run, moreFlags = 0): void {
    this.hold(run, moreFlags)
    this.post(run)
  }

  protected hold(run: Run, moreFlags: number): void {
    const { connection, runs } = this
    const isAhead = moreFlags === AHEAD
    let slot
    do slot = slotOf(++this.#lastId)
    while (this.#slots[slot])
    run.home.remove(run)
    run.thread = this
    run.id = this.#lastId
    run.flags = flagsOf(run, isAhead) | moreFlags
    run.sentAt = now()
    // Without shared memory, only a run that nobody will cancel is sent ahead.
    run.token = isAhead ? undefined : connection.tokenFor(runs.size > 0)
    this.#slots[slot] = run
    runs.push(run)
    if (connection.memory) offer(connection.memory, slot, run)
  }

  protected post(run: Run): void {
    const { marks, id } = run
    const sendInSlices = marks && slicingOf(marks)
    try {
      if (!sendInSlices) return this.#postRest(run, run.input, 0)
      run.isBeingRead = true
      const isWanted = () => this.#slots[slotOf(id)] === run
      const target = this.connection.sliceTarget('input', isWanted, (rest) =>
        this.#postRest(run, rest, flag.SLICED),
      )
      void sendInSlices(run.input, marks, 'input', target)
        .catch((error) => isWanted() && this.#refuse(run, error))
        .then(() => this.#owner.changed())
    } catch (error) {
      this.#refuse(run, error)
    }
  }

  /** Posts a run's input, or what is left of that after its slices. */
  #postRest(run: Run, input: unknown, moreFlags: number) {
    const { connection } = this
    const { id, flags, options, token, command } = run
    if (options.keeper) connection.sendValue(['mw:brief', id, options.keeper.brief], '')
    const message: RunMessage = [
      'mw:run',
      id,
      input,
      run.job,
      flags | moreFlags,
      token?.id,
      command,
    ]
    run.size = connection.sendValue(message, 'input', run.marks)
    run.isBeingRead = false
    // A getter in the input may have ended the run.
    if (!run.thread) return
    if (run.command) this.monitor.commanded(run)
    if (flags & flag.WANTS_DURATION && !(flags & AHEAD))
      this.monitor.timersOf(run).enter('starting')
  }

  #refuse(run: Run, error: unknown) {
    if (run.thread) this.#end(run, failed(toError(error)), false)
  }

  commanded(run: Run, forceAfter?: number): void {
    const mayTakeBack = () =>
      (run.previous || run.flags & AHEAD) && claim(this.connection.memory, run.id)
    if (run.command === CANCEL && (run.isBeingRead || mayTakeBack())) this.giveBack(run)
    else if (!run.isBeingRead) this.monitor.commanded(run, forceAfter)
  }

  receive(message: RunEvent | RunEnd): void {
    const run = this.#slots[message[1] % flag.MAX_HELD]
    if (run?.id !== message[1]) return
    switch (message[0]) {
      case 'mw:completed':
        return this.#end(run, { status: 'completed', result: message[2] }, true, message[3])
      case 'mw:cancelled':
        return this.#end(run, { status: 'cancelled', result: message[2] }, true, message[3])
      case 'mw:failed':
        return this.#end(
          run,
          failed(unpackError(message[2], this.#settings.errors)),
          true,
          message[3],
        )
      case 'mw:missing':
        return this.#end(run, lostValue(), true)
      case 'mw:returned':
        return this.giveBack(run)
      default:
        if (message[0] === 'mw:results') this.#owner.completedItems?.(message[2].length)
        return this.monitor.receive(run, message)
    }
  }

  ready(): void {
    this.#owner.ready(this)
    this.#owner.changed()
  }

  retiring(): void {
    this.#owner.changed()
  }

  unreadable(isUp: boolean): void {
    this.monitor.findLost(isUp)
  }

  /** Of a run that the thread holds when it is killed for a cancel. By default that is the cancelled run. */
  protected outcomeAtKill?(run: Run): Outcome<never>

  #release(run: Run) {
    this.#slots[run.id % flag.MAX_HELD] = undefined
    this.runs.remove(run)
    run.thread = undefined
    if (run.token) this.connection.release(run.token)
    this.#monitor?.release(run)
    // The thread drops the slices that it was sent.
    if (run.isBeingRead) this.connection.send(['mw:items', 0, undefined])
    run.isBeingRead = false
  }

  /** @param duration How long the thread says that the job took. */
  #end(run: Run, given: Outcome<unknown>, hasRun: boolean, duration?: number) {
    const outcome = this.#monitor?.timers.get(run)?.outcomeOf(given, duration) ?? given
    this.#release(run)
    this.#owner.ended(run, outcome, hasRun, this)
  }

  /** For a run that the thread will not start. */
  protected giveBack(run: Run): void {
    if (run.command === CANCEL) return this.#end(run, NO_RESULT, false)
    this.#release(run)
    run.home.putBack(run)
    this.#owner.changed()
  }

  /** Ends the thread. The runs that it is known not to have started go back, and the others end with `outcome`. */
  kill(outcome: Outcome<unknown>): void {
    const { connection, runs } = this
    if (connection.isClosed) return
    const error = outcome.status === 'failed' ? outcome.error : undefined
    while (runs.last) {
      const run = runs.last
      const isUnstarted = run.id > connection.lastStarted || claim(connection.memory, run.id)
      // An input that was moved here cannot be sent again.
      if (!run.isBeingRead && (!isUnstarted || run.flags & MOVED)) break
      if (error && !run.previous && ++run.deaths >= MAX_DEATHS) break
      this.giveBack(run)
    }
    this.#owner.gone(this, connection.close(), runs.size ? undefined : error)
    this.#monitor?.poll()
    this.#monitor?.stop()
    if (connection.memory) runs.last?.observer.diedAt?.(connection.memory.words[BATCH_AT]!)
    while (runs.first)
      this.#end(runs.first, (!error && this.outcomeAtKill?.(runs.first)) || outcome, true)
    this.#owner.changed()
  }
}
