import { checkDuration, invalid } from '../errors/checks.js'
import { AlreadyRunningError, MeanwhileError, noAnswer } from '../errors/errors.js'
import { checkOptions, refuseOptions } from '../errors/options.js'
import { guarded } from '../errors/thrown.js'
import type { JobSource, RunHandle } from '../seams/job.js'
import { hasMethod } from '../values/kinds.js'
import { restoreMarks, takeMarks, type Marks } from '../values/transfer.js'
import { onAbort } from './abort.js'
import { checkClient, tellClient, type IClient } from './client.js'
import { ControllerRun } from './controller-run.js'
import type { RunArguments, RunOptions } from './options.js'
import { change, IDLE, transition, type FinalState, type State, type StateEvent } from './state.js'

type AnyJob = JobSource<never, unknown, unknown, unknown>
type Listener = (state: State<never>) => void

/** The final state of a request that was dropped before it could start, or whose run was detached. */
export const NEVER_STARTED = /* @__PURE__ */ change(IDLE, {
  status: 'cancelled',
}) as FinalState<never>

/**
 * Stands between the UI and one run at a time. Status flows up, and a cancel request flows down.
 *
 * @example
 * const controller = new Controller({ progress: (percent) => (bar.value = percent) })
 * const { status, result } = await controller.start(countPrimes, 1e7)
 */
export class Controller<Result = unknown, Chunk = unknown, Question = unknown, Answer = never> {
  #client: IClient<Result, Chunk, Question, Answer> | undefined
  #state: State = IDLE
  #lastResult: Result | undefined
  #run: ControllerRun | undefined
  #ending: Promise<unknown> | undefined
  /** Of the run that the state shows, if that outlives its caller. */
  #lasting: RunHandle | undefined
  /** The run that this Controller has gone back to by itself, after an outage. */
  #foundRun: ControllerRun | undefined
  /** Settles once `attach` knows whether there is a run. */
  #finding: Promise<unknown> | undefined
  /** A cancel that came meanwhile, for the run that it may find. */
  #earlyCancel: { forceAfter: number | undefined } | undefined
  /** Counts requests, so that a waiting `restart` can tell that it is no longer the newest. */
  #request = 0
  #disposed = false
  readonly #listeners = new Set<Listener>()
  readonly #notices: (() => void)[] = []

  constructor(client?: IClient<Result, Chunk, Question, Answer>) {
    checkClient(client)
    this.#client = client
  }

  /** The same object until something changes. */
  get state(): State<Result> {
    return this.#state as State<Result>
  }

  /** The result of the last run that completed. It stays through later runs, until `reset`. */
  get lastResult(): Result | undefined {
    return this.#lastResult
  }

  get percent(): number {
    return this.#state.percent
  }

  /** False from a cancel request on. */
  get running(): boolean {
    return this.#state.active && this.#state.status !== 'cancelling'
  }

  /** True until the job has stopped. */
  get active(): boolean {
    return this.#state.active
  }

  /**
   * Starts a run. The promise gives its final state, and never rejects.
   *
   * @throws `AlreadyRunningError` while a run is active, cancelling included.
   */
  start<Input, R extends Result, Q extends Question = never, A = unknown, C extends Chunk = Chunk>(
    job: JobSource<Input, R, C, Q, A> & NoInfer<JobSource<Input, R, Chunk, Q, Answer>>,
    ...args: RunArguments<NoInfer<Input>, NoInfer<R>, NoInfer<Q>, NoInfer<A>, NoInfer<C>>
  ): Promise<FinalState<R>> {
    const marks = takeMarks(args[0])
    this.#checkFree()
    this.#request++
    return this.#begin(job as AnyJob, args[0], marks, (args[1] ?? {}) as RunOptions<never>)
  }

