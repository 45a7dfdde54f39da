import { AHEAD, CANCEL, IN_GROUP, MOVED, NO_RUN, OVERLAPS } from '../protocol/messages.js'
import { RETURNED, type RunId } from '../protocol/messages.js'
import { claim } from '../protocol/shared-memory.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import { execute, type EngineHost } from './engine.js'
import { openChannel, type ChannelSettings } from './open-channel.js'
import type { Sender } from './sender.js'
import { TURN_MS, type WorkerRun } from './worker-run.js'

/** What a Runner needs of its thread. */
export interface RunnerHost extends EngineHost, ChannelSettings {
  readonly outbox: Sender
}

/** Holds the runs that were sent to this thread, and starts them in order. */
export class Runner {
  readonly runs = new Map<RunId, WorkerRun>()
  lastStarted: RunId = NO_RUN
  readonly #host: RunnerHost
  readonly #waiting: WorkerRun[] = []
  /** The run that the others wait for. There is none where runs overlap. */
  #current: WorkerRun | undefined
  /** Runs that were sent ahead are returned, until one comes that was not. */
  #isReturning = false
  #isLooping = false
  #isStopped = false
  #turnAt = 0

  constructor(host: RunnerHost) {
    this.#host = host
  }

  add(run: WorkerRun): void {
    if (!(run.flags & AHEAD)) this.#isReturning = false
    this.runs.set(run.id, run)
    this.#waiting.push(run)
  }

  recall(): void {
    this.#isReturning = true
  }

  /** Starts no more runs. */
  stop(): void {
    this.#isStopped = true
  }

  /** For a thread that is about to die. */
  flushSaves(): void {
    for (const run of this.runs.values()) run.point?.flush()
  }

  cancelAll(): void {
    this.stop()
    for (const run of this.runs.values()) run.obey(CANCEL)
  }

  /** Goes on until no run waits, or one has to be awaited. */
  work(): void {
    if (this.#isLooping) return
    const { outbox } = this.#host
    this.#isLooping = true
    while (!this.#isStopped && this.#waiting.length) {
      const run = this.#waiting[0]!
      if (this.#mustReturn(run)) {
        this.#waiting.shift()
        this.runs.delete(run.id)
        outbox.add([RETURNED, run.id, 0])
      } else if (this.#current) break
      // Timers must not starve, and a recall must be heard.
      else if (run.flags & AHEAD && now() - this.#turnAt > TURN_MS) return this.#takeTurn()
      else this.#start(this.#waiting.shift()!)
    }
    this.#isLooping = false
    if (!this.#current || this.#isReturning) outbox.flush()
  }

  #mustReturn({ flags, wanted }: WorkerRun) {
    if (flags & AHEAD && wanted === 'cancel') this.recall()
    // A thread that did no run at all would be replaced by another such, for ever.
    const isRetired = this.#host.life.isRetiring && this.lastStarted && !(flags & MOVED)
    return isRetired || (flags & AHEAD && this.#isReturning)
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

  #start(run: WorkerRun) {
    const { outbox, memory } = this.#host
    const { id, flags } = run
    if (memory && !claim(memory, id)) return void this.runs.delete(id)
    if (!(flags & OVERLAPS)) this.#current = run
    this.lastStarted = id
    // This job may be long. A finished result may wait for it only if the caller can get at it in
    // shared memory, or its group has agreed to. The news of a start never waits alone.
    const mayWait = flags & AHEAD && (memory || flags & IN_GROUP) && !outbox.isEmpty
    run.start(openChannel(run, this.#host))
    if (mayWait) outbox.flushUnlessFlooded()
    else outbox.flush()
    execute(this.#host, run, this.#ended)
  }

  readonly #ended = (run: WorkerRun, isCompleted: boolean) => {
    if (!isCompleted && run.flags & IN_GROUP) this.recall()
    this.#current = undefined
    this.runs.delete(run.id)
    this.work()
  }
}
