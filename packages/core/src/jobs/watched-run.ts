import { onAbort } from '../controller/abort.js'
import { ControllerRun } from '../controller/controller-run.js'
import { checkRunOptions, type RunOptions } from '../controller/options.js'
import { IDLE, transition, type State, type StateEvent } from '../controller/state.js'
import { noAnswer } from '../errors/errors.js'
import { guarded, toError } from '../errors/thrown.js'
import { NO_RESULT } from '../seams/job.js'
import type { JobSource, Outcome, Progress, RunHandle, RunObserver } from '../seams/job.js'
import { soon } from '../time/timers.js'
import { hasMethod } from '../values/kinds.js'
import { restoreMarks, takeMarks } from '../values/transfer.js'

/**
 * The fast path for `run` with `onProgress` or `onAsk`. It goes through the states that a Controller
 * would, which in a burst takes three times as long, since most of what it holds goes unused.
 */
export class WatchedRun implements RunObserver<unknown, never, unknown> {
  readonly #options: RunOptions<unknown, unknown>
  readonly #outcome: Pick<RunObserver<unknown, never>, 'end'>
  #state: State = IDLE
  /** States that came about while `onProgress` was being called, and wait their turn. */
  #untold: State[] | undefined
  /** Paces the progress and keeps the time, from the first report or question on. */
  #pacing: ControllerRun | undefined
  #handle: RunHandle | undefined
  #unlisten: (() => void) | undefined

  constructor(
    options: RunOptions<unknown, unknown>,
    outcome: Pick<RunObserver<unknown, never>, 'end'>,
  ) {
    this.#options = options
    this.#outcome = outcome
  }

  launch(job: JobSource<unknown, unknown, unknown, unknown>, input: unknown): void {
    const options = this.#options
    const { signal } = options
    const marks = takeMarks(input)
    if (hasMethod(signal, 'addEventListener'))
      this.#unlisten = onAbort(signal!, () => this.#cancel())
    this.#apply({ type: 'start' })
    if (signal?.aborted) this.#cancel()
    try {
      checkRunOptions(options)
      if (signal?.aborted) return soon(() => this.end(NO_RESULT))
      restoreMarks(marks)
      this.#handle = job.launch(input, this, options)
    } catch (error) {
      soon(() => this.end({ status: 'failed', error: toError(error) }))
    }
  }

  #cancel() {
    this.#handle?.cancel()
    this.#paced().cancel()
  }

  #paced() {
    const answer = (question: unknown) => {
      if (!this.#options.onAsk) throw noAnswer()
      return this.#options.onAsk(question)
    }
    return (this.#pacing ??= new ControllerRun((event) => this.#apply(event), answer))
  }

  started(): void {
    this.#apply({ type: 'started' })
  }

  progress(progress: Progress): void {
    this.#paced().progress(progress)
  }

  ask(question: unknown): unknown {
    return this.#paced().ask(question)
  }

  end(outcome: Outcome<unknown>): void {
    if (this.#pacing) this.#pacing.end(outcome)
    else this.#apply({ type: 'end', outcome })
  }

  #apply(event: StateEvent) {
    const before = this.#state
    const state = (this.#state = transition(before, event))
    if (state === before) return
    if (event.type === 'end') this.#unlisten?.()
    if (this.#untold) this.#untold.push(state)
    else {
      const { onProgress } = this.#options
      this.#untold = [state]
      for (const each of this.#untold)
        if (typeof onProgress === 'function') guarded(() => onProgress(each))
      this.#untold = undefined
    }
    if (event.type === 'end') this.#outcome.end(event.outcome)
  }
}
