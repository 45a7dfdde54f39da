import type {} from '../seams/job.js'

/** A job's side of the Controller: status goes up through it, and a cancel request comes down. */
export interface IController {
  /**
   * False once a cancel is requested. It works inside a synchronous loop and is cheap enough for
   * every iteration. Where memory is shared, it blocks while the run is paused.
   */
  readonly running: boolean
  /** Aborts on a cancel request. For `fetch`, streams and timers. */
  readonly signal: AbortSignal
  /** Sets the status text, cut to 1,000 characters. It never blocks, and the latest value wins. */
  display(text: string): void
  /** Sets the progress, from 0 to 100. A value outside that is clamped, and NaN is ignored. */
  setPercent(percent: number): void
  /** Sets the progress as a count. Without a `total`, the percent stays as it is. */
  setProgress(done: number, total?: number | null): void
  /** Records the outcome. The run still ends only when the job returns. The first record wins. */
  completed(cancelled: boolean): void
  /** Records a failure. The run still ends only when the job returns. The first record wins. */
  failed(error: unknown): void
  /** Throws `CancelledError` once a cancel is requested: a way out of deep calls. */
  throwIfCancelled(): void
  /** Lets messages in now and then, waits while paused, and rejects once a cancel is requested. */
  checkpoint(): Promise<void>
  /**
   * Gives one child for each weight. A child reports 0 to 100 into its share, and can be split again.
   *
   * @example
   * const [download, parse] = controller.split(3, 1)
   */
  split<Weights extends number[]>(...weights: Weights): { [Index in keyof Weights]: IController }
}

/**
 * A job as an object. Its fields travel to the thread, both methods run there, and the fields are
 * copied back onto the same instance before the run ends. It has no stop method, on purpose: it
 * reads `controller.running` and stops when that is safe.
 */
export interface IWorker {
  /** Called first. Keep the controller in an ordinary field, not a `#private` one. */
  initialize(controller: IController): unknown
  /** Does the work. It may be async or a generator, and what it returns is the result. */
  start(): unknown
}

/** What a worker file exposes, by name: functions, generators and IWorker classes. */
export type JobTable = Record<
  string,
  ((input: never, controller: IController) => unknown) | (new (...args: never[]) => IWorker)
>
