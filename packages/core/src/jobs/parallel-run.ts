import { ItemError, noAnswer, TIMEOUT_GRACE_MS, TimeoutError } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import type {
  JobSource,
  LaunchOptions,
  Outcome,
  Progress,
  RunGroup,
  RunHandle,
  RunObserver,
} from '../seams/job.js'
import { takeBatches } from '../seams/job.js'
import { now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import { soon, type Stop } from '../time/timers.js'
import { isThenable } from '../values/kinds.js'
import { restoreMarks } from '../values/transfer.js'
import { Batcher } from './batcher.js'
import { ItemSource, type Inputs, type Item } from './item-source.js'

export interface ParallelOptions<Input> {
  /** How many items run at once. Default: as many as the job's pool can run at once. */
  concurrency?: number | undefined
  /** An item's share of the progress, such as a file's bytes. `done` and `total` count in it. */
  weight?: ((input: Input) => number) | undefined
  /**
   * Whether items that prove tiny may travel together, which is many times faster. An item that
   * then proves slow delays the rest of its batch. Default: true, unless `weight` is given.
   */
  batch?: boolean | undefined
}

/** A finished item of a `parallel` job. */
export interface ItemResult<Result> {
  readonly index: number
  readonly result: Result
}

/** An item, or a batch of them, that has been launched and has not ended. */
interface ItemRun<Input> {
  readonly items: Item<Input>[]
  readonly launchedAt: number
  /** Which of them its outcome is that of. */
  at: number
  handle: RunHandle | undefined
  state: 'waiting' | 'moving' | 'at rest'
  cannotPause?: true | undefined
}

/** One run of a `parallel` job. Each item or batch is a run of the inner job, and together they are a group. */
export class ParallelRun<Input, Result> implements RunHandle {
  readonly #job: JobSource<Input, Result, unknown, unknown>
  readonly #settings: ParallelOptions<Input> & { concurrency: number }
  readonly #observer: RunObserver<Result[], ItemResult<Result>, unknown>
  readonly #options: LaunchOptions
  readonly #itemOptions: LaunchOptions
  readonly #source: ItemSource<Input>
  readonly #group: RunGroup
  readonly #batcher: Batcher<Input>
  readonly #launched = new Set<ItemRun<Input>>()
  /** How much of its weight each item has reported done. */
  readonly #partly = new Map<ItemRun<Input>, number>()
  readonly #results: Result[] = []
  #state: 'go' | 'pause' | 'cancel' | 'ended' = 'go'
  #isStarted = false
  /** An item was launched, and did not complete. */
  #hasSkipped = false
  #isReviewDue = false
  #error: Error | undefined
  /** How many items are `moving`. One that waits for a thread holds up no pause. */
  #moving = 0
  #done = 0
  #text = ''
  #unconsumed = 0
  #stopTimeout: Stop | undefined

  constructor(
    job: JobSource<Input, Result, unknown, unknown>,
    settings: ParallelOptions<Input> & { concurrency: number },
    inputs: Inputs<Input>,
    observer: RunObserver<Result[], ItemResult<Result>, unknown>,
    options: LaunchOptions,
  ) {
    const { concurrency, weight, batch = !weight } = settings
    this.#job = job
    this.#settings = settings
    this.#observer = observer
    this.#options = options
    this.#source = new ItemSource(inputs, weight)
    const groupSettings = { concurrency, batch, abandon: this.#fail, grown: this.#reviewSoon }
    const group = job.openGroup?.(groupSettings, options) ?? {
      launchLimit: concurrency,
      close() {},
    }
    this.#group = group
    const { priority, forceAfter, affinity } = options
    this.#itemOptions = { priority, forceAfter, affinity, group }
    // Items with an affinity start in order, and a batch may give some back.
    this.#batcher = new Batcher(batch && affinity === undefined && takeBatches.has(job.launch))
    this.#reviewSoon()
  }

  cancel(forceAfter?: number): void {
    if (this.#state === 'ended') return
    this.#state = 'cancel'
    for (const run of [...this.#launched]) run.handle?.cancel(forceAfter)
    this.#reviewSoon()
  }

  pause(): void {
    if (this.#state !== 'go') return
    this.#state = 'pause'
    for (const run of [...this.#launched]) run.handle?.pause()
    this.#reviewSoon()
  }

  resume(): void {
    if (this.#state !== 'pause') return
    this.#state = 'go'
    for (const run of [...this.#launched]) {
      if (run.state === 'at rest') this.#set(run, 'moving')
      run.handle?.resume()
    }
    this.#reviewSoon()
  }

  readonly #fail = (error: unknown, forceAfter?: number) => {
    this.#error ??= toError(error)
    this.cancel(forceAfter)
  }

  /** Launches as many items as there is room for, and gets the next batch ready. */
  #fill() {
    const batcher = this.#batcher
    while (this.#state === 'go') {
      const limit = this.#group.launchLimit
      const hasRoom = this.#launched.size < limit && this.#unconsumed < limit * batcher.size
      if (hasRoom || batcher.size > 1) this.#read()
      // Reading an item runs the user's code, which may have cancelled.
      if (!hasRoom || batcher.isEmpty || (this.#state as string) === 'cancel') return
      this.#launch(batcher.take())
    }
  }

  #read() {
    while (this.#state === 'go' && !this.#batcher.isFull) {
      const item = this.#source.next(this.#reviewSoon, this.#fail)
      if (!item) return
      this.#batcher.add(item)
    }
  }

  #launch(items: Item<Input>[]) {
    // Filled out of order, an array that is not grown first turns into a slow dictionary.
    const length = this.#source.size ?? items.at(-1)!.index + 1
    if (!this.#observer.ignoresResult && length > this.#results.length) {
      this.#results.length = length
    }
    const { index, input, marks } = items[0]!
    const run: ItemRun<Input> = {
      items,
      launchedAt: now(),
      at: 0,
      handle: undefined,
      state: 'waiting',
    }
    const isBatch = items.length > 1
    const observer = { ...this.#observerOf(run), ...(isBatch && this.#batchObserverOf(run)) }
    const given = isBatch ? (items.map((item) => item.input) as Input) : input
    this.#launched.add(run)
    try {
      restoreMarks(marks)
      run.handle = this.#job.launch(given, observer, this.#itemOptions)
      if (this.#state === 'pause') run.handle.pause()
    } catch (error) {
      this.#forget(run)
      this.#fail(new ItemError(index, toError(error)))
    }
  }

  #batchObserverOf(run: ItemRun<Input>): Pick<RunObserver<Result, never>, 'results' | 'diedAt'> {
    return {
      results: (results) => {
        for (const result of results) this.#keep(run.items[run.at++]!, result)
      },
      diedAt: (index) => (run.at = Math.min(Math.max(index, run.at), run.items.length - 1)),
    }
  }

  /** It asks an item only for what the whole run is asked for, since the rest costs messages. */
  #observerOf(run: ItemRun<Input>): RunObserver<Result, unknown, unknown> {
    const end = (outcome: Outcome<Result>) => this.#endItem(run, outcome)
    const whole = this.#observer
    const isTimed = this.#options.timeout !== undefined
    if (!whole.started && !whole.paused && !whole.progress && !whole.ask && !isTimed) return { end }

    const started = () => {
      this.#set(run, 'moving')
      this.#start()
    }
    const paused = () => {
      this.#set(run, 'at rest')
      this.#reviewSoon()
    }
    const progress = ({ percent, text, cannotPause }: Progress) => {
      run.cannotPause = cannotPause
      this.#partly.set(run, (run.items[run.at]!.weight * percent) / 100)
      this.#text = text || this.#text
      this.#reviewSoon()
    }
    const ask = this.#ask
    return whole.progress ? { started, paused, progress, ask, end } : { started, paused, ask, end }
  }

  readonly #ask = (question: unknown) => {
    if (!this.#observer.ask) throw noAnswer()
    return this.#observer.ask(question)
  }

  #set(run: ItemRun<Input>, state: 'moving' | 'at rest') {
    this.#moving += Number(state === 'moving') - Number(run.state === 'moving')
    run.state = state
  }

  #start() {
    if (this.#isStarted) return
    this.#isStarted = true
    const { timeout, forceAfter = TIMEOUT_GRACE_MS } = this.#options
    if (timeout !== undefined) {
      const fail = () => this.#fail(new TimeoutError(timeout), forceAfter)
      this.#stopTimeout = deadline(timeout, fail, { hasHeard: true })
    }
    this.#observer.started?.()
  }

  #endItem(run: ItemRun<Input>, outcome: Outcome<Result>) {
    const item = run.items[run.at]!
    this.#forget(run)
    this.#reviewSoon()
    if (outcome.status === 'completed') {
      // Any other item keeps its share, so that the bar stays where it was.
      if (this.#partly.size) this.#partly.delete(run)
      this.#keep(item, outcome.result)
      this.#batcher.measured(run.at + 1, now() - run.launchedAt)
      if (run.at + 1 < run.items.length) this.#batcher.putBack(run.items.slice(run.at + 1))
      return this.#fill()
    }
    this.#hasSkipped = true
    if (outcome.status === 'failed') this.#error ??= new ItemError(item.index, outcome.error)
    if (this.#state !== 'cancel') this.cancel()
  }

  #forget(run: ItemRun<Input>) {
    this.#launched.delete(run)
    this.#set(run, 'at rest')
  }

  #keep({ index, weight }: Item<Input>, result: Result) {
    if (!this.#observer.ignoresResult) this.#results[index] = result
    this.#done += weight
    const consuming = this.#observer.chunk?.({ index, result })
    if (!isThenable(consuming)) return
    this.#unconsumed++
    consuming.then(this.#consumed, this.#consumed)
  }

  readonly #consumed = () => {
    this.#unconsumed--
    this.#reviewSoon()
  }

  /** Says where the run stands, once for all that has happened in this tick. */
  readonly #reviewSoon = () => {
    if (this.#isReviewDue) return
    this.#isReviewDue = true
    soon(() => {
      this.#isReviewDue = false
      if (this.#state === 'ended') return
      this.#fill()
      this.#report()
      const exhausted = this.#source.exhausted && this.#batcher.isEmpty
      if (!this.#launched.size && (exhausted || this.#state === 'cancel')) {
        this.#end(exhausted && !this.#hasSkipped)
      } else if (this.#state === 'pause' && !this.#moving) this.#observer.paused?.()
    })
  }

  #report() {
    if (!this.#observer.progress) return
    const { total } = this.#source
    let reached = this.#done
    let cannotPause: true | undefined
    for (const [run, part] of this.#partly) {
      reached += part
      cannotPause ??= run.cannotPause
    }
    this.#observer.progress({
      percent: total ? (reached * 100) / total : 0,
      done: this.#settings.weight ? Math.floor(reached) : this.#done,
      total,
      text: this.#text,
      ...(cannotPause && { cannotPause }),
    })
  }

  #end(isWhole: boolean) {
    this.#state = 'ended'
    this.#stopTimeout?.()
    this.#source.close()
    this.#group.close()
    const error = this.#error
    const status = isWhole ? 'completed' : 'cancelled'
    this.#observer.end(error ? { status: 'failed', error } : { status, result: this.#results })
  }
}
