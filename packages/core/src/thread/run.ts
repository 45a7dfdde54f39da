import { CANCEL, isPause, type Command } from '../protocol/messages.js'
import type { LaunchOptions, Outcome, RunHandle, RunObserver } from '../seams/job.js'
import type { InContext } from '../seams/transport.js'
import { soon } from '../time/timers.js'
import type { Marks } from '../values/transfer.js'

export type Observer = RunObserver<unknown, unknown, unknown, unknown>

/** Who accepted a run. */
export interface RunOwner<Accepted> {
  /** The run's `command` has changed, or a cancel was repeated. A thread that holds it has heard already. */
  commanded(run: Accepted): void
}

/** One accepted run, from its launch to its end. A million may wait, so it holds only what they need. */
export class Run implements RunHandle {
  previous: this | undefined
  next: this | undefined
  command: Command = 0
  isEnded = false
  /** How often a thread died before it could start this run. */
  deaths = 0
  /** There while a thread holds the run. */
  holder: { commanded(forceAfter?: number): void } | undefined
  readonly #owner: RunOwner<never>

  constructor(
    owner: RunOwner<never>,
    readonly job: string,
    readonly input: unknown,
    readonly marks: Marks | undefined,
    readonly observer: Observer,
    readonly options: LaunchOptions,
    readonly inContext: InContext,
  ) {
    this.#owner = owner
    if (options.keeper?.startsPaused) this.command++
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
    if (this.isEnded) return
    this.command = command
    this.holder?.commanded(forceAfter)
    if (!this.isEnded) this.#owner.commanded(this as never)
  }

  /** @param hasRun Otherwise its `launch` or `cancel` may still be under way, so its observer hears a little later. */
  end(outcome: Outcome<unknown>, hasRun = false): void {
    this.isEnded = true
    if (hasRun) this.tell('end', outcome)
    else soon(() => this.tell('end', outcome))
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
