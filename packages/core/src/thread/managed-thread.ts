import { toError } from '../errors/thrown.js'
import * as messages from '../protocol/messages.js'
import {
  AHEAD,
  CANCEL,
  INTERRUPT,
  MOVED,
  NO_RUN,
  type RunId,
  type Up,
} from '../protocol/messages.js'
import { claim, slotOf } from '../protocol/shared-memory.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { FRAME_MS } from '../time/clock.js'
import { ownTimer, type Stop } from '../time/timers.js'
import { unpackError } from '../values/error-codec.js'
import { List } from '../values/list.js'
import { unreadable } from '../values/send-value.js'
import { movedBy } from '../values/transfer.js'
import { Connection } from './connection.js'
import { HeldRun, type Holder } from './held-run.js'
import type { ThreadSettings } from './options.js'
import type { Run } from './run.js'
import { offer, readStatus, writeCommand } from './steering.js'

/** After this many deaths, a run that never got to start fails too, or threads would respawn forever. */
const MAX_DEATHS = 3

export const lostValue = (): Outcome<never> => ({
  status: 'failed',
  error: unreadable('An input or result'),
})

/** What a thread tells whoever opened it. */
export interface ThreadOwner<Accepted extends Run> {
  /** It has become ready, or may have room for a run. */
  changed(): void
  /** It will not start this run, which may go to another thread. Of several, the last comes first. */
  returned(held: HeldRun<Accepted>): void
  /** The owner has to end the run. */
  ended(held: HeldRun<Accepted>, outcome: Outcome<unknown>, hasRun: boolean): void
  /** `exit` settles when it has stopped. `error` is given if it died, or did not start, and no run fails for that. */
  gone(exit: unknown, error: Error | undefined): void
  /**
   * The probe and a kill reach whichever job is running. So for a cancelled run they wait until this
   * gives true. Without it, they do not wait.
   */
  mayInterrupt?(held: HeldRun<Accepted>): boolean
}

/** The thread sends only what the run's observer has a method for. */
function flagsOf({ observer, options, marks }: Run) {
  const isTimed = options.timeout !== undefined
  const wantsStart = isTimed || !!observer.started || !!observer.progress || !!observer.chunk
  return (
    (wantsStart ? messages.WANTS_START : 0) |
    (observer.progress ? messages.WANTS_STATUS : 0) |
    (observer.chunk ? messages.WANTS_CHUNKS : 0) |
    (isTimed ? messages.WANTS_DURATION : 0) |
    (movedBy(marks) ? MOVED : 0)
  )
}

/** One thread, and the runs that it holds. Which runs it gets, and when, is its owner's business. */
export class ManagedThread<Accepted extends Run = Run> implements Holder<Accepted> {
  readonly connection: Connection
  /** In the order that they were sent, which is the order that they start in. */
  readonly runs = new List<HeldRun<Accepted>>()
  readonly #owner: ThreadOwner<Accepted>
  readonly #settings: ThreadSettings
  readonly #slots: (HeldRun<Accepted> | undefined)[] = []
  readonly #cancelled = new Set<HeldRun<Accepted>>()
  #lastId: RunId = 0
  #stopPolling: Stop | undefined

  constructor(owner: ThreadOwner<Accepted>, settings: ThreadSettings, index: number) {
    this.#owner = owner
    this.#settings = settings
    this.connection = new Connection(settings, index, {
      message: (message) => this.#receive(message),
      heard: () => this.#changed(),
      unreadable: (isUp) => this.#findLost(isUp),
      lost: (error) => this.kill(error ? { status: 'failed', error } : NO_RESULT),
    })
  }

