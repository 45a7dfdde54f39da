import { CANCEL, isPause, type Command, type RunId } from '../protocol/messages.js'
import type { LaunchOptions, Outcome, RunHandle, RunObserver } from '../seams/job.js'
import type { InContext, ProbeToken } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { soon } from '../time/timers.js'
import type { Marks } from '../values/transfer.js'

export type Observer = RunObserver<unknown, unknown, unknown, unknown>

/** Hears that a run's `command` has changed, or that a cancel was repeated. */
export interface CommandListener {
  commanded(run: Run, forceAfter?: number): void
}

/** Where runs wait for a thread, in the order in which they are to start. */
export interface WaitingRuns<Item = Run> extends Iterable<Item> {
  readonly first: Item | undefined
  push(run: Item): void
  /** For a run that had its turn and did not start. It keeps its place among the others. */
  putBack(run: Item): void
  remove(run: Item): void
}

let accepted = 0

/** One run, from its launch to its end. A million may wait, so it holds only what every run needs. */
export class Run implements RunHandle {
  // Each field has a value from the start. One that was added later would slow all code that reads runs.
  previous: Run | undefined = undefined
  next: Run | undefined = undefined
  readonly order = ++accepted
  readonly acceptedAt = now()
  readonly priority: number
  command: Command
  isEnded = false
  /** How often a thread died before it could start this run. */
  deaths = 0

  /** The thread that holds it. The fields below are set as it is sent there. */
  thread: CommandListener | undefined = undefined
  id: RunId = 0
  flags = 0
  sentAt = this.acceptedAt
  /** The size of its input, unless that shared a post. */
  size = 0
  /** To revoke it cancels the job, where the channel is the probe. */
  token: ProbeToken | undefined = undefined
  /** Its input is `sliced`, and is still being read. The thread has not heard of the run. */
  isBeingRead = false

  /** @param home Where it waits until it is sent, and again if a thread gives it back. */
  constructor(
    readonly owner: CommandListener,
    readonly home: WaitingRuns,
    readonly job: string,
    readonly input: unknown,
    readonly marks: Marks | undefined,
    readonly observer: Observer,
    readonly options: LaunchOptions,
    readonly inContext: InContext,
  ) {
    this.priority = options.priority ?? 0
    this.command = options.keeper?.startsPaused ? 1 : 0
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
    const listener = this.thread ?? this.owner
    listener.commanded(this, forceAfter)
  }

  /** @param hasRun Otherwise its `launch` or `cancel` may still be under way, so its observer hears a little later. */
  end(outcome: Outcome<unknown>, hasRun = false): void {
    this.isEnded = true
    if (hasRun) this.tell('end', outcome)
    else soon(() => this.tell('end', outcome))
  }

  /** Calls the observer, in its caller's async context. A throw must not harm other runs. */
  tell<Method extends 'started' | 'progress' | 'paused' | 'chunk' | 'results' | 'end'>(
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