  /**
   * Follows the run that a job with a `key` has already, active or recently ended, from its first
   * chunk. The state does not change unless there is one. The promise gives that run's final state,
   * or undefined if there is none. It rejects if the server cannot say. A search that a `start`,
   * a `detach` or another `attach` overtakes ends as `cancelled`.
   *
   * @throws `AlreadyRunningError` while a run is active.
   */
  attach<R extends Result, Q extends Question = never, A = unknown>(
    job: JobSource<never, R, Chunk, Q, A> & NoInfer<JobSource<never, R, Chunk, Q, Answer>>,
  ): Promise<FinalState<R> | undefined> {
    // eslint-disable-next-line prefer-rest-params -- Its type shows that it takes no options.
    checkOptions('attach', arguments[1], [])
    this.#checkFree()
    const search = Promise.resolve((job as AnyJob).lasting?.find())
    const attaching = search.then((found) => {
      if (this.#finding !== finding) return NEVER_STARTED
      this.#finding = undefined
      const cancel = this.#earlyCancel
      const ending = found && this.#begin<R>(found, undefined, undefined, {})
      if (found && cancel) this.#run?.cancel(cancel.forceAfter)
      return ending
    })
    const finding: Promise<unknown> = search.catch(() => {
      if (this.#finding === finding) this.#finding = undefined
    })
    this.#finding = finding
    this.#earlyCancel = undefined
    return attaching
  }

  /** @param consumed How many of the run's first chunks its consumer has had already. */
  #begin<R>(
    job: AnyJob,
    input: unknown,
    marks: Marks | undefined,
    options: RunOptions<never>,
    consumed = 0,
  ) {
    this.#lasting?.detach!()
    this.#finding = this.#lasting = undefined
    const { signal, onAsk, onChunk } = options
    const onProgress = hasMethod(options, 'onProgress') ? options.onProgress : undefined
    let settle: (state: FinalState<R>) => void
    const ending = (this.#ending = new Promise<FinalState<R>>((resolve) => (settle = resolve)))

    const dispatch = (event: StateEvent) => {
      if (this.#run !== run) return
      const isOver = event.type === 'end' || event.type === 'detach'
      if (isOver) {
        this.#run = undefined
        unlisten?.()
      }
      const state = this.#apply(event, onProgress)
      if (isOver) settle(state === IDLE ? NEVER_STARTED : (state as FinalState<R>))
    }
    const toClient = this.#client?.chunk && ((chunk: Chunk) => this.#client?.chunk?.(chunk))
    const consumer = onChunk ?? toClient
    let count = 0
    const consume = consumer && ((chunk: unknown) => ++count > consumed && consumer(chunk))
    const answer = (question: unknown) => {
      if (options.onAsk) return options.onAsk(question as never)
      if (!this.#client?.ask) throw noAnswer()
      return this.#client.ask(question as Question)
    }
    const run: ControllerRun = new ControllerRun(dispatch, answer, consume)
    run.found = (found) =>
      void ending.then(() => {
        if (this.#lasting !== handle || this.#finding) return
        // Only a client's `start` tells a consumer that the chunks begin again.
        const startsOver = !onChunk && !!this.#client?.start
        const skipped = startsOver ? 0 : Math.max(count, consumed)
        void this.#begin(found, undefined, undefined, { onAsk, onChunk }, skipped)
        this.#foundRun = this.#run
      })
    const listens = hasMethod(signal, 'addEventListener')
    const unlisten = listens ? onAbort(signal!, () => run.cancel()) : undefined

    this.#run = run
    dispatch({ type: 'start' })
    if (signal?.aborted) run.cancel()
    const handle = run.launch(job, input, marks, options)
    if (handle?.detach) this.#lasting = handle
    return ending
  }

  /**
   * Cancels what runs, and starts this run once that has stopped. Of several waiting requests only
   * the newest starts. The others end as `cancelled`, without a result, and so does the old run.
   */
  restart<
    Input,
    R extends Result,
    Q extends Question = never,
    A = unknown,
    C extends Chunk = Chunk,
  >(
    job: JobSource<Input, R, C, Q, A> & NoInfer<JobSource<Input, R, Chunk, Q, Answer>>,
    ...args: RunArguments<NoInfer<Input>, NoInfer<R>, NoInfer<Q>, NoInfer<A>, NoInfer<C>>
  ): Promise<FinalState<R>> {
    if (!this.#run && !this.#finding) return this.start<Input, R, Q, A, C>(job, ...args)
    const marks = takeMarks(args[0])
    this.#checkUsable()
    const request = ++this.#request
    // A run that `attach` is about to find has to be cancelled as well.
    const next = this.#run ? 'start' : 'restart'
    const starting = (this.#finding ?? this.#ending!).then(() => {
      if (request !== this.#request) return NEVER_STARTED
      restoreMarks(marks)
      return this[next]<Input, R, Q, A, C>(job, ...args)
    })
    this.#run?.supersede()
    return starting
  }

  /**
   * Asks the job to stop, even one that `attach` is about to find, and drops a waiting `restart`.
   *
   * @param options.forceAfter Milliseconds until the thread is killed, if the job has not stopped.
   */
  cancel(options?: { forceAfter?: number | undefined }): void {
    refuseOptions('cancel', options, ['force', 'cancelAfter', 'timeout'], ['forceAfter'])
    checkDuration('forceAfter', options?.forceAfter)
    this.#request++
    this.#earlyCancel = { forceAfter: options?.forceAfter }
    this.#run?.cancel(options?.forceAfter)
  }

  /** Asks the job to pause. The status is `pausing` until it has. */
  pause(): void {
    this.#run?.pause()
  }

  resume(): void {
    this.#run?.resume()
  }

  /**
   * Lets go of the run, as unmounting does. One with a `key` goes on without this Controller, which
   * is `idle` again and tells its client nothing. Other runs are cancelled.
   */
  detach(): void {
    const handle = this.#lasting
    this.#finding = this.#lasting = undefined
    if (!handle) return this.cancel()
    this.#request++
    handle.detach!()
    if (this.#run) this.#run.detach()
    else this.#apply({ type: 'detach' })
  }

  /**
   * Clears the end of the last run and `lastResult`, back to `idle`, and has a run with a `key`
   * forgotten. It does nothing while a run is active.
   */
  reset(): void {
    if (!this.active) this.#lasting?.forget?.()
    this.#apply({ type: 'reset' })
  }

  /** Calls `listener` now and on each change. Returns the unsubscriber. */
  subscribe(listener: (state: State<Result>) => void): () => void {
    if (typeof listener !== 'function') throw invalid('listener', 'a function')
    // A wrapper, so that two subscriptions of one function stay apart.
    const subscription: Listener = (state) => listener(state)
    if (!this.#disposed) this.#listeners.add(subscription)
    guarded(() => listener(this.state))
    return () => void this.#listeners.delete(subscription)
  }

  /** Lets go of the run as `detach` does, and calls the client and the subscribers no more. It cannot start again. */
  dispose(): void {
    this.#disposed = true
    this.#client = undefined
    this.#listeners.clear()
    this.detach()
  }

  #checkFree() {
    this.#checkUsable()
    // Its caller has been told that this run ended, and cannot know that it is shown again.
    if (this.active && this.#run === this.#foundRun) this.detach()
    if (this.active) throw new AlreadyRunningError()
  }

  #checkUsable() {
    if (this.#disposed) {
      throw new MeanwhileError('DISPOSED', 'This Controller is disposed of. Create a new one.')
    }
  }

  /**
   * The state changes at once. The news waits its turn, so that when a callback causes a further
   * change, everyone still hears of the two in order.
   */
  #apply(event: StateEvent, onProgress?: Listener) {
    const before = this.#state
    const state = (this.#state = transition(before, event)) as State<never>
    if (state === before) return state
    if (state.status === 'completed' || state.status === 'idle') this.#lastResult = state.result

    const listeners = [...this.#listeners]
    const notices = this.#notices
    notices.push(() => {
      guarded(() => onProgress?.(state))
      tellClient(() => this.#client, this as unknown as Controller<Result, Chunk>, before, state)
      for (const listener of listeners) {
        if (this.#listeners.has(listener)) guarded(() => listener(state))
      }
    })
    if (notices.length === 1) for (; notices[0]; notices.shift()) notices[0]()
    return state
  }
}