  /** Adds a run to the outbox, which `review` sends. */
  send(run: Accepted, moreFlags = 0): HeldRun<Accepted> {
    const { connection, runs } = this
    const isAhead = moreFlags & AHEAD
    let id = this.#lastId + 1
    while (this.#slots[slotOf(id)]) id++
    this.#lastId = id
    const token = isAhead ? runs.last!.token : connection.tokenFor(runs.size > 0)
    const held = new HeldRun(this, run, id, flagsOf(run) | moreFlags, token)
    this.#slots[slotOf(id)] = held
    run.holder = held
    runs.push(held)

    const post = (input: unknown, flags: number) => {
      const { memory, outbox } = connection
      const tokenId = (!isAhead && token?.id) || ''
      const { keeper } = run.options
      if (memory) offer(memory, id, run.command)
      if (keeper) outbox.add([messages.FROM_KEEPER, id, keeper.brief])
      const message: messages.Down = [messages.RUN, id, run.job, held.flags | flags, tokenId, input]
      held.size = outbox.add(message, 'input', run.marks)
      held.isBeingRead = false
      if (run.command) outbox.add([messages.COMMAND, id, run.command])
      if (!isAhead) held.startTimeout()
    }
    const refuse = (error: unknown) => this.#end(held, { status: 'failed', error: toError(error) })
    try {
      const isWanted = () => run.holder === held
      const reading = connection.sendValue('input', run.input, run.marks, isWanted, post)
      held.isBeingRead = !!reading && !held.size
      void reading?.catch(refuse).then(() => this.#changed())
    } catch (error) {
      refuse(error)
    }
    return held
  }

  /** Passes on a run's command, by every way that may reach its job. */
  commanded(held: HeldRun<Accepted>, forceAfter?: number): void {
    const { memory, outbox } = this.connection
    const { id, run, isBeingRead } = held
    const isCancel = run.command === CANCEL
    if (isCancel && (isBeingRead || (held.previous && claim(memory, id)))) this.giveBack(held)
    else if (!isBeingRead) {
      const command = run.options.keeper?.isInterrupted ? INTERRUPT : run.command
      held.isAtRest = false
      if (memory) writeCommand(memory, id, command)
      held.passOnPause()
      outbox.add([messages.COMMAND, id, command])
      if (forceAfter !== undefined) held.forceAfter(forceAfter)
      if (isCancel) this.#cancelled.add(held)
    }
    this.review()
  }

  /** Acts on how the runs now stand, and sends what is in the outbox. */
  review(): void {
    const { connection, runs } = this
    for (const held of this.#cancelled) {
      if (this.#owner.mayInterrupt?.(held) === false) continue
      connection.revoke(held.token, held.run.options.keeper?.isInterrupted)
      // Only now, or a paused job would take this for a resume.
      held.revokePauseToken()
      if (held.isOverdue) return this.kill(NO_RESULT)
    }
    connection.outbox.flush()
    runs.first?.startTimeout()
    const isBusy = runs.size > 1 || runs.first?.isAtRest === false
    if (connection.memory && isBusy) this.#stopPolling ??= ownTimer(FRAME_MS, this.#poll, false)
  }

  #changed() {
    this.review()
    this.#owner.changed()
  }

  readonly #poll = () => {
    this.#stopPolling = undefined
    this.connection.takeUnsentIfSilent()
    this.#readStatus()
    this.review()
  }

  #readStatus() {
    const { memory } = this.connection
    for (let held = this.runs.first; memory && held; held = held.next) {
      const status = held.isStarted && readStatus(memory, held.id, held.status.text)
      if (status) return held.report(status)
    }
  }

  #receive(message: Up) {
    const [type, id, value] = message
    const held = this.#slots[slotOf(id)]
    if (held?.id !== id) return
    switch (type) {
      case messages.COMPLETED:
        return this.#end(held, { status: 'completed', result: value }, true)
      case messages.CANCELLED:
        return this.#end(held, { status: 'cancelled', result: value }, true)
      case messages.FAILED: {
        const error = unpackError(value, this.#settings.errors)
        return this.#end(held, { status: 'failed', error }, true)
      }
      case messages.MISSING:
        return this.#end(held, lostValue(), true)
      case messages.RETURNED:
        for (const later of [...this.runs].reverse()) {
          if (later.id >= id && !(later.flags & MOVED)) this.giveBack(later)
        }
        return
      default:
        return held.receive(message)
    }
  }

  /** What cannot be read names no run. So the thread is asked for the runs that it does not hold. */
  #findLost(isUp: boolean) {
    for (const held of [...this.runs]) {
      if (held.isBeingRead) continue
      this.connection.outbox.add([messages.CHECK, held.id, held.answers])
      const mayHaveSentIt = held.isStarted || !(held.flags & AHEAD)
      if (isUp && mayHaveSentIt && held.run.holder) held.lostMessage()
    }
    this.review()
  }

  #release(held: HeldRun<Accepted>) {
    const { connection } = this
    this.#slots[slotOf(held.id)] = undefined
    held.run.holder = undefined
    this.runs.remove(held)
    this.#cancelled.delete(held)
    held.stopTimers()
    held.revokePauseToken()
    connection.release(held.token)
    // The thread drops the slices that it was sent.
    if (held.isBeingRead) connection.outbox.send([messages.ITEMS, NO_RUN, undefined])
  }

  #end(held: HeldRun<Accepted>, outcome: Outcome<unknown>, hasRun = false) {
    if (held.run.holder !== held) return
    this.#release(held)
    this.#owner.ended(held, held.outcomeOf(outcome), hasRun)
  }

  /** For a run that the thread will not start. */
  giveBack(held: HeldRun<Accepted>): void {
    if (held.run.command === CANCEL) return this.#end(held, NO_RESULT)
    this.#release(held)
    this.#owner.returned(held)
  }

  /** Ends the thread. The runs that it is known not to have started are returned, and the others end with `outcome`. */
  kill(outcome: Outcome<unknown>): void {
    const { connection, runs } = this
    if (connection.isClosed) return
    const error = outcome.status === 'failed' ? outcome.error : undefined
    while (runs.last) {
      const { id, run, flags, isBeingRead, previous } = runs.last
      const isUnstarted = id > connection.lastStarted || claim(connection.memory, id)
      // An input that was moved here cannot be sent again.
      if (!isBeingRead && (!isUnstarted || flags & MOVED)) break
      if (error && !previous && ++run.deaths >= MAX_DEATHS) break
      this.giveBack(runs.last)
    }
    this.#stopPolling?.()
    this.#owner.gone(connection.close(), runs.size ? undefined : error)
    this.#readStatus()
    while (runs.first) this.#end(runs.first, outcome, true)
    this.#owner.changed()
  }
}
