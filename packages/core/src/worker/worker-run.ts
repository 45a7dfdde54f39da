import { CancelledError } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import type { FileReply } from '../protocol/files.js'
import { CANCEL, CHUNK_WINDOW, INTERRUPT, isPause } from '../protocol/messages.js'
import { WANTS_CHUNKS, WANTS_DURATION } from '../protocol/messages.js'
import type { Command, RunId, RunMessage } from '../protocol/messages.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { now } from '../time/clock.js'
import { nextTurn } from '../time/timers.js'
import type { Fields } from '../values/kinds.js'
import { SMALL } from '../values/survey.js'
import { takeMarks } from '../values/transfer.js'
import { cancelErrorOf, type Cancellable } from './cancel-error.js'
import { CLOSED, type Commanded, type RunChannel } from './channel.js'
import { ChunkFlow, MAX_WINDOW } from './chunk-flow.js'
import { Questions } from './questions.js'
import type { Sender } from './sender.js'

/** How long a thread may go without reading its messages, where it gets the chance to. */
export const TURN_MS = 8

/** How many chunks a caller of `emit` that does not await may be ahead, before it is held. */
const FAR_AHEAD = { small: MAX_WINDOW, large: 2 * CHUNK_WINDOW }

/** What a run tells its save point, if that is kept. */
export interface RunPoint {
  /** A chunk or a question is about to be sent. */
  sending(value: unknown): void
  /** The job has stopped to wait, or has been cut short. Its latest save is to be stored now. */
  flush(): void
  hear(isStored: boolean): void
}

/** What a run needs of its thread. */
export interface RunHost {
  readonly sender: Sender
  openChannel(run: WorkerRun): RunChannel
}

/** One run as its thread sees it: what the pool has asked of it, and how it ends. */
export class WorkerRun implements Commanded, Cancellable {
  readonly sender: Sender
  readonly id: RunId
  readonly job: string
  readonly flags: number
  /** Where the channel is the probe, its revoking is this run's cancel. */
  readonly token: string | undefined
  input: unknown
  isEnded = false
  /** When its job started, and how long that took, if the caller has asked. */
  startedAt = 0
  duration: number | undefined
  command: Command = 0
  wanted: 'go' | 'pause' | 'cancel' = 'go'
  /** The job reads `running`, so it can be trusted to wind down by itself. */
  checksRunning = false
  checkpoints = 0
  chunksSent = 0
  sawCancel = false
  recorded: Outcome<undefined> | undefined
  cutShort: Cancellable['cutShort']
  point: RunPoint | undefined
  /** Its job has returned, and the downloads in the result are being read. */
  declare isDownloading?: true
  files: { hear(reply: FileReply): void } | undefined
  /** Its IWorker, if that is what the job is. */
  object: { changes: [Fields, deleted: string[]]; explain(error: Error): Error } | undefined
  questions: Questions | undefined
  readonly #host: RunHost
  #channel: RunChannel | undefined
  /** Shared by all calls of `emit`, since millions of them may be left unawaited. */
  #room: Promise<void> | undefined
  /** A chunk could not be sent, and none may follow such a gap. */
  #hasGap = false
  #abort: AbortController | undefined
  #wakers: (() => void)[] | undefined
  #chunks: ChunkFlow | undefined
  #turnAt = 0

  /** @param brief From its keeper, if it has one. */
  constructor(
    host: RunHost,
    message: RunMessage,
    readonly brief?: unknown,
  ) {
    this.#host = host
    this.sender = host.sender
    this.id = message[1]
    this.input = message[2]
    this.job = message[3]
    this.flags = message[4]
    this.token = message[5]
    if (message[6]) this.obey(message[6])
  }

