import type { Made, NeedsSetup } from '../seams/factory.js'
import type {} from '../seams/job.js'

/**
 * A job's side of the Controller: status goes up through it, and a cancel request comes down. Name a
 * `Chunk` or a `Question` type to get `emit` and `ask`. The job's callers then get those types too.
 *
 * @example
 * async function load(file: File, controller: IController<Row[], string, boolean>) {}
 */
export type IController<Chunk = never, Question = never, Answer = unknown> = [
  Chunk | Question,
] extends [never]
  ? PlainController
  : TalkingController<Chunk, Question, Answer>

/** An `IController` with no type arguments. */
export interface PlainController {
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
  split<Weights extends number[]>(
    ...weights: Weights
  ): { [Index in keyof Weights]: PlainController }
}

/** An `IController` with type arguments. Name it where those are generic, since that has no `emit` then. */
export interface TalkingController<
  Chunk,
  Question = never,
  Answer = unknown,
> extends PlainController {
  /**
   * Sends a chunk, from anywhere. Await it to wait for a slow consumer. Where memory is shared, a
   * caller that is far ahead is held. After a cancel it still delivers, and after the end it does nothing.
   */
  emit(chunk: Chunk): Promise<void>
  /** Rejects on a cancel, with the answerer's error, or with `NO_ANSWER` if there is no answerer. */
  ask(question: Question): Promise<Answer>
  split<Weights extends number[]>(
    ...weights: Weights
  ): { [Index in keyof Weights]: TalkingController<Chunk, Question, Answer> }
}

/** The thread, as the function that makes its jobs sees it. */
export interface IThread {
  /** The lowest number from 0 that no other live thread of the pool has. */
  readonly index: number
  /** Adds a function that is awaited at an orderly stop, though not at a kill. The last added runs first. */
  readonly onStop: (hook: () => unknown) => void
  /** Has the pool replace this thread after its current runs. */
  readonly retire: () => void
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
  // As a method, it may ask for a controller with type arguments.
  | { job(input: never, controller: IController): unknown }['job']
  | (new (...args: never[]) => IWorker)
>

/** Lets only an instance of a class through. It may have other fields, which a `JobTable` may not. */
export type Checked<Jobs> = Jobs extends
  | Record<string, unknown>
  | CallableFunction
  | NewableFunction
  | PromiseLike<unknown>
  | readonly unknown[]
  ? never
  : Jobs extends object
    ? unknown
    : never

/**
 * What `expose` returns for a function: the function itself. The rest is only there for `createPool`
 * to read the types from.
 */
export type JobFactory<Setup, Jobs> = ((
  setup: Setup,
  thread: IThread,
) => Jobs | PromiseLike<Jobs>) & {
  readonly [Name in keyof Jobs]: Made<Jobs[Name]>
} & NeedsSetup<Setup>
