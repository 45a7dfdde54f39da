import type { Outcome } from '../seams/job.js'
import type { HeldRun } from '../thread/held-run.js'
import type { PoolRun } from './pool-run.js'

export type Held = HeldRun<PoolRun>

/** How the runs on one thread share it: in turn, as a `Batch`, or at once, as an `Overlap`. */
export interface Sharing {
  send(run: PoolRun): void
  /** When a run that has just ended got its turn, as far as the pool can tell. */
  startOf(held: Held): number
  /** A run has ended or was returned. True if it was the last of its batch. */
  release(hasRun: boolean): boolean
  /** Whether the probe or a kill may now be used on this cancelled run. */
  mayInterrupt(held: Held): boolean
  /** The outcome of a run whose thread was killed for another's sake. */
  bystander(): Outcome<never>
}
