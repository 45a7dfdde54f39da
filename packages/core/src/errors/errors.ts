/** The stable code of each error that the library raises. `docs/errors.md` gives their cures. */
export type ErrorCode =
  | 'ALREADY_RUNNING'
  | 'BAD_REQUEST'
  | 'CANCELLED'
  | 'DISPOSED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_INPUT'
  | 'ITEM_FAILED'
  | 'JOB_FAILED'
  | 'LIMIT_EXCEEDED'
  | 'NO_ANSWER'
  | 'NON_ERROR_THROWN'
  | 'NOT_CLONEABLE'
  | 'POOL_CLOSED'
  | 'PRIVATE_FIELDS'
  | 'PROTOCOL_MISMATCH'
  | 'QUEUE_FULL'
  | 'REDIS_REFUSED'
  | 'RUN_LOST'
  | 'SAVE_MISMATCH'
  | 'START_FAILED'
  | 'START_TIMEOUT'
  | 'STOP_TIMEOUT'
  | 'STORAGE_FAILED'
  | 'THREAD_DIED'
  | 'TIMEOUT'
  | 'UNAUTHORIZED'
  | 'UNKNOWN_JOB'
  | 'UNREACHABLE'

/** Tells apart errors that share a code, where a user has to do something else about each. */
export type ErrorReason = 'fileTooLarge' | 'storageFull' | 'otherUser'

/** Any error raised by the library and not by a job. Tell them apart by `code`. */
export class MeanwhileError extends Error {
  override name = 'MeanwhileError'
  declare readonly reason?: ErrorReason

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown; reason?: ErrorReason | undefined },
  ) {
    super(message, options)
    if (options?.reason) this.reason = options.reason
  }
}

/** `Controller.start` was called while a run was active, cancelling included. */
export class AlreadyRunningError extends MeanwhileError {
  override name = 'AlreadyRunningError'

  constructor() {
    super('ALREADY_RUNNING', 'A run is still active. Wait for its end, or use restart().')
  }
}

/** A cancel as an exception: what `throwIfCancelled` and `checkpoint` throw. */
export class CancelledError extends MeanwhileError {
  override name = 'CancelledError'
  /** On the job's side: the caller did not cancel. Its worker is stopping, and the run may go on elsewhere. */
  declare readonly interrupted?: true

  constructor() {
    super('CANCELLED', 'The run was cancelled.')
  }
}

export const noAnswer = () =>
  new MeanwhileError(
    'NO_ANSWER',
    'Nobody answers this run. Give its client an ask method, or pass onAsk.',
  )

export const notCloneable = (
  path: string,
  reason: string,
  cure = 'Send only what structuredClone accepts.',
  options?: { cause: unknown },
) =>
  new MeanwhileError(
    'NOT_CLONEABLE',
    `${path} cannot go to another thread: ${reason} ${cure}`,
    options,
  )

/** How long a run that timed out has to stop by itself, unless `forceAfter` says otherwise. */
export const TIMEOUT_GRACE_MS = 1000

/** A run went on past its `timeout`. */
export class TimeoutError extends MeanwhileError {
  override name = 'TimeoutError'

  constructor(timeout: number) {
    super('TIMEOUT', `The run took over ${timeout} ms. Raise its timeout, or give it less work.`)
  }
}

/** A run was refused because the pool's `maxQueue` was reached. */
export class QueueFullError extends MeanwhileError {
  override name = 'QueueFullError'

  constructor() {
    super('QUEUE_FULL', 'The queue is full. Await pool.waitForRoom(), or raise maxQueue.')
  }
}

/** An item of a `parallel` job failed. Its own error is the `cause`. */
export class ItemError extends MeanwhileError {
  override name = 'ItemError'

  constructor(
    /** The item's position among the inputs. */
    readonly index: number,
    cause: Error,
  ) {
    super('ITEM_FAILED', `Item ${index} failed: ${cause.message}`, { cause })
  }
}

/** The code of one of the library's own errors. */
export const codeOf = (error: unknown) => (error instanceof MeanwhileError ? error.code : undefined)
