import * as messages from '../protocol/messages.js'
import { CANCEL, type RunId, type Up } from '../protocol/messages.js'
import { readPacket } from '../protocol/packets.js'
import { keyOf, slotOf } from '../protocol/shared-memory.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { FRAME_MS, now } from '../time/clock.js'
import { ownTimer, type Stop } from '../time/timers.js'
import { unpackError, type ErrorClass } from '../values/error-codec.js'
import { unreadable } from '../values/send-value.js'
import { Connection, threadDied, type ThreadSettings } from './connection.js'
import type { Group } from './group.js'
import { HeldRun } from './held-run.js'
import { List } from './list.js'
import type { PoolRun } from './pool-run.js'

/** After this many deaths, a run that never got to start fails too, or threads would respawn forever. */
const MAX_DEATHS = 3

/** The runs that were sent to a thread at one time. */
export interface Batch {
  readonly group: Group | undefined
  readonly sentAt: number
  /** How many of them the thread has brought to an end. */
  ended: number
  /** How many of them had an input that needed a packet of its own. */
  large: number
}

/** What a thread needs of its pool. */
export interface ThreadOwner {
  threadReady(thread: PoolThread): void
  /** `error` is given if it died, or did not start, and no run has failed for that. */
  threadGone(thread: PoolThread, error?: Error): void
  batchOver(thread: PoolThread, batch: Batch): void
  requeue(run: PoolRun): void
  /** Ends a run. Its observer hears at once if the times of its job are given, and otherwise soon. */
  end(run: PoolRun, outcome: Outcome<unknown>, startedAt?: number, endedAt?: number): void
  dispatch(): void
}

const lostValue = () => ({ status: 'failed', error: unreadable('An input or result') }) as const

/** One thread of a pool, and the runs that it holds. */
export class PoolThread {
  readonly connection: Connection
  /** In the order that they were sent, which is the order that they run in. */
  readonly runs = new List<HeldRun>()
  batch: Batch | undefined
  /** How many runs its recent speed says that it can take at once. */
  batchSize = 1
  /** When it was last heard from. */
  heardAt = now()
  lastStarted: HeldRun | undefined
  readonly #owner: ThreadOwner
  readonly #errors: readonly ErrorClass[]
  readonly #slots: (HeldRun | undefined)[] = []
  #lastId: RunId = 0
  /** When the first of `runs` got its turn, as far as the pool can tell. */
  #turnAt = 0
  #stopPolling: Stop | undefined

