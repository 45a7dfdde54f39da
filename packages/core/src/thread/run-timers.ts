import { TIMEOUT_GRACE_MS, TimeoutError } from '../errors/errors.js'
import type { Outcome } from '../seams/job.js'
import { now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import type { Stop } from '../time/timers.js'
import type { Connection } from './connection.js'
import type { Run } from './run.js'

/** Once a job has ended in time, its thread may be silent for this much longer than the `timeout`, to send a large result. */
const SENDING_MS = 5000

/**
 * The `timeout` and `forceAfter` of a run that a thread holds.
 *
 * A timeout covers three stages, each by itself: the wait for the job to start, since the thread may be
 * stuck; the job; and each silence while its result is sent, since the thread may die unheard.
 */
export class RunTimers {
  stage: 'starting' | 'running' | 'sending' | undefined
  readonly #run: Run
  readonly #connection: Connection
  /** The caller's own reason to fail the run. It becomes the outcome, however the job then ends. */
  #error: Error | undefined
  /** How long its job took, once the thread has said. */
  #duration = Infinity
  #forceAt = Infinity
  #stopTimeout: Stop | undefined
  #stopForce: Stop | undefined

  constructor(run: Run, connection: Connection) {
    this.#run = run
    this.#connection = connection
  }

  /** Starts the timeout afresh. */
  enter(stage: NonNullable<RunTimers['stage']>): void {
    const { timeout } = this.#run.options
    const { heardAt } = this.#connection
    const isSending = stage === 'sending'
    const onTimeout = () => {
      if (isSending && this.#connection.heardAt > heardAt) return this.enter(stage)
      if (isSending) this.#duration = Infinity
      this.fail(new TimeoutError(timeout!))
    }
    const delay = isSending ? timeout! + SENDING_MS : timeout!
    this.stage = stage
    this.#stopTimeout?.()
    this.#stopTimeout = deadline(delay, onTimeout, { hasHeard: stage !== 'starting' })
  }

  /** The job is over, and its result is being sent. */
  jobEnded(duration: number): void {
    this.#duration = duration
    this.#stopForce?.()
    this.#forceAt = Infinity
    this.enter('sending')
  }

  fail(error: Error): void {
    this.#error ??= error
    this.#run.cancel(this.#run.options.forceAfter ?? TIMEOUT_GRACE_MS)
  }

  /** Of several requests to force, the earliest holds. */
  forceAfter(delay: number, onOverdue: () => void): void {
    if (now() + delay >= this.#forceAt) return
    this.#forceAt = now() + delay
    this.#stopForce?.()
    this.#stopForce = deadline(delay, onOverdue)
  }

  stop(): void {
    this.#stopTimeout?.()
    this.#stopForce?.()
  }

  /** The run's outcome, given that of its job. The thread's own clock says whether that ended in time. */
  outcomeOf(outcome: Outcome<unknown>, duration = this.#duration): Outcome<unknown> {
    const error = this.#error
    const isFalseAlarm = error instanceof TimeoutError && duration <= this.#run.options.timeout!
    return !error || (isFalseAlarm && outcome.status !== 'cancelled')
      ? outcome
      : { status: 'failed', error }
  }
}
