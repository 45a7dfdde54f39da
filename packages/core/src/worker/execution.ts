import { CHUNK_WINDOW, type Command, type Up } from '../protocol/messages.js'
import { sendValue } from '../protocol/send-value.js'
import type { Outcome } from '../seams/job.js'
import type { Port } from '../seams/transport.js'
import { CancelledError, toError } from '../values/errors.js'
import { nextTurn, now } from '../values/time.js'
import { DEAD_LINE, type Line, type Listener } from './line.js'

/** How long a thread may go without reading its messages, where it gets the chance to. */
export const TURN_MS = 8

/** One run as its thread sees it: what the pool has asked of it, and how it ends. */
export class Execution implements Listener {
  serial = -1
  command: Command = 'go'
  /** The job reads `running`, so it can be trusted to wind down by itself. */
  checksRunning = false
  sawCancel = false
  recorded: Outcome<undefined> | undefined
  #abort: AbortController | undefined
  #wakers: (() => void)[] | undefined
  #credit = CHUNK_WINDOW
  #turnAt = 0

  constructor(
    readonly ticket: number,
    readonly flags: number,
    readonly port: Port,
    public line: Line,
  ) {}

  obey(command: Command, serial: number): void {
    this.serial = serial
    if (this.command === 'cancel') return
    this.command = command
    if (command === 'cancel') this.#abortSignal()
    this.#wake()
  }

  /** The consumer has taken this many more chunks. */
  grant(chunks: number): void {
    this.#credit += chunks
    this.#wake()
  }

  isRunning(): boolean {
    this.checksRunning = true
    this.line.poll(this)
    return this.command === 'go' || this.#mayGoOn()
  }

  #mayGoOn() {
    while (this.command === 'pause' && this.line.block) {
      this.#sayPaused()
      this.line.block(this)
      this.line.poll(this)
    }
    if (this.command === 'cancel') this.sawCancel = true
    return this.command !== 'cancel'
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortController()
    this.line.poll(this)
    if (this.command === 'cancel') this.#abortSignal()
    return this.#abort.signal
  }

  /** There is no telling who listens to a signal, so a job that took one has seen its abort. */
  #abortSignal() {
    if (!this.#abort) return
    this.sawCancel = true
    this.#abort.abort(new CancelledError())
  }

  /** Gives a promise if it is time to let messages in, or the run is paused or short of credit. */
  rest(): Promise<void> | undefined {
    this.line.poll(this)
    const time = now()
    this.#turnAt ||= time
    const turnIsDue = time - this.#turnAt > TURN_MS
    if (turnIsDue || this.#mustWait) return this.#wait(turnIsDue)
  }

  get #mustWait() {
    return this.command === 'pause' || (this.command === 'go' && this.#credit <= 0)
  }

  async #wait(turnIsDue: boolean) {
    if (turnIsDue) await new Promise<void>(nextTurn)
    while (this.#mustWait) {
      if (this.command === 'pause') this.#sayPaused()
      await new Promise<void>((wake) => (this.#wakers ??= []).push(wake))
    }
    this.#turnAt = now()
  }

  #wake() {
    for (const wake of this.#wakers?.splice(0) ?? []) wake()
  }

  #sayPaused() {
    this.line.flush?.()
    this.port.send(['mw:paused', this.serial] satisfies Up)
  }

  sendChunk(value: unknown): void {
    this.#credit--
    sendValue(this.port, ['mw:chunk', value] satisfies Up, 'chunk')
  }

  /** Cuts the job off from the pool, and decides the outcome from what it returned or threw. */
  end(threw: boolean, value: unknown): Outcome<unknown> {
    const { recorded, sawCancel } = this
    this.line.flush?.()
    this.line = DEAD_LINE
    // A loop that the job left behind stops. Its signal stays quiet: an abort would raise errors.
    this.command = 'cancel'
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
