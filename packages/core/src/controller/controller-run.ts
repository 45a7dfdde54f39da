import { invalid } from '../errors/checks.js'
import { CancelledError, TIMEOUT_GRACE_MS, type MeanwhileError } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import { NO_RESULT, NO_PROGRESS } from '../seams/job.js'
import type { JobSource, Outcome, Progress, RunHandle, RunObserver, Waiting } from '../seams/job.js'
import { now } from '../time/clock.js'
import { soon } from '../time/timers.js'
import { hasMethod } from '../values/kinds.js'
import { restoreMarks, type Marks } from '../values/transfer.js'
import { ChunkQueue } from './chunk-queue.js'
import { listed } from './list-hook.js'
import { checkRunOptions, type RunOptions } from './options.js'
import { Pacer } from './pacer.js'
import type { StateEvent } from './state.js'
import { TimeLeft } from './time-left.js'

/** One run as a Controller sees it. It turns what any Job reports into well-paced state events. */
export class ControllerRun implements RunObserver<unknown, unknown, unknown> {
  readonly chunk?: (value: unknown) => unknown
  found?: (job: JobSource<never, unknown, unknown, unknown>) => void
  readonly #dispatch: (event: StateEvent) => void
  readonly #answer: (question: unknown) => unknown
  readonly #chunks: ChunkQueue | undefined
  readonly #pacer = new Pacer()
  readonly #timeLeft = new TimeLeft()
  #handle: RunHandle | undefined
  #wanted: 'go' | 'pause' | 'cancel' = 'go'
  #forceAfter: number | undefined
  #isAtRest = false
  #cannotPause: true | undefined
  #openQuestions = 0
  #started = false
  #superseded = false
  /** What the consumer of chunks threw. It becomes the outcome, however the job then ends. */
  #consumerError: Error | undefined
  /** The job has ended. Its consumer may still have chunks to take, until `#isFinished`. */
  #ended = false
  #isFinished = false

  constructor(
    dispatch: (event: StateEvent) => void,
    answer: (question: unknown) => unknown,
    consume?: (chunk: unknown) => unknown,
  ) {
    this.#answer = answer
    this.#dispatch = dispatch
    if (!consume) return
    const chunks = new ChunkQueue(
      (value) => this.#superseded || consume(value),
      this.#consumerFailed,
    )
    this.#chunks = chunks
    this.chunk = (value) => this.#ended || !!this.#consumerError || chunks.push(value)
  }

  get ignoresResult(): boolean {
    return this.#superseded || !!this.#consumerError
  }

