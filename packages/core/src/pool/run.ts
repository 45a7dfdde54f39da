import type { Command } from '../protocol/messages.js'
import type { LaunchOptions, RunHandle, RunObserver } from '../seams/job.js'
import { now } from '../values/time.js'
import type { PoolThread } from './pool-thread.js'

/** Who acts on a run's commands. */
export interface RunOwner {
  command(run: Run, command: Command, forceAfter?: number): void
}

/** One accepted run. A million may be queued, so it holds only what a queued run needs. */
export class Run implements RunHandle {
  /** Links of the queue. */
  previous: Run | undefined
  next: Run | undefined
  /** Where it was sent. Undefined while it is queued. */
  thread: PoolThread | undefined
  ticket = 0
  command: Command = 'go'
  /** How often a thread died before it could start this run. */
  deaths = 0
  ended = false
  readonly priority: number
  readonly acceptedAt = now()

  constructor(
    readonly owner: RunOwner,
    readonly name: string,
    readonly input: unknown,
    readonly flags: number,
    readonly observer: RunObserver<unknown, unknown>,
    readonly options: LaunchOptions,
  ) {
    this.priority = options.priority ?? 0
  }

  cancel(forceAfter = this.options.forceAfter): void {
    if (!this.ended) this.owner.command(this, 'cancel', forceAfter)
  }

  pause(): void {
    if (!this.ended && this.command === 'go') this.owner.command(this, 'pause')
  }

  resume(): void {
    if (!this.ended && this.command === 'pause') this.owner.command(this, 'go')
  }
}
