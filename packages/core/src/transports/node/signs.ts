/** Tells a Node thread that a pool started it. The value is the memory that paces its output. */
export const THREAD_SIGN = 'meanwhile.thread'

/** Tells a child process that a pool started it. The value is the descriptor of its lifeline. */
export const PROCESS_SIGN = 'MEANWHILE_LIFELINE'

/** Names the streams of a child that end up with its parent, and so may travel with its messages. */
export const PRINT_SIGN = 'MEANWHILE_PRINTS'

/** Follows one of those names if the child may also write to that stream's descriptor itself. */
export const DIRECT = '-direct'

/** What a terminal or a supervisor sends to a whole group. The parent decides what becomes of a child. */
export const GROUP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * A sign is removed at import, or whatever the worker file starts would inherit it. What `take` gives
 * is kept, since a second copy of this library may be the one that calls `expose`.
 */
export const takeOnce = <T>(sign: string, take: () => T | undefined): T | undefined =>
  ((globalThis as Record<symbol, T | undefined>)[Symbol.for(sign)] ??= take())
