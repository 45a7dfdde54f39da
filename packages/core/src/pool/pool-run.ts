import { CANCEL, isPause, type Command } from '../protocol/messages.js'
import type { LaunchOptions, RunHandle, RunObserver } from '../seams/job.js'
import type { InContext } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { movedBy, type Marks } from '../values/transfer.js'
import type { Group } from './group.js'
import type { HeldRun } from './held-run.js'
import type { Line } from './lines.js'

export type Observer = RunObserver<unknown, unknown, unknown, unknown>

/** Who acts on a run's commands. */
export interface RunOwner {
  /** The run's `command` has changed, or a cancel was repeated. */
  commanded(run: PoolRun, forceAfter?: number): void
}

/** One accepted run, as the pool sees it. A million may be queued, so it holds only what they need. */
export class PoolRun implements RunHandle {
  previous: PoolRun | undefined
  next: PoolRun | undefined
  /** It waits in the queue, its group's backlog or its line, a thread holds it, or it has ended. */
  place: 'queue' | 'backlog' | 'line' | HeldRun | 'ended' = 'queue'
  command: Command = 0
  /** How often a thread died before it could start this run. */
  deaths = 0
  readonly priority: number
  readonly acceptedAt = now()

  constructor(
    readonly owner: RunOwner,
    readonly job: string,
    readonly input: unknown,
    readonly marks: Marks | undefined,
    readonly observer: Observer,
    readonly options: LaunchOptions,
    readonly group: Group | undefined,
    readonly line: Line | undefined,
    readonly inContext: InContext,
  ) {
    this.priority = options.priority ?? 0
  }

  /** Once it is sent, its input cannot be sent again. */
  get isMoved(): boolean {
    return !!movedBy(this.marks)
  }

  cancel(forceAfter = this.options.forceAfter): void {
    this.#give(CANCEL, forceAfter)
  }

  pause(): void {
    if (this.command !== CANCEL && !isPause(this.command)) this.#give(this.command + 1)
  }

  resume(): void {
    if (isPause(this.command)) this.#give(this.command + 1)
  }

  #give(command: Command, forceAfter?: number) {
    if (this.place === 'ended') return
    this.command = command
    this.owner.commanded(this, forceAfter)
  }

  /** Calls the observer, in its caller's async context. A throw must not cost other runs their news. */
  tell<Method extends 'started' | 'progress' | 'paused' | 'chunk' | 'end'>(
    method: Method,
    value?: Parameters<NonNullable<Observer[Method]>>[0],
  ): unknown {
    try {
      return this.inContext(() => this.observer[method]?.(value as never))
    } catch (error) {
      console.error(error)
    }
  }
}
