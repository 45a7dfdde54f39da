import { noAnswer, TIMEOUT_GRACE_MS, TimeoutError } from '../errors/errors.js'
import { guarded, toError } from '../errors/thrown.js'
import * as messages from '../protocol/messages.js'
import { CANCEL, CHUNK_WINDOW, isPause } from '../protocol/messages.js'
import type { Answer, Question, RunId, Up } from '../protocol/messages.js'
import { NO_PROGRESS, type Outcome, type Progress } from '../seams/job.js'
import type { ProbeToken } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import { soon, type Stop } from '../time/timers.js'
import { sendError } from '../values/error-codec.js'
import { isThenable, type Fields } from '../values/kinds.js'
import { unreadable } from '../values/send-value.js'
import { takeMarks } from '../values/transfer.js'
import type { Connection } from './connection.js'
import type { Run } from './run.js'
import { grant } from './steering.js'

/** Once a job has ended in time, its thread may be silent for this much longer than the `timeout`, to send a large result. */
const SENDING_MS = 5000

/** What a held run needs of its thread. */
export interface Holder<Accepted extends Run> {
  readonly connection: Connection
  commanded(held: HeldRun<Accepted>, forceAfter?: number): void
  /** Acts on how its runs now stand. */
  review(): void
}

/** What is kept up for a run while a thread holds it: its status, its chunks, its questions and its timers. */
export class HeldRun<Accepted extends Run = Run> {
  previous: this | undefined
  next: this | undefined
  readonly sentAt = now()
  /** The size of its input, once that is sent. */
  size = 0
  /** Its input is `sliced`, and is still being read. The thread has not heard of the run. */
  isBeingRead = false
  isStarted = false
  isAtRest = false
  /** Its `forceAfter` has passed. */
  isOverdue = false
  status = NO_PROGRESS
  /** How many of its questions have been answered. */
  answers = 0
  readonly #thread: Holder<Accepted>
  /** The caller's own reason to fail the run. It becomes the outcome, however the job then ends. */
  #error: Error | undefined
  #hasGap = false
  #pauseToken: { id: string; isPaused: boolean } | undefined
  /** How long its job took, once the thread has said. */
  #duration: number | undefined
  /** Of its chunks, how many the consumer has not taken, and how many it has without the thread knowing. */
  #untaken = 0
  #taken = 0
  #forceAt = Infinity
  #stopTimeout: Stop | undefined
  #stopForce: Stop | undefined

  /** @param token To revoke it cancels the job, where the channel is the probe. */
  constructor(
    thread: Holder<Accepted>,
    readonly run: Accepted,
    readonly id: RunId,
    readonly flags: number,
    readonly token: ProbeToken | undefined,
  ) {
    this.#thread = thread
  }

  commanded(forceAfter?: number): void {
    this.#thread.commanded(this, forceAfter)
  }

  /** Takes a message that leaves the run on its thread. */
  receive([type, , value]: Up): void {
    const { run } = this
    switch (type) {
      case messages.STARTED:
        this.isStarted = true
        this.#resetTimeout()
        return void run.tell('started')
      case messages.STATUS:
        return this.report(value)
      case messages.DURATION:
        this.#duration = value
        this.#stopForce?.()
        this.#forceAt = Infinity
        return this.#resetTimeout()
      case messages.CHUNK:
        return this.#chunk(value)
      case messages.QUESTION:
        return void this.#answer(value)
      case messages.TO_KEEPER:
        return this.#note(value)
      case messages.PAUSED:
        // The run may have been resumed since the pause that this answers.
        this.isAtRest = value === run.command
        if (this.isAtRest) run.tell('paused')
        return
      case messages.PAUSE_TOKEN:
        this.revokePauseToken()
        this.#pauseToken = value
        // The job sleeps until this token is revoked, whichever pause it has heard of.
        if (value.isPaused && isPause(run.command) && !this.isAtRest) {
          this.isAtRest = true
          run.tell('paused')
        }
        return this.passOnPause()
      case messages.FIELDS:
        return void guarded(() => Object.assign(run.input as Fields, value))
      case messages.FIELDS_DELETED:
        return guarded(() => value.forEach((key) => delete (run.input as Fields)[key]))
    }
  }

  /** Pauses or resumes a busy job where memory is not shared. */
  passOnPause(): void {
    const { command } = this.run
    const isOutdated = command !== CANCEL && isPause(command) !== this.#pauseToken?.isPaused
    if (isOutdated) this.revokePauseToken()
  }

