import { noAnswer, TIMEOUT_GRACE_MS, TimeoutError } from '../errors/errors.js'
import { guarded, toError } from '../errors/thrown.js'
import * as messages from '../protocol/messages.js'
import {
  CHUNK_WINDOW,
  type Answer,
  type Question,
  type RunId,
  type Up,
} from '../protocol/messages.js'
import { NO_PROGRESS, type Outcome, type Progress } from '../seams/job.js'
import type { ProbeToken } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import type { Stop } from '../time/timers.js'
import { sendError } from '../values/error-codec.js'
import { isThenable, type Fields } from '../values/kinds.js'
import { unreadable } from '../values/send-value.js'
import { takeMarks } from '../values/transfer.js'
import type { Batch } from './batches.js'
import type { PoolRun } from './pool-run.js'
import type { PoolThread } from './pool-thread.js'

/** What the pool keeps up for a run while a thread holds it: its status, its chunks and its timers. */
export class HeldRun {
  previous: HeldRun | undefined
  next: HeldRun | undefined
  /** Its input is `sliced`, and is still being read. The thread has not heard of the run. */
  isBeingRead = false
  isStarted = false
  isAtRest = false
  /** Its `forceAfter` has passed. */
  isOverdue = false
  status = NO_PROGRESS
  /** Its own, where runs overlap. */
  token: ProbeToken | undefined
  /** How many of its questions have been answered. */
  answers = 0
  /** The pool's own reason to fail the run. It becomes the outcome, however the job then ends. */
  #error: Error | undefined
  #hasGap = false
  /** How long its job took, once the thread has said. */
  #duration: number | undefined
  /** Of its chunks, how many the consumer has not taken, and how many it has without the thread knowing. */
  #untaken = 0
  #taken = 0
  /** The promise of the last chunk, and how many share it. */
  #hold: { promise: unknown; count: number } | undefined
  #forceAt = Infinity
  #stopTimeout: Stop | undefined
  #stopForce: Stop | undefined

  constructor(
    readonly thread: PoolThread,
    readonly run: PoolRun,
    readonly id: RunId,
    readonly batch: Batch,
    readonly isAhead: boolean,
  ) {}

  /** The thread sends only what the observer has a method for. */
  get flags(): number {
    const { observer, options, group, isMoved, line } = this.run
    const isTimed = options.timeout !== undefined
    const wantsStart =
      !!observer.started || !!observer.progress || !!observer.chunk || isTimed || !!line
    return (
      (wantsStart ? messages.WANTS_START : 0) |
      (observer.progress ? messages.WANTS_STATUS : 0) |
      (observer.chunk ? messages.WANTS_CHUNKS : 0) |
      (isTimed ? messages.WANTS_DURATION : 0) |
      (this.isAhead ? messages.AHEAD : 0) |
      (group ? messages.IN_GROUP : 0) |
      (this.batch.isOpen ? messages.RECALLABLE : 0) |
      (isMoved ? messages.MOVED : 0)
    )
  }

  /** Takes a message that leaves the run on its thread. */
  receive(...[type, , value]: Up): void {
    const { run } = this
    switch (type) {
      case messages.STATUS:
        return this.report(value)
      case messages.DURATION:
        return this.#jobEnded(value)
      case messages.CHUNK:
        return void (this.#hasGap || this.#chunk(value))
      case messages.QUESTION:
        return void this.#answer(value)
      case messages.PAUSED:
        // The pause that it answers may have been lifted since.
        this.isAtRest = value === run.command
        return void (this.isAtRest && run.tell('paused'))
      case messages.FIELDS:
        return void guarded(() => Object.assign(run.input as Fields, value))
      case messages.FIELDS_DELETED:
        return guarded(() => value.forEach((key) => delete (run.input as Fields)[key]))
    }
  }

  /** Something that the run sent could not be read. No chunk may follow such a gap. */
  lostMessage(): void {
    this.#hasGap = true
    this.#fail(unreadable('A result or chunk'))
  }

  /** Until the job starts, the timeout runs too, since the thread may be stuck and never start it. */
  startTimeout(): void {
    const { timeout } = this.run.options
    if (timeout === undefined || this.isBeingRead || this.#duration !== undefined) return
    const fail = () => this.#fail(new TimeoutError(timeout))
    this.#stopTimeout ??= deadline(timeout, fail, { hasHeard: this.isStarted })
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
      this.isOverdue = true
      this.thread.force(this)
    })
  }

  revokeToken(): void {
    this.token?.revoke()
    this.token = undefined
  }

  stopTimers(): void {
    this.#stopTimeout?.()
    this.#stopForce?.()
  }

  started(): void {
    if (this.isStarted) return
    this.isStarted = true
    // The timeout begins again. In a batch the thread's review sees to that, if the run is not over by then.
    this.#stopTimeout?.()
    this.#stopTimeout = undefined
    if (this.thread.overlaps) this.startTimeout()
    this.run.tell('started')
  }

  report(status: Progress): void {
    const last = this.status
    const keys = Object.keys(status) as (keyof Progress)[]
    if (keys.some((key) => status[key] !== last[key])) {
      this.run.tell('progress', (this.status = status))
    }
  }

  #chunk(value: unknown): void {
    this.#untaken++
    const promise = this.run.tell('chunk', value)
    if (!isThenable(promise)) return this.#took(1)
    if (promise === this.#hold?.promise) return void this.#hold.count++
    const hold = (this.#hold = { promise, count: 1 })
    const release = () => {
      if (this.#hold === hold) this.#hold = undefined
      this.#took(hold.count)
    }
    promise.then(release, release)
  }

  /** Tells the thread each time the consumer has taken half of what there was, and half a window. */
  #took(count: number): void {
    this.#untaken -= count
    this.#taken += count
    if (this.#taken < Math.max(CHUNK_WINDOW / 2, this.#untaken)) return
    this.thread.grant(this, this.#taken)
    this.#taken = 0
  }

  async #answer({ number, question }: Question) {
    const { run } = this
    const { observer } = run
    const { outbox } = this.thread.connection
    const send = (answer: Answer) => {
      const marks = takeMarks(answer)
      if (run.place !== this) return
      outbox.addValue('ask', marks, messages.ANSWER, this.id, answer)
      outbox.flush()
      this.answers++
    }
    // The cancel is about to reject the question, and nobody should be asked in vain.
    if (run.command === messages.CANCEL) return
    try {
      if (!observer.ask) throw noAnswer()
      send({ number, answer: await run.inContext(() => observer.ask!(question)) })
    } catch (thrown) {
      sendError(toError(thrown), (error) => send({ number, error }))
    }
  }

  /** The thread's own clock says how long the job took, however late that news comes. */
  #jobEnded(ms: number): void {
    this.#duration = ms
    this.stopTimers()
  }

  /** The run's outcome, given that of its job. */
  outcomeOf(outcome: Outcome<unknown>): Outcome<unknown> {
    const error = this.#error
    const isFalseAlarm =
      error instanceof TimeoutError && this.#duration! <= this.run.options.timeout!
    return !error || (isFalseAlarm && outcome.status !== 'cancelled')
      ? outcome
      : { status: 'failed', error }
  }
}
