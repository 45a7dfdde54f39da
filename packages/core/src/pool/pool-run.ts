import type { LaunchOptions } from '../seams/job.js'
import type { InContext } from '../seams/transport.js'
import { Run, type Observer, type RunOwner } from '../thread/run.js'
import { now } from '../time/clock.js'
import type { Marks } from '../values/transfer.js'

/** Where runs wait: the queue, a group's backlog or a line. */
export interface Place extends Iterable<PoolRun> {
  readonly first: PoolRun | undefined
  push(run: PoolRun): void
  unshift(run: PoolRun): void
  remove(run: PoolRun): void
}

/** One accepted run, as the pool sees it. */
export class PoolRun extends Run {
  /** There while it waits. */
  place: Place | undefined
  readonly priority: number
  readonly acceptedAt = now()

  /** @param home Where it goes back to, if a thread returns it. */
  constructor(
    owner: RunOwner<PoolRun>,
    job: string,
    input: unknown,
    marks: Marks | undefined,
    observer: Observer,
    options: LaunchOptions,
    inContext: InContext,
    readonly home: Place,
  ) {
    super(owner, job, input, marks, observer, options, inContext)
    this.priority = options.priority ?? 0
  }

  waitIn(place: Place): void {
    this.leave()
    this.place = place
    place.push(this)
  }

  /** For a run that had its turn but did not start. */
  goBack(): void {
    this.place = this.home
    this.home.unshift(this)
  }

  leave(): void {
    this.place?.remove(this)
    this.place = undefined
  }
}