  constructor(owner: ThreadOwner, settings: ThreadSettings) {
    this.#owner = owner
    this.#errors = settings.errors
    this.connection = new Connection(settings, {
      ready: () => {
        this.heardAt = now()
        owner.threadReady(this)
      },
      packet: (packet) => {
        this.heardAt = now()
        readPacket(packet, this.#receive)
        this.review()
        if (!this.batch) owner.dispatch()
      },
      unreadable: () => {
        // What cannot be read names no run. If it was a run's end, no other will come.
        this.#checkAll()
        this.#current?.lostMessage()
        this.review()
      },
      lost: (error) => this.kill({ status: 'failed', error }),
    })
  }

  get isIdle(): boolean {
    return !this.batch && !!this.connection.channel
  }

  /** Adds a run to the batch, or begins one. Call `review` after the last. */
  send(run: PoolRun): void {
    const { memory, outbox } = this.connection
    const isAhead = !!this.batch
    if (!isAhead) {
      this.batch = { group: run.group, sentAt: (this.#turnAt = now()), ended: 0, large: 0 }
      this.connection.renewToken()
    }
    let id = this.#lastId + 1
    while (this.#slots[slotOf(id)]) id++
    const held = new HeldRun(this, run, (this.#lastId = id), isAhead)
    this.runs.push((this.#slots[slotOf(id)] = run.place = held))
    memory?.offer(id, run.command)
    try {
      outbox.addValue('input', run.marks, messages.RUN, id, run.input, run.job, held.flags)
      if (outbox.isEmpty) this.batch!.large++
      if (run.command) outbox.add(messages.COMMAND, id, run.command)
    } catch (error) {
      if (this.#release(held)) this.#owner.end(run, { status: 'failed', error: error as Error })
    }
  }

  /** Passes on a run's command, by every way that may reach its job. */
  command(held: HeldRun, forceAfter?: number): void {
    const { memory, outbox } = this.connection
    const { id, run } = held
    if (run.command === CANCEL && held.isAhead && memory?.claim(id)) this.#giveBack(held)
    else {
      held.isAtRest = false
      memory?.writeCommand(id, run.command)
      outbox.add(messages.COMMAND, id, run.command)
      if (forceAfter !== undefined) held.forceAfter(forceAfter)
      // So that it is the last, if it has to be forced.
      if (run.command === CANCEL) this.recall()
    }
    this.review()
  }

  /** Lets a run's job send this many more chunks. */
  grant(held: HeldRun, chunks: number): void {
    if (held.run.place !== held) return
    this.connection.outbox.add(messages.TAKEN, held.id, chunks)
    this.connection.outbox.flush()
  }

  /** Takes back the runs that were sent ahead and have not started. It needs shared memory. */
  recall(): void {
    const { memory } = this.connection
    for (let last; (last = this.runs.last)?.previous && memory?.claim(last.id);) {
      this.#giveBack(last)
    }
  }

  /** Sends what is in the outbox, and acts on how the runs now stand. */
  review(): void {
    const { connection, runs } = this
    connection.outbox.flush()
    const current = this.#current
    if (!current) return
    current.startTimeout()
    if (connection.memory && current.run.observer.progress && !current.isAtRest) {
      this.#stopPolling ??= ownTimer(FRAME_MS, this.#poll, false)
    }

    // The probe and a kill reach whichever job is running, so they wait until it must be a cancelled one.
    const last = runs.last!
    for (let held: HeldRun | undefined = last; held; held = held.previous) {
      if (held.run.command !== CANCEL) return
      if (held.isStarted) break
    }
    connection.revokeToken()
    if (last.isOverdue) this.kill(NO_RESULT)
  }

  /** The run whose turn it is, as far as the pool can tell. Those before it ended unheard. */
  get #current() {
    const started = this.lastStarted
    return started && started.run.place === started ? started : this.runs.first
  }

  readonly #poll = () => {
    this.#stopPolling = undefined
    this.#readBoard()
    this.review()
  }

  #readBoard() {
    const board = this.connection.memory?.board
    const key = board?.owner
    const held = key && this.#slots[slotOf(key)]
    if (!held || keyOf(held.id) !== key) return
    const status = board.read(held.status.text)
    if (board.owner !== key) return
    // The message that says so may be waiting for the rest of its batch.
    if (held.run.group) held.started()
    if (held.isStarted && held.run.place === held) held.report(status)
  }

  readonly #receive: (...message: Up) => void = (type, id, value) => {
    if (type === messages.UNREADABLE) return this.#checkAll()
    if (type === messages.DYING) {
      const error = threadDied(unpackError(value, this.#errors))
      return this.kill({ status: 'failed', error }, id)
    }
    const held = this.#slots[slotOf(id)]
    if (held?.id !== id) return
    switch (type) {
      case messages.COMPLETED:
        return this.#finish(held, { status: 'completed', result: value })
      case messages.CANCELLED:
        return this.#finish(held, { status: 'cancelled', result: value })
      case messages.FAILED:
        return this.#finish(held, { status: 'failed', error: unpackError(value, this.#errors) })
      case messages.MISSING:
        return this.#finish(held, lostValue())
      case messages.RETURNED:
        while (held.run.place === held) this.#giveBack(this.runs.last!)
        return
      case messages.STARTED:
        return held.started()
      default:
        return held.receive(...([type, id, value] as Up))
    }
  }

  /** Has the thread name the runs that it does not hold, since their input or end was lost. */
  #checkAll() {
    for (let held = this.runs.first; held; held = held.next) {
      this.connection.outbox.add(messages.CHECK, held.id, 0)
    }
  }

  /** False if the thread no longer held the run. */
  #release(held: HeldRun) {
    if (this.#slots[slotOf(held.id)] !== held) return false
    this.#slots[slotOf(held.id)] = undefined
    this.runs.remove(held)
    held.stopTimers()
    if (!this.runs.size) {
      const batch = this.batch!
      this.batch = this.lastStarted = undefined
      this.#stopPolling?.()
      this.#stopPolling = undefined
      this.#owner.batchOver(this, batch)
    }
    return true
  }

  #finish(held: HeldRun, outcome: Outcome<unknown>) {
    const startedAt = this.#turnAt
    this.#turnAt = this.heardAt
    this.batch!.ended++
    this.#release(held)
    this.#owner.end(held.run, held.outcomeOf(outcome), startedAt, this.heardAt)
  }

  /** For a run that the thread will not start. */
  #giveBack(held: HeldRun) {
    const { run } = held
    // Before the release, which may let the next of its group lead.
    if (run.command !== CANCEL) this.#owner.requeue(run)
    this.#release(held)
    if (run.command === CANCEL) this.#owner.end(run, held.outcomeOf(NO_RESULT))
  }

  /**
   * Ends the thread. The runs that it is known not to have started go back to the queue, and the
   * others end with `outcome`.
   */
  kill(outcome: Outcome<unknown>, lastStarted: RunId = Infinity): void {
    const { connection, runs } = this
    if (connection.isClosed) return
    const error = outcome.status === 'failed' ? outcome.error : undefined
    for (let last; (last = runs.last);) {
      const { id, run } = last
      const isUnstarted = id > lastStarted || connection.memory?.claim(id)
      // An input that was moved here cannot be sent again.
      if (!isUnstarted || run.marks) break
      if (error && !last.previous && ++run.deaths >= MAX_DEATHS) break
      this.#giveBack(last)
    }
    this.#owner.threadGone(this, runs.size ? undefined : error)
    this.heardAt = now()
    this.#readBoard()
    // With shared memory the last was the one running, and a group should hear of that one first.
    for (let held; (held = connection.memory ? runs.last : runs.first);) {
      // A forced cancel can find earlier runs here only if their ends were lost.
      const isLost = !error && held.run.command !== CANCEL
      this.#finish(held, isLost ? lostValue() : outcome)
    }
    this.#owner.dispatch()
  }
}
