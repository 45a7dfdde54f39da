import { MeanwhileError } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import * as messages from '../protocol/messages.js'
import { CANCEL, NO_RUN, type RunId, type Up } from '../protocol/messages.js'
import { keyOf, slotOf } from '../protocol/shared-memory.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { FRAME_MS, now } from '../time/clock.js'
import { ownTimer, soon, type Stop } from '../time/timers.js'
import { unpackError } from '../values/error-codec.js'
import { List } from '../values/list.js'
import { unreadable } from '../values/send-value.js'
import { slicingOf } from '../values/transfer.js'
import { isOverfull, type Batch } from './batches.js'
import { Connection } from './connection.js'
import { HeldRun } from './held-run.js'
import type { PoolSettings } from './options.js'
import type { PoolRun } from './pool-run.js'
import { callOff, postRun, postRunInSlices } from './post-run.js'

/** After this many deaths, a run that never got to start fails too, or threads would respawn forever. */
const MAX_DEATHS = 3

/** What a thread needs of its pool. */
export interface ThreadOwner {
  threadReady(thread: PoolThread): void
  /** `error` is given if it died, or did not start, and no run has failed for that. */
  threadGone(thread: PoolThread, error?: Error): void
  /** Hears a fault that neither ends the thread nor belongs to a run. */
  report(error: Error): void
  batchOver(thread: PoolThread, batch: Batch): void
  requeue(run: PoolRun): void
  /** Ends a run. Its observer hears at once if the times of its job are given, and otherwise soon. */
  end(run: PoolRun, outcome: Outcome<unknown>, startedAt?: number, endedAt?: number): void
  dispatch(): void
}

const lostValue = () => ({ status: 'failed', error: unreadable('An input or result') }) as const

const killedForAnother = () => {
  const text =
    'The thread was killed, since another run on it did not stop in time. Give such jobs a pool of their own.'
  return { status: 'failed', error: new MeanwhileError('THREAD_DIED', text) } as const
}

/** One thread of a pool, and the runs that it holds. */
export class PoolThread {
  readonly connection: Connection
  /** In the order that they were sent, which is the order that they start in. */
  readonly runs = new List<HeldRun>()
  /** The one under way, unless runs overlap. */
  batch: Batch | undefined
  /** How many runs its recent speed says that it can take at once. */
  batchSize = 1
  /** When it was last heard from. */
  heardAt = now()
  readonly openedAt = this.heardAt
  /** How many runs it has been sent, broadcasts aside. */
  runCount = 0
  /** It takes no more runs, and stops once it holds none. */
  isRetiring = false
  /** It was the thread's own wish to retire. */
  hasResigned = false
  /** A line of runs with an affinity waits for this thread. */
  hasAffinity = false
  readonly overlaps: boolean
  #latestStarted: HeldRun | undefined
  readonly #owner: ThreadOwner
  readonly #settings: PoolSettings
  readonly #slots: (HeldRun | undefined)[] = []
  #lastId: RunId = 0
  /** Known once the thread has said that it is dying. */
  #lastStartedId: RunId = Infinity
  /** When the first of `runs` got its turn, as far as the pool can tell. */
  #turnAt = 0
  #stopPolling: Stop | undefined

