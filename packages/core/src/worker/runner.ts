import { AHEAD, BATCH, CANCEL, MOVED, OVERLAPS } from '../protocol/messages.js'
import { WANTS_DURATION, WANTS_START, type RunId, type RunMessage } from '../protocol/messages.js'
import { claim, type Memory } from '../protocol/shared-memory.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import { Batch } from './batch.js'
import { execute, type EngineHost, type Settle } from './engine.js'
import { sendOutcome } from './outcome.js'
import { TURN_MS, WorkerRun, type RunHost } from './worker-run.js'

/** What a Runner needs of its thread. */
export interface RunnerHost extends EngineHost, RunHost {
  readonly memory: Memory | undefined
}

/** Holds the runs that were sent to this thread, and starts them in order. */
export class Runner {
  readonly runs = new Map<RunId, WorkerRun>()
  lastStarted: RunId = 0
  readonly #host: RunnerHost
  #waiting: WorkerRun[] = []
  /** The run that the others wait for. There is none where runs overlap. */
  #current: WorkerRun | undefined
  /** That of the current run, if it has one. */
  #batch: Batch | undefined
  #isLooping = false
  #isStopped = false
  #turnAt = 0

  constructor(host: RunnerHost) {
    this.#host = host
  }

  add(message: RunMessage, brief?: unknown): void {
    const run = new WorkerRun(this.#host, message, brief)
    this.runs.set(run.id, run)
    this.#waiting.push(run)
  }

  /** Goes on until no run waits, or one has to be awaited. */
  work(): void {
    if (this.#isLooping) return
    this.#isLooping = true
    while (!this.#isStopped && !this.#current && this.#waiting.length) {
      // Timers must not starve, and a recall must be heard.
      const mustPause = this.#waiting[0]!.flags & AHEAD && now() - this.#turnAt > TURN_MS
      if (mustPause) return nextTurn(this.#workOn)
      this.#start(this.#waiting.shift()!)
    }
    this.#isLooping = false
  }

  readonly #workOn = () => {
    this.#isLooping = false
    this.#turnAt = now()
    this.work()
  }

  #start(run: WorkerRun) {
    const { memory, life, sender } = this.#host
    const { id, flags } = run
    // The next item of a batch is part of a run that has started.
    if (!this.#batch) {
      // A thread that did no run at all would be replaced by another such, for ever.
      const isRetired = life.isRetiring && this.lastStarted && !(flags & MOVED)
      if (isRetired || (flags & AHEAD && run.wanted === 'cancel')) return this.#return(run)
      if (memory && !claim(memory, id)) return void this.runs.delete(id)
      this.lastStarted = id
      if (flags & WANTS_START) sender.send(['mw:started', id])
      if (flags & BATCH) this.#batch = new Batch(run, memory)
    }
    if (!(flags & OVERLAPS)) this.#current = run
    if (this.#batch) run.input = this.#batch.start()
    if (flags & WANTS_DURATION) run.startedAt = now()
    execute(this.#host, run, this.#settle)
  }

  readonly #settle: Settle = (run, threw, value) => {
    const { life } = this.#host
    const outcome = run.end(threw, value)
    // Ahead of the end, or the pool would send another run.
    life.afterRun(outcome)
    const isUndisturbed = !run.command && !run.questions && !life.isRetiring
    if (outcome.status === 'completed' && isUndisturbed && this.#batch?.take(value)) {
      this.#nextItem(run)
    } else {
      this.#batch?.flush()
      this.#batch = undefined
      sendOutcome(run, outcome, value)
      this.runs.delete(run.id)
    }
    this.#current = undefined
    if (!this.#isLooping) this.work()
  }

  #nextItem({ id, job, flags, token }: WorkerRun) {
    const run = new WorkerRun(this.#host, ['mw:run', id, undefined, job, flags & ~AHEAD, token])
    this.runs.set(id, run)
    this.#waiting.unshift(run)
  }

  #return({ id }: WorkerRun) {
    this.runs.delete(id)
    this.#host.sender.send(['mw:returned', id])
  }

  /** Returns the runs that were sent ahead and have not started. */
  recall(): void {
    for (const run of this.#waiting) if (run.flags & AHEAD) this.#return(run)
    this.#waiting = this.#waiting.filter(({ flags }) => !(flags & AHEAD))
  }

  /** For a thread that is about to die. It sends what it has kept back, and starts no more runs. */
  stop(): void {
    this.#isStopped = true
    this.#batch?.flush()
    for (const run of this.runs.values()) run.point?.flush()
  }

  cancelAll(): void {
    this.#isStopped = true
    for (const run of this.runs.values()) run.obey(CANCEL)
  }
}
