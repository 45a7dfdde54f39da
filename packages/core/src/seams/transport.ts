/**
 * How a cancel reaches a busy thread. With `'messages'`, only a job that awaits or yields sees it.
 */
export type Channel = 'shared-memory' | 'probe' | 'messages'

/** Runs a callback in the async context that was captured. */
export type InContext = <T>(callback: () => T) => T

/** What a transport tells the pool about one thread. None is called from inside `open`. */
export interface ThreadEvents {
  /** A message arrived. Pass on every one, in order: the pool ignores those that are not its own. */
  readonly message: (data: unknown) => void
  /** A message arrived that could not be deserialised. */
  readonly unreadable: () => void
  /** The thread did not start, or is gone. */
  readonly failure: (cause: unknown) => void
}

/** A value that a busy thread can test synchronously, and that the pool can take back once. */
export interface ProbeToken {
  readonly id: string
  revoke(/** @internal */ isInterruption?: boolean): void
}

/** @internal A token that a busy thread makes itself, and that the pool revokes to pause or resume its job. */
export interface PauseToken {
  readonly id: string
  isLive(): boolean
  /** Blocks the thread until it is time to look again. */
  sleep(): void
}

/** The pool's end of one thread. */
export interface Thread {
  /** Sends a structured clone of `message`, or throws if there can be none. */
  send(message: unknown, transferables?: object[]): void
  /** Stops the thread, whatever it is doing. */
  terminate(): unknown
  /** @internal Passes on now the messages that it has put off. */
  catchUp?(): void
  /** Says whether this thread should keep the process alive. */
  keepAlive?(on: boolean): void
  /** Makes a token for the `probe` of the thread's `Port`. */
  createToken?(): ProbeToken
  /** @internal */
  revokePauseToken?(id: string): void
}

/** Opens threads for a pool. */
export interface Transport {
  open(events: ThreadEvents): Thread
  /** The default size of a pool. Default: 1. */
  readonly cores?: number
  /** True if a `SharedArrayBuffer` in a message stays shared, and the thread may block on it. */
  readonly sharesMemory?: boolean
  /** @internal True if a thread that dies says so itself, after all that it sent before. */
  readonly announcesDeath?: boolean
  /** Captures the caller's async context, and returns a way to run callbacks in it. */
  captureContext?(): <T>(callback: () => T) => T
}

/** A thread's end of a transport. */
export interface Port {
  /** @internal True if it is known, before any hello, that a pool is at the other end. */
  readonly isOfPool?: boolean
  /** Sends a structured clone of `message`, or throws if there can be none. */
  send(message: unknown, transferables?: object[]): void
  /** Passes on each message from the pool, and reports one that could not be deserialised. */
  listen(message: (data: unknown) => void, unreadable: () => void): void
  /** Reports a fault that leaves the thread unfit for work, where the pool's end would not see it. */
  watch?(fatal: (cause: unknown) => void): void
  /** @internal Lets the thread end by itself, after an orderly stop. Without it, the pool ends it. */
  exit?(): void
  /** @internal How many megabytes the thread holds. */
  heapMb?(): number
  /** @internal How much more its heap can hold. */
  freeBytes?(): number
  /** @internal Calls back if a job is about to end the process. */
  beforeExit?(callback: () => void): void
  /** True until the token with this id is revoked. */
  probe?(tokenId: string): boolean
  /** @internal Whether a token was revoked for an interruption. */
  isInterrupted?(tokenId: string): boolean
  /** @internal It is missing where the thread cannot sleep. */
  createPauseToken?(): PauseToken
}