  readonly #consumerFailed = (thrown: unknown) => {
    // Nobody waits for this run's outcome any more.
    if (this.#superseded || this.#isFinished) return console.error(thrown)
    const error = (this.#consumerError = toError(thrown))
    const handle = this.#handle!
    if (handle.detach) {
      // A run with a key is not this caller's alone, so it goes on.
      handle.detach()
      return this.end({ status: 'failed', error })
    }
    handle.consumerFailed?.(error)
    if (!this.#ended) this.cancel(this.#forceAfter ?? TIMEOUT_GRACE_MS)
  }

  /** Comes after `client.start`, which may already have cancelled or paused the run. */
  launch(
    job: JobSource<never, unknown, unknown, unknown>,
    input: unknown,
    marks: Marks | undefined,
    options: RunOptions<never>,
  ): RunHandle | undefined {
    try {
      if (!hasMethod(job, 'launch')) throw invalid('job', "a Job, such as pool.job('name')")
      checkRunOptions(options)
      if (this.#wanted === 'cancel') return void soon(() => this.end(NO_RESULT))
      restoreMarks(marks)
      this.#forceAfter = options.forceAfter
      this.#handle = (listed && options.title ? listed(job) : job).launch(
        input as never,
        this,
        options,
      )
      if (this.#wanted === 'pause') this.#handle.pause()
    } catch (error) {
      soon(() => this.end({ status: 'failed', error: toError(error) }))
    }
    return this.#handle
  }

  cancel(forceAfter?: number): void {
    this.#wanted = 'cancel'
    this.#handle?.cancel(forceAfter)
    this.#chunks?.hurry(forceAfter ?? this.#forceAfter)
    this.#dispatch({ type: 'cancel' })
  }

  /** Cancels a run that a newer one replaces. Nothing that it reports or returns is shown any more. */
  supersede(): void {
    this.#superseded = true
    this.#pacer.drop()
    this.cancel()
    this.#dispatch({ type: 'progress', progress: { ...NO_PROGRESS, remainingMs: null } })
  }

  /** Lets the run go on unseen. Chunks that wait for the consumer are dropped. */
  detach(): void {
    this.#superseded = this.#ended = true
    this.#pacer.drop()
    this.#dispatch({ type: 'detach' })
  }

  pause(): void {
    if (this.#wanted !== 'go') return
    this.#wanted = 'pause'
    this.#handle?.pause()
    if (!this.#cannotPause) this.#dispatch({ type: 'pause' })
  }

  resume(): void {
    if (this.#wanted !== 'pause') return
    this.#wanted = 'go'
    this.#isAtRest = false
    this.#keepTime()
    this.#handle?.resume()
    this.#dispatch({ type: 'resume', started: this.#started })
  }

  steered(command: 'pause' | 'resume' | 'cancel'): void {
    this[command]()
  }

  started(): void {
    this.#started = true
    this.#dispatch({ type: 'started' })
  }

  progress({ percent, done, total, text, cannotPause }: Progress): void {
    if (this.#superseded || this.#ended) return
    if (cannotPause !== this.#cannotPause) this.#noteCannotPause(cannotPause)
    const exact = percent > 0 ? Math.min(percent, 100) : 0
    const progress = {
      // Shares such as thirds add up to a hair under a whole number.
      percent: Math.floor(exact + 1e-9),
      // Shared memory can be read between the writes of the two.
      done: Math.min(done, total ?? done),
      total,
      text,
      remainingMs: this.#timeLeft.estimate(exact, now()),
    }
    this.#pacer.offer(() => this.#dispatch({ type: 'progress', progress }))
  }

  /** A pause stays asked for, in case the job gets to a checkpoint after all. It is only not shown. */
  #noteCannotPause(cannotPause: true | undefined) {
    this.#cannotPause = cannotPause
    this.#dispatch({ type: 'progress', progress: { cannotPause } })
    if (this.#wanted !== 'pause' || this.#isAtRest) return
    this.#dispatch(cannotPause ? { type: 'resume', started: true } : { type: 'pause' })
  }

  waiting(waiting: Waiting | undefined): void {
    this.#pacer.flush()
    this.#dispatch({ type: 'progress', progress: { waiting, remainingMs: null } })
  }

  paused(): void {
    this.#pacer.flush()
    if (this.#wanted !== 'pause') return
    if (this.#cannotPause) this.#noteCannotPause(undefined)
    this.#isAtRest = true
    this.#keepTime()
    this.#dispatch({ type: 'paused' })
  }

  async ask(question: unknown): Promise<unknown> {
    this.#pacer.flush()
    if (this.#wanted === 'cancel' || this.#ended) throw new CancelledError()
    this.#openQuestions++
    this.#keepTime()
    try {
      return await this.#answer(question)
    } finally {
      this.#openQuestions--
      this.#keepTime()
    }
  }

  /** Neither a pause nor the wait for an answer says anything of the job's speed. */
  #keepTime() {
    this.#timeLeft[this.#isAtRest || this.#openQuestions ? 'pause' : 'resume'](now())
  }

  end(outcome: Outcome<unknown>): void {
    if (this.#ended) return
    this.#ended = true
    const finish = (hasDropped = false) => {
      this.#isFinished = true
      this.#pacer.flush()
      if (this.#consumerError) outcome = { status: 'failed', error: this.#consumerError }
      else if (hasDropped && outcome.status === 'completed')
        outcome = { ...outcome, status: 'cancelled' }
      const isStale = this.#superseded && outcome.status !== 'failed'
      this.#dispatch({ type: 'end', outcome: isStale ? NO_RESULT : outcome })
    }
    if (!this.#chunks) return finish()
    // These two are cancels that did not come through the Controller.
    const code = outcome.status === 'failed' && (outcome.error as MeanwhileError | undefined)?.code
    if (code === 'TIMEOUT' || code === 'POOL_CLOSED') this.#chunks.hurry(this.#forceAfter)
    this.#chunks.close(finish)
  }
}
