import type { Command } from '../protocol/messages.js'

/** The part of a run that a channel passes commands to. */
export interface Commanded {
  /** The newest that it has had. */
  readonly command: Command
  /** Its job reads `running`. */
  readonly checksRunning: boolean
  /** How often its job has been at a checkpoint or a yield, where it can always pause. */
  readonly checkpoints: number
  obey(command: Command): void
}

/** How one run's job and the pool reach each other while the job keeps its thread busy. */
export interface RunChannel {
  /** Looks for a new command. A job may cause this on every iteration. */
  poll(run: Commanded): void
  /** A `total` of -1 means unknown. */
  writeNumbers(percent: number, done: number, total: number): void
  writeText(text: string): void
  /** Sends the latest status as a message, if the pool may not have it. */
  flush(): void
  /** Whether a job that is too far ahead of its consumer may block, and `collect` meanwhile. */
  readonly canHold?: boolean
  /** Where memory is shared, counts the chunks that were taken. It first asks to be woken, or blocks for a moment. */
  collect?(wait: 'async' | 'sync'): number
  /** Blocks the thread until the next command. It is missing where the thread may not block. */
  readonly block?: ((run: Commanded) => void) | undefined
}

const nothing = () => {}

/** After a run's end, so that a controller kept too long touches no later run. */
export const CLOSED: RunChannel = {
  poll: nothing,
  writeNumbers: nothing,
  writeText: nothing,
  flush: nothing,
}
