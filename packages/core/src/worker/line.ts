import type { Command } from '../protocol/messages.js'

/** The part of a run that a line passes commands to. */
export interface Listener {
  readonly ticket: number
  /** The serial number of the last command that it got. */
  readonly serial: number
  obey(command: Command, serial: number): void
}

/** How a job and the pool reach each other while the job keeps its thread busy. */
export interface Line {
  /** Looks for a new command. A job may cause this on every iteration. */
  poll(listener: Listener): void
  /** A `total` of -1 means unknown. */
  writeNumbers(percent: number, done: number, total: number): void
  writeText(text: string): void
  /** Sends any status that is held back. */
  flush?(): void
  /** Blocks the thread until the next command. */
  block?(listener: Listener): void
}

const nothing = () => {}

/** The line of a run that has ended, so that a controller kept past its end touches no later run. */
export const DEAD_LINE: Line = { poll: nothing, writeNumbers: nothing, writeText: nothing }