  revokePauseToken(): void {
    if (this.#pauseToken) this.#thread.connection.revokePauseToken(this.#pauseToken.id)
    this.#pauseToken = undefined
  }

  /** Something that the run sent could not be read. No chunk may follow such a gap. */
  lostMessage(): void {
    this.#hasGap = true
    this.#fail(unreadable('A result or chunk'))
  }

  /**
   * A timeout covers three stretches, each by itself: until the job starts, since the thread may be
   * stuck; the job; and each silence while its result is sent, since the thread may die unheard.
   */
  startTimeout(): void {
    const { timeout } = this.run.options
    if (timeout === undefined || this.isBeingRead || this.run.holder !== this) return
    const { connection } = this.#thread
    const { heardAt } = connection
    const isSending = this.#duration !== undefined
    const onTimeout = () => {
      if (isSending && connection.heardAt > heardAt) return this.#resetTimeout()
      if (isSending) this.#duration = Infinity
      this.#fail(new TimeoutError(timeout))
    }
    const delay = isSending ? timeout + SENDING_MS : timeout
    this.#stopTimeout ??= deadline(delay, onTimeout, { hasHeard: this.isStarted })
  }

  #resetTimeout() {
    if (this.run.options.timeout === undefined) return
    this.#stopTimeout?.()
    this.#stopTimeout = undefined
    // Not at once: in a burst, the run's end is in the same packet.
    soon(() => this.startTimeout())
  }

  #fail(error: Error): void {
    this.#error ??= error
    this.run.cancel(this.run.options.forceAfter ?? TIMEOUT_GRACE_MS)
  }

  /** Of several requests to force, the earliest holds. */
  forceAfter(delay: number): void {
    if (now() + delay >= this.#forceAt) return
    this.#forceAt = now() + delay
    this.#stopForce?.()
    this.#stopForce = deadline(delay, () => {
      // Its end may have come in time.
      this.#thread.connection.catchUp()
      this.isOverdue = this.#forceAt < Infinity
      this.#thread.review()
    })
  }

  stopTimers(): void {
    this.#stopTimeout?.()
    this.#stopForce?.()
  }

  report(status: Progress): void {
    const last = this.status
    const keys = Object.keys(last.cannotPause ? last : status) as (keyof Progress)[]
    if (keys.every((key) => status[key] === last[key])) return
    this.status = status
    this.run.tell('progress', status)
  }

  #chunk(value: unknown): void {
    if (this.#hasGap) return
    this.#untaken++
    const taking = this.run.tell('chunk', value)
    const took = () => this.#took()
    // After a cancel, a stuck consumer must not keep the job from its end.
    if (isThenable(taking) && this.run.command !== CANCEL) taking.then(took, took)
    else took()
  }

  /** Tells the thread each time the consumer has taken half of what there was, and half a window. */
  #took(): void {
    this.#untaken--
    this.#taken++
    const taken = this.#taken
    const left = this.run.command === CANCEL ? 0 : this.#untaken
    if (taken < Math.max(CHUNK_WINDOW / 2, left) || this.run.holder !== this) return
    this.#taken = 0
    const { memory, outbox } = this.#thread.connection
    if (memory && !grant(memory, this.id, taken)) return
    // A consumer that catches up takes many in a row.
    if (outbox.isEmpty) soon(() => outbox.flush())
    outbox.add([messages.TAKEN, this.id, memory ? 0 : taken])
  }

  /** A save after a gap would cover the chunk that is missing. */
  #note(note: unknown): void {
    if (this.#hasGap) return
    this.run.options.keeper!.hear(note, (reply) => {
      if (this.run.holder !== this) return
      this.#thread.connection.outbox.send([messages.FROM_KEEPER, this.id, reply])
    })
  }

  async #answer({ number, question }: Question) {
    const { run } = this
    const { observer } = run
    const send = (answer: Answer) => {
      const marks = takeMarks(answer)
      if (run.holder !== this) return
      this.#thread.connection.outbox.send([messages.ANSWER, this.id, answer], 'ask', marks)
      this.answers++
    }
    // The cancel is about to reject the question, and nobody should be asked in vain.
    if (run.command === CANCEL) return
    try {
      if (!observer.ask) throw noAnswer()
      send({ number, answer: await run.inContext(() => observer.ask!(question)) })
    } catch (thrown) {
      sendError(toError(thrown), (error) => send({ number, error }))
    }
  }

  /** The run's outcome, given that of its job. The thread's own clock says whether that ended in time. */
  outcomeOf(outcome: Outcome<unknown>): Outcome<unknown> {
    const error = this.#error
    const isFalseAlarm =
      error instanceof TimeoutError && this.#duration! <= this.run.options.timeout!
    return !error || (isFalseAlarm && outcome.status !== 'cancelled')
      ? outcome
      : { status: 'failed', error }
  }
}
