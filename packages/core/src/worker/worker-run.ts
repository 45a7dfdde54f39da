import { CancelledError } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import {
  CANCEL,
  CHUNK,
  CHUNK_WINDOW,
  DURATION,
  PAUSED,
  STARTED,
  WANTS_CHUNKS,
  WANTS_DURATION,
  WANTS_START,
  isPause,
} from '../protocol/messages.js'
import type { Command, RunId, Up } from '../protocol/messages.js'
import type { Outbox } from '../protocol/packets.js'
import type { Outcome } from '../seams/job.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import { takeMarks } from '../values/transfer.js'
import { cancelErrorOf, type Interruptible } from './cancel-error.js'
import { CLOSED, type Commanded, type RunChannel } from './channel.js'

/** How long a thread may go without reading its messages, where it gets the chance to. */
export const TURN_MS = 8

/** One run as its thread sees it: what the pool has asked of it, and how it ends. */
export class WorkerRun implements Commanded, Interruptible {
  channel = CLOSED
  command: Command = 0
  wanted: 'go' | 'pause' | 'cancel' = 'go'
  /** The job reads `running`, so it can be trusted to wind down by itself. */
  checksRunning = false
  sawCancel = false
  recorded: Outcome<undefined> | undefined
  interrupt: Interruptible['interrupt']
  #abort: AbortController | undefined
  #wakers: (() => void)[] | undefined
  #credit = CHUNK_WINDOW
  #startedAt = 0
  #turnAt = 0

  constructor(
    readonly outbox: Outbox<Up>,
    readonly id: RunId,
    readonly input: unknown,
    readonly job: string,
    readonly flags: number,
  ) {}

  start(channel: RunChannel): void {
    this.channel = channel
    if (this.flags & WANTS_START) this.outbox.add(STARTED, this.id, 0)
    if (this.flags & WANTS_DURATION) this.#startedAt = now()
  }

  obey(command: Command): void {
    if (command <= this.command) return
    this.command = command
    this.wanted = command === CANCEL ? 'cancel' : isPause(command) ? 'pause' : 'go'
    if (command === CANCEL) this.#abortSignal()
    this.#wake()
  }

  /** The consumer has taken this many more chunks. */
  grant(chunks: number): void {
    this.#credit += chunks
    this.#wake()
  }

  isRunning(): boolean {
    this.checksRunning = true
    this.channel.poll(this)
    return this.wanted === 'go' || this.#mayGoOn()
  }

  #mayGoOn() {
    while (this.wanted === 'pause' && this.channel.block) {
      this.#sayPaused()
      this.channel.block(this)
      this.channel.poll(this)
    }
    if (this.wanted === 'cancel') this.sawCancel = true
    return this.wanted !== 'cancel'
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortController()
    this.channel.poll(this)
    if (this.wanted === 'cancel') this.#abortSignal()
    return this.#abort.signal
  }

  /** There is no telling who listens to a signal, so a job that took one has seen its abort. */
  #abortSignal() {
    if (!this.#abort) return
    this.sawCancel = true
    this.#abort.abort(cancelErrorOf(this))
  }

  /** Gives a promise if it is time to let messages in, or the run is paused or short of credit. */
  rest(): Promise<void> | undefined {
    this.channel.poll(this)
    const time = now()
    this.#turnAt ||= time
    const turnIsDue = time - this.#turnAt > TURN_MS
    if (turnIsDue || this.#mustWait) return this.#wait(turnIsDue)
  }

  get #mustWait() {
    return this.wanted === 'pause' || (this.wanted === 'go' && this.#credit <= 0)
  }

  async #wait(turnIsDue: boolean) {
    if (turnIsDue) await new Promise<void>(nextTurn)
    while (this.#mustWait) {
      if (this.wanted === 'pause') this.#sayPaused()
      await new Promise<void>((wake) => (this.#wakers ??= []).push(wake))
    }
    this.#turnAt = now()
  }

  #wake() {
    if (this.#wakers) for (const wake of this.#wakers.splice(0)) wake()
  }

  #sayPaused() {
    this.channel.flush()
    this.outbox.add(PAUSED, this.id, this.command)
    this.outbox.flush()
  }

  sendChunk(chunk: unknown): void {
    const marks = takeMarks(chunk)
    if (!(this.flags & WANTS_CHUNKS)) return
    this.#credit--
    this.outbox.addValue('chunk', marks, CHUNK, this.id, chunk)
    this.outbox.flush()
  }

  /** Cuts the job off from the pool, and decides the outcome from what it returned or threw. */
  end(threw: boolean, value: unknown): Outcome<unknown> {
    const { recorded, sawCancel } = this
    this.channel.flush()
    this.channel = CLOSED
    if (this.flags & WANTS_DURATION) {
      this.outbox.add(DURATION, this.id, Math.ceil(now() - this.#startedAt))
    }
    // A loop that the job left behind stops. Its signal stays quiet: an abort would raise errors.
    this.command = CANCEL
    this.wanted = 'cancel'
    this.#wake()

    if (recorded?.status === 'failed') return recorded
    if (!threw) {
      return { status: recorded?.status ?? (sawCancel ? 'cancelled' : 'completed'), result: value }
    }
    const error = toError(value)
    const isCancel = sawCancel && (error instanceof CancelledError || error.name === 'AbortError')
    return isCancel ? { status: 'cancelled', result: undefined } : { status: 'failed', error }
  }
}
