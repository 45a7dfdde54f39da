import type { JobSource, LaunchOptions, Outcome, RunHandle, RunObserver } from '../seams/job.js'
import { ItemError, TIMEOUT_GRACE_MS, TimeoutError, toError } from '../values/errors.js'
import { isThenable } from '../values/kinds.js'
import { copySmall, GROUP_MS, nextGroupSize, NOT_SMALL } from '../values/small.js'
import { after, now, type Timer } from '../values/time.js'
import { ItemSource, type Inputs, type Item } from './item-source.js'

export interface ParallelOptions<Input> {
  /** How many items run at once. Default: the size of the job's pool. */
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

/** A few quick items say little of the next, and a short list gains nothing from batches. */
const STREAK_TO_BATCH = 100

/** One run of the inner job: an item, or a batch of them. */
interface Flight<Input> {
  readonly items: Item<Input>[]
  readonly launchedAt: number
  handle?: RunHandle
  finished: number
  /** The weight that the item in hand has done. */
  partial: number
  started: boolean
  /** It has started and is not at rest. One that still waits for a thread cannot hold up a pause. */
  moving: boolean
}

/** One run of a `parallel` job. */
export class FanOut<Input, Result> implements RunHandle {
  readonly #job: JobSource<Input, Result, unknown>
  readonly #settings: ParallelOptions<Input> & { concurrency: number }
  readonly #observer: RunObserver<Result[], ItemResult<Result>>
  readonly #options: LaunchOptions
  readonly #source: ItemSource<Input>
  readonly #release: (() => void) | undefined
  readonly #flights = new Set<Flight<Input>>()
  readonly #results: Result[] = []
  #state: 'go' | 'pause' | 'cancel' | 'ended' = 'go'
  #started = false
  #skipped = false
  #error: Error | undefined
  #done = 0
  #text = ''
  #unconsumed = 0
  #tinyStreak = 0
  #batchSize = 1
  #timer: Timer