  constructor(
    owner: ThreadOwner,
    settings: PoolSettings,
    readonly index: number,
  ) {
    this.#owner = owner
    this.#settings = settings
    this.overlaps = settings.overlaps
    this.connection = new Connection(settings, index, {
      ready: () => {
        this.heardAt = now()
        owner.threadReady(this)
      },
      message: this.#receive,
      packet: (read) => {
        this.heardAt = now()
        read()
        this.review()
        if (!this.batch || this.isRunningLow || isOverfull(this)) owner.dispatch()
      },
      unreadable: () => {
        // What cannot be read names no run. If it was a run's end, no other will come.
        this.#checkAll()
        for (const held of this.overlaps ? [...this.runs] : [this.#current]) held?.lostMessage()
        this.review()
      },
      lost: (error) => this.kill(error ? { status: 'failed', error } : NO_RESULT),
    })
  }

  get isIdle(): boolean {
    return !this.runs.size && !!this.connection.channel
  }

  /** Whether it can start a run now. */
  get hasRoom(): boolean {
    const { runs } = this
    const isFull = runs.size >= this.#settings.runsPerThread || runs.last?.isBeingRead
    return !isFull && !this.isRetiring && !!this.connection.channel
  }

  /** Whether its batch should be topped up, so that it does not fall idle while the next is made ready. */
  get isRunningLow(): boolean {
    const { batch } = this
    return !!batch?.isOpen && batch.ended >= this.runs.size && !this.isRetiring
  }

  /** Adds a run to the batch, or begins one. Call `review` after the last. */
  send(run: PoolRun, isOpen = false): void {
    const isAhead = !!this.batch
    const batch = this.batch ?? {
      group: run.group,
      isOpen,
      sentAt: (this.#turnAt = now()),
      ended: 0,
      large: 0,
    }
    if (!run.line?.isForBroadcasts && ++this.runCount >= this.#settings.maxRuns)
      this.isRetiring = true
    let id = this.#lastId + 1
    while (this.#slots[slotOf(id)]) id++
    const held = new HeldRun(this, run, (this.#lastId = id), batch, isAhead)
    if (!this.overlaps) this.batch = batch
    this.runs.push((this.#slots[slotOf(id)] = run.place = held))
    if (slicingOf(run.marks)) return void this.#sendInSlices(held)
    try {
      postRun(held)
    } catch (error) {
      this.#refuse(held, error)
    }
  }

  async #sendInSlices(held: HeldRun) {
    await postRunInSlices(held).catch((error) => this.#refuse(held, error))
    this.review()
    this.#owner.dispatch()
  }

  /** For a run whose input cannot be sent. */
  #refuse(held: HeldRun, error: unknown) {
    if (this.#release(held)) this.#owner.end(held.run, { status: 'failed', error: toError(error) })
  }

  /** Passes on a run's command, by every way that may reach its job. */
  command(held: HeldRun, forceAfter?: number): void {
    const { memory, outbox } = this.connection
    const { id, run } = held
    const mayBeWaiting = held.isAhead || this.overlaps
    if (run.command === CANCEL && (held.isBeingRead || (mayBeWaiting && memory?.claim(id)))) {
      this.#giveBack(held)
    } else if (!held.isBeingRead) {
      held.isAtRest = false
      memory?.writeCommand(id, run.command)
      outbox.add(messages.COMMAND, id, run.command)
      if (forceAfter !== undefined) held.forceAfter(forceAfter)
      if (run.command === CANCEL) {
        held.revokeToken()
        // So that it is the last, if it has to be forced.
        held.batch.isOpen = false
        this.recall()
      }
    }
    this.review()
  }

  /** Lets a run's job send this many more chunks. */
  grant(held: HeldRun, chunks: number): void {
    const { memory, outbox } = this.connection
    if (held.run.place !== held || memory?.grant(held.id, chunks) === false) return
    // A consumer that catches up grants many times in a row.
    if (outbox.isEmpty) soon(() => outbox.flush())
    outbox.add(messages.TAKEN, held.id, memory ? 0 : chunks)
  }

  /** Takes back the runs that were sent ahead and have not started. It needs shared memory. */
  recall(): void {
    const { memory } = this.connection
    for (let last; !this.overlaps && (last = this.runs.last)?.previous && memory?.claim(last.id);) {
      this.#giveBack(last)
    }
  }

  /** A run's `forceAfter` has passed. */
  force(held: HeldRun): void {
    // Its end may have come in time.
    this.connection.inbox.catchUp()
    if (held.run.place !== held) return
    if (this.overlaps) this.kill(NO_RESULT)
    else this.review()
  }

  /** Sends what is in the outbox, and acts on how the runs now stand. */
  review(): void {
    const { connection, runs } = this
    connection.outbox.flush()
    const current = this.#current
    if (!current || this.overlaps) return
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
    const started = this.#latestStarted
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
    if (held.run.group) this.#started(held)
    if (held.isStarted && held.run.place === held) held.report(status)
  }

  #started(held: HeldRun) {
    if (!held.isStarted) (this.#latestStarted = held).started()
  }

  readonly #receive: (...message: Up) => void = (type, id, value) => {
    if (id === NO_RUN || type === messages.DYING)
      return this.#receiveOwn(...([type, id, value] as Up))
    const held = this.#slots[slotOf(id)]
    if (held?.id !== id) return
    switch (type) {
      case messages.COMPLETED:
        return this.#finish(held, { status: 'completed', result: value })
      case messages.CANCELLED:
        return this.#finish(held, { status: 'cancelled', result: value })
      case messages.FAILED:
        return this.#finish(held, {
          status: 'failed',
          error: unpackError(value, this.#settings.errors),
        })
      case messages.MISSING:
        return this.#finish(held, lostValue())
      case messages.RETURNED:
        for (const later of [...this.runs].reverse()) {
          if (later.id >= id && !later.run.isMoved) this.#giveBack(later)
        }
        return
      case messages.STARTED:
        return this.#started(held)
      default:
        return held.receive(...([type, id, value] as Up))
    }
  }

  /** Takes a message that is about the thread itself. */
  #receiveOwn(...[type, id, value]: Up) {
    const { connection } = this
    const { errors } = this.#settings
    switch (type) {
      case messages.UNREADABLE:
        return connection.channel ? this.#checkAll() : connection.fail(unreadable('setup'))
      case messages.DYING:
        this.#lastStartedId = id
        return connection.fail(unpackError(value, errors))
      case messages.SET_UP:
        return connection.setUp()
      case messages.RETIRING:
        return void (this.isRetiring = this.hasResigned = true)
      case messages.FAULT:
        return this.#owner.report(unpackError(value, errors))
      case messages.STOPPED:
        return connection.stopped(value)
    }
  }

  /** Has the thread name the runs that it does not hold, since their input or end was lost. */
  #checkAll() {
    for (const { id, answers, isBeingRead } of this.runs) {
      if (!isBeingRead) this.connection.outbox.add(messages.CHECK, id, answers)
    }
  }

  /** False if the thread no longer held the run. */
  #release(held: HeldRun) {
    if (this.#slots[slotOf(held.id)] !== held) return false
    this.#slots[slotOf(held.id)] = undefined
    this.runs.remove(held)
    if (held.isBeingRead) callOff(held)
    held.stopTimers()
    held.revokeToken()
    if (!this.runs.size || this.overlaps) {
      this.batch = this.#latestStarted = undefined
      this.#stopPolling?.()
      this.#stopPolling = undefined
      this.#owner.batchOver(this, held.batch)
    }
    return true
  }

  #finish(held: HeldRun, outcome: Outcome<unknown>) {
    const startedAt = this.overlaps ? held.batch.sentAt : this.#turnAt
    this.#turnAt = this.heardAt
    held.batch.ended++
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
  kill(outcome: Outcome<unknown>): void {
    const { connection, runs } = this
    if (connection.isClosed) return
    const error = outcome.status === 'failed' ? outcome.error : undefined
    for (let last; (last = runs.last);) {
      const { id, run } = last
      const isUnstarted = id > this.#lastStartedId || connection.memory?.claim(id)
      // An input that was moved here cannot be sent again.
      if (!last.isBeingRead && (!isUnstarted || run.isMoved)) break
      if (error && !last.previous && ++run.deaths >= MAX_DEATHS) break
      this.#giveBack(last)
    }
    this.#owner.threadGone(this, runs.size ? undefined : error)
    this.heardAt = now()
    this.#readBoard()
    // With shared memory the last was the one running, and a group should hear of that one first.
    for (let held; (held = connection.memory ? runs.last : runs.first);) {
      // Unless runs overlap, a forced cancel finds others here only if their ends were lost.
      const isBystander = !error && held.run.command !== CANCEL
      this.#finish(held, isBystander ? (this.overlaps ? killedForAnother : lostValue)() : outcome)
    }
    this.#owner.dispatch()
  }
}
