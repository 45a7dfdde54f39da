/** Tells a Node thread that a pool started it. The value is the memory of its mailbox. */
export const THREAD_MARK = 'meanwhile.thread'

/** Tells a child process that a pool started it. The value is the descriptor of its lifeline. */
export const PROCESS_MARK = 'MEANWHILE_LIFELINE'

/** What a Node thread wrote to its stdout or stderr. */
export type Print = [type: 'mw:print', stream: 'stdout' | 'stderr', bytes: Uint8Array]
