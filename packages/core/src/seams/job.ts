declare global {
  // Merges with the DOM's and Node's declarations, and stands in where neither is loaded.
  interface AbortSignal {
    readonly aborted: boolean
  }
}

/** What a job last reported. */
export interface Progress {
  /** From 0 to 100. It may have a fraction. */
  readonly percent: number
  readonly done: number
  /** Null while unknown. */
  readonly total: number | null
  readonly text: string
  /** It is there while the job only reads `running`, in a place where that cannot pause it. */
  readonly cannotPause?: true | undefined
}

export const NO_PROGRESS: Progress = { percent: 0, done: 0, total: null, text: '' }

/** Why a run makes no progress just now. */
export type Waiting =
  /** Other runs are ahead of it. `place` counts from 1, and may be absent or rise. */
  | { readonly for: 'turn'; readonly place?: number | undefined }
  /** Its files are on their way to the server. `percent` is a whole number. */
  | { readonly for: 'upload'; readonly percent: number }
  /** It was interrupted, and its next attempt has not begun. */
  | { readonly for: 'worker' }
  /** Its server cannot be reached. The job may well be going on there. */
  | { readonly for: 'connection' }

/** How a run ended. */
export type Outcome<Result> =
  | { readonly status: 'completed'; readonly result: Result }
  | { readonly status: 'cancelled'; readonly result: Result | undefined }
  | { readonly status: 'failed'; readonly error: Error }

/** The outcome of a run that was cancelled before its job could return anything. */
export const NO_RESULT: Outcome<never> = { status: 'cancelled', result: undefined }

/** The options that the place where a job runs has to honour. */
export interface LaunchOptions {
  /** Higher starts first. Default: 0. */
  priority?: number | undefined
  /** Milliseconds from the job's start until it is cancelled and fails with `TimeoutError`. */
  timeout?: number | undefined
  /** Milliseconds from a cancel until the thread is killed. Default: never, or 1000 on a timeout. */
  forceAfter?: number | undefined
  /** Runs with the same string go to the same thread while it lives, and start in order. */
  affinity?: string | undefined
  /** Lists the run for `useRuns` and `watchRuns`, under this name. At most 500 characters. */
  title?: string | undefined
  /** The group that the run belongs to. `parallel` sets it, and a job that wraps another passes it on. */
  group?: RunGroup | undefined
  /** @internal */
  keeper?: RunKeeper | undefined
}

/** Whoever keeps a run beyond its thread: a server, a queue's worker or a page. A thread only carries what the two say. */
export interface RunKeeper {
  /** Goes to the thread ahead of the run. */
  readonly brief: unknown
  /** A cancel now is not the caller's wish. */
  readonly isInterrupted: boolean
  /** The run was paused before this start. A pause after the launch could come too late for its first step. */
  readonly startsPaused: boolean
  /** Takes a note from the run's save point, in its place among the chunks. */
  hear(note: unknown, reply: (note: unknown) => void): void
}

/** Hears of one run. It is never called from inside `launch`, and only `found` comes after `end`. */
export interface RunObserver<Result, Chunk, Question = never, Answer = unknown> {
  started?(): void
  progress?(progress: Progress): void
  /** Undefined says that it waits for that no more. */
  waiting?(waiting: Waiting | undefined): void
  /** The job has come to rest after `pause`. */
  paused?(): void
  /** Somebody else, such as another tab, has steered the run. */
  steered?(command: 'pause' | 'resume' | 'cancel'): void
  /** Return a promise to slow the producer until it settles. */
  chunk?(value: Chunk): unknown
  /** Answers the job's question. Without it, the question is rejected with `NO_ANSWER`. */
  ask?(question: Question): Answer | PromiseLike<Answer>
  /** Called exactly once. */
  end(outcome: Outcome<Result>): void
  /**
   * A run that outlives its caller, and that failed only because it was out of reach, is in reach
   * again. The launch of `job` follows it from its first chunk. `detach` ends the search for it.
   */
  found?(job: JobSource<void, unknown, unknown, unknown>): void
  /** A hint that nobody will read the result, so a job that gathers one need not. */
  readonly ignoresResult?: boolean
  /** A hint that the run will be neither cancelled nor paused, so it may be sent beyond recall. */
  readonly neverSteers?: boolean
  /**
   * @internal With this method the input is a batch: a list of items, which the thread runs in turn for
   * as long as they are quick. The outcome is that of the last that it starts, and this gets the results before it.
   */
  results?(results: Result[]): void
  /** @internal The thread died or was killed at this item of the batch. */
  diedAt?(index: number): void
}

/** Steers one run. After its end, each method does nothing. */
export interface RunHandle {
  cancel(forceAfter?: number): void
  pause(): void
  resume(): void
  /** Only a run that outlives its caller has it: the observer hears no more, and the run goes on. */
  detach?(): void
  /** After the end of such a run: it is no longer to be found. */
  forget?(): void
  /** @internal Tells a list of runs that the run fails with this, whatever its job does or did. */
  consumerFailed?(error: Error): void
}

/** Starts one run, or throws to refuse it. */
export type Launch<Input, Result, Chunk, Question = never, Answer = unknown> = (
  input: Input,
  observer: RunObserver<Result, Chunk, Question, Answer>,
  options: LaunchOptions,
) => RunHandle

/** @internal The launches that take a batch. That of a job which wraps one is not among them. */
export const takeBatches = /* @__PURE__ */ new WeakSet<object>()

/** How the runs of a group are to be treated. */
export interface GroupSettings {
  /** How many of them may run at once. */
  readonly concurrency: number
  /** Whether tiny ones may wait behind each other, and report together. */
  readonly batch: boolean
  /** Called if no more of them can run, as after a forced close. */
  readonly abandon: (error: Error) => void
  /** Call it if `launchLimit` has grown while no run has ended. */
  readonly grown?: (() => void) | undefined
}

/** Runs that were accepted as one piece of work, and that are cancelled and paused all together. */
export interface RunGroup {
  /** How many of its runs may be launched and not ended. */
  readonly launchLimit: number
  /** Call it once the last run has ended. Until then, closing a pool waits. */
  close(): void
}

/** All that `Controller`, `parallel` and the bindings know of where work runs. */
export interface JobSource<Input, Result, Chunk, Question = never, Answer = unknown> {
  readonly launch: Launch<Input, Result, Chunk, Question, Answer>
  /** How many runs can make progress at once. Default: 1. */
  readonly concurrency?: number
  /** Accepts work whose runs are launched later, or throws to refuse it. */
  readonly openGroup?: ((settings: GroupSettings, options: LaunchOptions) => RunGroup) | undefined
  /** Only a job whose runs outlive their callers has it. */
  readonly lasting?: LastingRuns<Result, Chunk, Question, Answer> | undefined
  /** @internal Of a thread's or a pool's job: its name, and the option `errors`. */
  readonly origin?: [name: string, errors: readonly (abstract new (...args: never[]) => Error)[]]
}

/** The way back to a run that has outlived its caller. */
export interface LastingRuns<Result, Chunk, Question = never, Answer = unknown> {
  /** Two jobs with the same address find the same run. */
  readonly address: string
  /** Gives a job whose launch starts nothing, and follows the run from its first chunk. */
  find(): Promise<JobSource<void, Result, Chunk, Question, Answer> | undefined>
}
