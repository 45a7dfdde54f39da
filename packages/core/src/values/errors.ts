/** The stable code of each error that the library raises. `docs/errors.md` gives their cures. */
export type ErrorCode =
  | 'ALREADY_RUNNING'
  | 'CANCELLED'
  | 'DISPOSED'
  | 'INVALID_ARGUMENT'
  | 'ITEM_FAILED'
  | 'NON_ERROR_THROWN'
  | 'NOT_CLONEABLE'
  | 'POOL_CLOSED'
  | 'PRIVATE_FIELDS'
  | 'PROTOCOL_MISMATCH'
  | 'QUEUE_FULL'
  | 'START_FAILED'
  | 'START_TIMEOUT'
  | 'THREAD_DIED'
  | 'TIMEOUT'
  | 'UNKNOWN_JOB'

/** Any error raised by the library and not by a job. Tell them apart by `code`. */
export class MeanwhileError extends Error {
  override name = 'MeanwhileError'

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options)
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

  constructor() {
    super('CANCELLED', 'The run was cancelled.')
  }
}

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

export const invalid = (name: string, expected: string) =>
  new MeanwhileError('INVALID_ARGUMENT', `${name} must be ${expected}.`)

export const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

/** The tag finds errors of another realm, such as Node's own under jsdom. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || /^(Error|DOMException)$/.test(tagOf(value))

export function describe(value: unknown): string {
  try {
    return String((value as Error | undefined)?.message ?? value)
  } catch {
    return tagOf(value)
  }
}

/** Wraps a thrown non-error, so that every failure has a message and none is falsy. */
export const toError = (thrown: unknown): Error =>
  isError(thrown)
    ? thrown
    : new MeanwhileError('NON_ERROR_THROWN', `Threw ${describe(thrown)}. Throw an Error instead.`, {
        cause: thrown,
      })

/**
 * Calls a user's callback. Its throw is logged: rethrown, it would skip the other listeners, or end
 * a Node process in the middle of unrelated runs.
 */
export function guarded<T>(callback: () => T): T | undefined {
  try {
    return callback()
  } catch (error) {
    console.error(error)
  }
}
