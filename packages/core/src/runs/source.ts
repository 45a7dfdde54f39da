import type { RunSummary } from '../seams/list.js'

export type Command = 'cancel' | 'pause' | 'resume' | 'dismiss'

/** One run, as the place that keeps it offers it to a list. A change makes a new entry. */
export interface Entry extends RunSummary {
  readonly steer: (command: Command) => void
}

/** Whether a pause or a resume changes anything. */
export const isToggle = ({ toggles }: { toggles: number }, command: Command) =>
  command === (toggles % 2 ? 'resume' : 'pause')