  get channel(): RunChannel {
    return (this.#channel ??= this.#host.openChannel(this))
  }

  obey(command: Command): void {
    if (command <= this.command || this.isEnded) return
    this.command = command
    this.wanted = command >= INTERRUPT ? 'cancel' : isPause(command) ? 'pause' : 'go'
    if (command >= INTERRUPT) {
      // The consumer may be stuck. From now on the caller counts a chunk as taken when it arrives.
      if (this.#chunks) this.#chunks.ahead = 0
      this.#abortSignal()
      this.#rejectQuestions()
    }
    this.#wake()
  }

  /** The consumer has taken this many more chunks. */
  grant(chunks: number): void {
    this.#chunks?.taken(chunks)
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

  /** Gives a promise if it is time to let messages in, or the run is paused or too far ahead. */
  rest(): Promise<void> | undefined {
    this.checkpoints++
    this.channel.poll(this)
    const time = now()
    this.#turnAt ||= time
    const turnIsDue = time - this.#turnAt > TURN_MS
    if (turnIsDue || this.#mustWait) return this.#wait(turnIsDue)
  }

  get #mustWait() {
    return this.wanted === 'pause' || this.#isTooFarAhead
  }

  get #isTooFarAhead() {
    const chunks = this.#chunks
    if (!chunks?.isFull || this.isEnded) return false
    chunks.taken(this.channel.collect?.('async') ?? 0)
    return chunks.isFull
  }

  async #wait(turnIsDue: boolean) {
    if (turnIsDue) await new Promise<void>(nextTurn)
    while (this.#mustWait) {
      if (this.wanted === 'pause') this.#sayPaused()
      await this.#news()
    }
    this.#turnAt = now()
  }

  #news() {
    return new Promise<void>((wake) => (this.#wakers ??= []).push(wake))
  }

  #wake() {
    if (this.#wakers) for (const wake of this.#wakers.splice(0)) wake()
  }

  #sayPaused() {
    this.point?.flush()
    this.channel.flush()
    this.sender.send(['mw:paused', this.id, this.command])
  }

  /** Gives the size of the chunk, if it was sent. */
  sendChunk(chunk: unknown): 'small' | 'large' | undefined {
    const marks = takeMarks(chunk)
    if (!(this.flags & WANTS_CHUNKS) || this.isEnded || this.#hasGap) return
    this.point?.sending(chunk)
    const isSmall = this.sender.send(['mw:chunk', this.id, chunk], 'chunk', marks) <= SMALL
    this.chunksSent++
    this.#chunks ??= new ChunkFlow()
    this.#chunks.added(isSmall)
    return isSmall ? 'small' : 'large'
  }

  /** Gives a promise if the consumer is behind. It never throws, since a callback could not catch that. */
  emit(chunk: unknown): Promise<void> | undefined {
    try {
      const size = this.sendChunk(chunk)
      if (size && this.channel.canHold) this.#hold(FAR_AHEAD[size])
    } catch (error) {
      this.#hasGap = true
      this.recorded = { status: 'failed', error: toError(error) }
      this.obey(CANCEL)
    }
    if (!this.#room && this.#isTooFarAhead) this.#room = this.#awaitRoom()
    return this.#room
  }

  async #awaitRoom() {
    do await this.#news()
    while (this.#isTooFarAhead)
    this.#room = undefined
  }

  /** Blocks a job that is this far ahead, until it is half as far. */
  #hold(limit: number) {
    const chunks = this.#chunks!
    if (chunks.ahead < limit) return
    while (chunks.ahead > limit / 2) {
      chunks.taken(this.channel.collect!('sync'))
      this.channel.poll(this)
    }
  }

  ask(question: unknown): Promise<unknown> {
    const { sender, channel } = this
    const marks = takeMarks(question)
    channel.poll(this)
    return (this.questions ??= new Questions()).ask((number) => {
      if (this.wanted === 'cancel') {
        this.sawCancel = true
        throw cancelErrorOf(this)
      }
      // Whoever answers should see the latest status.
      channel.flush()
      this.point?.flush()
      this.point?.sending(question)
      sender.send(['mw:question', this.id, { number, question }], 'ask', marks)
    })
  }

  #rejectQuestions() {
    if (!this.questions?.isWaiting) return
    this.sawCancel = true
    this.questions.rejectAll(cancelErrorOf(this))
  }

  /** Cuts the job off from the pool, and decides the outcome from what it returned or threw. */
  end(threw: boolean, value: unknown): Outcome<unknown> {
    if (threw || this.recorded || this.sawCancel) this.point?.flush()
    const { recorded, sawCancel } = this
    // It is to be resumed, so what it has cut short is no result, whatever it has recorded.
    const isHandedOver = this.point && sawCancel && this.command === INTERRUPT
    this.#channel?.flush()
    this.#channel = CLOSED
    this.isEnded = true
    if (this.flags & WANTS_DURATION) this.duration = Math.ceil(now() - this.startedAt)
    // A loop that the job left behind stops. Its signal stays quiet: an abort would raise errors.
    this.wanted = 'cancel'
    if (this.#wakers) this.#wake()
    if (this.questions) this.#rejectQuestions()

    if (recorded?.status === 'failed') return recorded
    if (isHandedOver) return NO_RESULT
    if (!threw) {
      return { status: recorded?.status ?? (sawCancel ? 'cancelled' : 'completed'), result: value }
    }
    const error = toError(value)
    const isCancel = sawCancel && (error instanceof CancelledError || error.name === 'AbortError')
    return isCancel ? { status: 'cancelled', result: undefined } : { status: 'failed', error }
  }
}
