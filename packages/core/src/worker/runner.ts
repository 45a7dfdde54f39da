import {
  AHEAD,
  BATCH_LIMIT_MS,
  CANCEL,
  CANCELLED,
  IN_GROUP,
  NO_RUN,
  MOVED,
  RECALLABLE,
  RETURNED,
  type RunId,
  type Up,
} from '../protocol/messages.js'
import type { Outbox } from '../protocol/outbox.js'
import { slotOf } from '../protocol/shared-memory.js'
import { now } from '../time/clock.js'
import { nextTurn, ownTimer, type Stop } from '../time/timers.js'
import { List } from '../values/list.js'
import type { RunChannel } from './channel.js'
import { execute, type EngineHost } from './engine.js'
import { TURN_MS, type WorkerRun } from './worker-run.js'

/** What a Runner needs of its thread. */
export interface RunnerHost extends EngineHost {
  readonly outbox: Outbox<Up>
  /** Whether a run starts while others await. */
  readonly overlaps: boolean
  /** Gives the run's channel, or nothing if the pool has taken the run back. */
  claim(run: WorkerRun): RunChannel | undefined
}

/** Whether a run must start within `BATCH_LIMIT_MS` of the first of its batch. */
const isLimited = (run?: WorkerRun) => ((run?.flags ?? 0) & (AHEAD | RECALLABLE)) === AHEAD

/** Holds the runs that were sent to this thread, and starts them in order. */
export class Runner {
  lastStarted: RunId = NO_RUN
  readonly #host: RunnerHost
  readonly #slots: (WorkerRun | undefined)[] = []
  readonly #waiting = new List<WorkerRun>()
  /** The run that the others wait for. There is none where runs overlap. */
  #current: WorkerRun | undefined
  #isLooping = false
  #isStopped = false
  #batchEndsAt = 0
  #turnAt = 0
  #stopTimer: Stop | undefined

  constructor(host: RunnerHost) {
    this.#host = host
  }

  find(id: RunId): WorkerRun | undefined {
    const run = this.#slots[slotOf(id)]
    return run?.id === id ? run : undefined
  }

  add(run: WorkerRun): void {
    this.#slots[slotOf(run.id)] = run
    this.#waiting.push(run)
  }

  /** Starts no more runs. */
  stop(): void {
    this.#isStopped = true
    this.#stopTimer?.()
  }

  cancelAll(): void {
    this.stop()
    for (const run of this.#slots) run?.obey(CANCEL)
  }

  /** Goes on until no run waits, or one has to be awaited. */
  readonly work = (): void => {
    if (this.#isLooping || this.#isStopped) return
    const { outbox } = this.#host
    this.#isLooping = true
    for (let run; !this.#current && !this.#isStopped && (run = this.#waiting.first);) {
      const time = now()
      // Node reads up to 1,000 packets in a turn. Were they all batches, timers would starve.
      const isInBatch = run.flags & RECALLABLE || (run.next && !(run.flags & AHEAD))
      if (isInBatch && time - this.#turnAt > TURN_MS) return this.#takeTurn()
      this.#startNext(time)
    }
    this.#isLooping = false

    if (!this.#current) {
      this.#stopTimer?.()
      this.#stopTimer = undefined
      outbox.flush()
    } else if (this.#mayReturnNext || !outbox.isEmpty) {
      // A job that awaits for long must hold up neither the rest of its batch nor earlier results.
      this.#stopTimer ??= ownTimer(BATCH_LIMIT_MS, () => {
        this.#stopTimer = undefined
        this.#batchEndsAt = -Infinity
        while (this.#mayReturnNext) this.#startNext(0)
        outbox.flush()
      })
    }
  }

  get #mayReturnNext() {
    return isLimited(this.#waiting.first)
  }

  /** Takes a turn of the event loop before it goes on. */
  #takeTurn() {
    this.#host.outbox.flush()
    nextTurn(() => {
      this.#isLooping = false
      this.#turnAt = now()
      this.work()
    })
  }

  #startNext(time: number) {
    const { outbox, life, overlaps } = this.#host
    const run = this.#waiting.first!
    this.#waiting.remove(run)
    const isAhead = run.flags & AHEAD
    if (!isAhead) this.#batchEndsAt = time + BATCH_LIMIT_MS
    // A thread that did no run at all would be replaced by another such, for ever.
    const isUnwelcome = life.isRetiring && this.lastStarted && !(run.flags & MOVED)
    if (isUnwelcome || (isLimited(run) && time > this.#batchEndsAt)) {
      outbox.add(RETURNED, run.id, 0)
      return this.#forget(run)
    }
    const channel = this.#host.claim(run)
    if (!channel) return this.#forget(run)
    if (isAhead && run.wanted === 'cancel') {
      outbox.add(CANCELLED, run.id, undefined)
      return this.#forget(run)
    }

    if (!overlaps) this.#current = run
    this.lastStarted = run.id
    // This job may be long, and no finished result may wait for it, unless its group has agreed to.
    // The news of its start waits only behind such a result, so that the group never looks idle.
    const mayWait = isAhead && run.flags & IN_GROUP && !outbox.isEmpty
    run.start(channel)
    if (!mayWait) outbox.flush()
    execute(this.#host, run, this.#ended)
  }

  readonly #ended = (run: WorkerRun, isCompleted: boolean) => {
    if (!isCompleted && run.flags & IN_GROUP) this.#batchEndsAt = -Infinity
    this.#current = undefined
    this.#forget(run)
    this.work()
  }

  #forget(run: WorkerRun) {
    if (this.find(run.id)) this.#slots[slotOf(run.id)] = undefined
  }
}