  constructor(
    job: JobSource<Input, Result, unknown>,
    settings: ParallelOptions<Input> & { concurrency: number },
    inputs: Inputs<Input>,
    observer: RunObserver<Result[], ItemResult<Result>>,
    options: LaunchOptions,
  ) {
    this.#job = job
    this.#settings = settings
    this.#observer = observer
    this.#options = options
    this.#source = new ItemSource(inputs, settings.weight)
    this.#release = job.hold?.(this.#fail, options)
    queueMicrotask(this.#advance)
  }

  cancel(forceAfter?: number): void {
    if (this.#state === 'ended') return
    this.#state = 'cancel'
    for (const flight of this.#flights) flight.handle?.cancel(forceAfter)
    queueMicrotask(this.#advance)
  }

  pause(): void {
    if (this.#state !== 'go') return
    this.#state = 'pause'
    for (const flight of this.#flights) flight.handle?.pause()
    queueMicrotask(this.#advance)
  }

  resume(): void {
    if (this.#state !== 'pause') return
    this.#state = 'go'
    for (const flight of this.#flights) {
      flight.moving = flight.started
      flight.handle?.resume()
    }
    queueMicrotask(this.#advance)
  }

  readonly #fail = (error: unknown, forceAfter?: number) => {
    this.#error ??= toError(error)
    this.cancel(forceAfter)
  }

  /** Starts what there is room for, and reports where that leaves the run. */
  readonly #advance = () => {
    const source = this.#source
    const { concurrency } = this.#settings
    while (this.#state === 'go' && Math.max(this.#flights.size, this.#unconsumed) < concurrency) {
      source.read(this.#batchSize, this.#advance, this.#fail)
      if (!source.ready.length || this.#state !== 'go') break
      this.#launch()
    }
    this.#report()
    if (this.#state === 'ended') return

    const allRead = source.exhausted && !source.ready.length
    if (!this.#flights.size && (allRead || this.#state === 'cancel')) {
      this.#end(allRead && !this.#skipped)
    } else if (this.#state === 'pause' && ![...this.#flights].some((flight) => flight.moving)) {
      this.#observer.paused?.()
    }
  }

  #launch() {
    const { ready } = this.#source
    const inputs: Input[] = []
    const limit = this.#batchSize > 1 ? Math.min(this.#batchSize, ready.length) : 0
    while (inputs.length < limit) {
      const copy = copySmall(ready[inputs.length]!.input)
      if (copy === NOT_SMALL) break
      inputs.push(copy as Input)
    }
    const items = ready.splice(0, inputs.length || 1)
    // Filled out of order, an array that is not grown first turns into a slow dictionary.
    const length = this.#source.size ?? items.at(-1)!.index + 1
    if (!this.#options.discardResult && length > this.#results.length) this.#results.length = length
    const flight: Flight<Input> = {
      items,
      launchedAt: now(),
      finished: 0,
      partial: 0,
      started: false,
      moving: false,
    }
    const observer = this.#observe(flight)
    const { priority, forceAfter } = this.#options
    const options = { priority, forceAfter, isHeld: true }
    this.#flights.add(flight)
    try {
      const chunk = (results: Result[]) => results.forEach((result) => this.#keep(flight, result))
      flight.handle =
        items.length > 1
          ? this.#job.launchBatch!(inputs, { ...observer, chunk }, options)
          : this.#job.launch(items[0]!.input, observer, options)
    } catch (error) {
      this.#flights.delete(flight)
      this.#fail(new ItemError(items[0]!.index, toError(error)))
    }
  }

  #observe(flight: Flight<Input>): RunObserver<Result, unknown> {
    const observer: RunObserver<Result, unknown> = {
      started: () => {
        flight.started = flight.moving = true
        this.#start()
      },
      paused: () => {
        flight.moving = false
        this.#advance()
      },
      end: (outcome) => this.#land(flight, outcome),
    }
    if (!this.#observer.progress) return observer
    observer.progress = ({ percent, text }) => {
      flight.partial = (flight.items[0]!.weight * percent) / 100
      this.#text = text || this.#text
      this.#report()
    }
    return observer
  }

  #start() {
    if (this.#started) return
    this.#started = true
    const { timeout, forceAfter = TIMEOUT_GRACE_MS } = this.#options
    this.#timer = after(timeout, () => this.#fail(new TimeoutError(timeout!), forceAfter))
    this.#observer.started?.()
  }

  #keep(flight: Flight<Input>, result: Result) {
    const { index, weight } = flight.items[flight.finished++]!
    if (!this.#options.discardResult) this.#results[index] = result
    this.#done += weight
    flight.partial = 0
    const consuming = this.#observer.chunk?.({ index, result })
    if (!isThenable(consuming)) return
    const consumed = () => {
      if (--this.#unconsumed < this.#settings.concurrency) this.#advance()
    }
    this.#unconsumed++
    consuming.then(consumed, consumed)
  }

  #land(flight: Flight<Input>, outcome: Outcome<Result>) {
    const { items } = flight
    if (outcome.status === 'completed') {
      this.#keep(flight, outcome.result)
      this.#source.ready = items.slice(flight.finished).concat(this.#source.ready)
      this.#resizeBatches(flight.finished, now() - flight.launchedAt)
    } else {
      this.#skipped = true
      if (outcome.status === 'cancelled') this.cancel()
      else this.#fail(new ItemError(items[flight.finished]!.index, outcome.error))
    }
    // Kept until now, so that a chunk's consumer cannot end the run in the middle of this.
    this.#flights.delete(flight)
    this.#advance()
  }

  #resizeBatches(count: number, elapsed: number) {
    const { weight, batch = !weight } = this.#settings
    this.#tinyStreak = elapsed < 4 * GROUP_MS ? this.#tinyStreak + count : 0
    const mayBatch = batch && this.#job.launchBatch && this.#tinyStreak >= STREAK_TO_BATCH
    // About half of the time goes on the two messages, not on the thread.
    this.#batchSize = mayBatch ? nextGroupSize(count, elapsed / 2) : 1
  }

  #report() {
    if (!this.#observer.progress || this.#state === 'ended') return
    const { total } = this.#source
    let reached = this.#done
    for (const flight of this.#flights) reached += flight.partial
    this.#observer.progress({
      percent: total ? (reached * 100) / total : 0,
      done: this.#settings.weight ? Math.floor(reached) : this.#done,
      total,
      text: this.#text,
    })
  }

  #end(isWhole: boolean) {
    this.#state = 'ended'
    clearTimeout(this.#timer)
    this.#source.close()
    this.#release?.()
    const error = this.#error
    const status = isWhole ? 'completed' : 'cancelled'
    this.#observer.end(error ? { status: 'failed', error } : { status, result: this.#results })
  }
}
