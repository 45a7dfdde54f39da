// Most runs wait in the queue, for any thread. One with an affinity, or that is part of a broadcast,
// waits in a line for one thread.
import type { Outcome } from '../seams/job.js'
import type { Run } from '../thread/run.js'
import { WaitingList } from '../values/list.js'
import type { PoolThread } from './pool-thread.js'
import type { Threads } from './threads.js'

/** This many affinities are dealt out in turn. Any more go by a hash, so that memory stays flat. */
const MAX_DEALT = 10_000

/** The outcome of a broadcast's run whose thread retired or died before it could start. */
export const SKIPPED: Outcome<never> = { status: 'cancelled', result: undefined }

/** Runs that wait for one thread, in the order that they came. */
export class Line extends WaitingList<Run> {
  readonly #waiting: Set<Line>

  /**
   * @param waiting It is in this set while it is not empty.
   * @param thread A line for broadcasts has one for good. One for affinities finds its own.
   */
  constructor(
    waiting: Set<Line>,
    public thread?: PoolThread,
    readonly isForBroadcasts = !!thread,
  ) {
    super()
    this.#waiting = waiting
  }

  override push(run: Run, next?: Run): void {
    super.push(run, next)
    this.#waiting.add(this)
  }

  override remove(run: Run): void {
    super.remove(run)
    if (!this.size) this.#waiting.delete(this)
  }

  /** The thread that it must wait for, if any. One that is stopping may be saving what the next will load. */
  get holder(): PoolThread | undefined {
    const { thread } = this
    if (!thread || thread.connection.isClosed) return
    const mayNeverStop = thread.overlaps && thread.isRetiring && thread.runs.size
    // Then it is enough that none of this line's runs can still come back.
    const mayReturn = (run: Run) => run.home === this && !thread.monitor.events.has(run)
    return mayNeverStop && ![...thread.runs].some(mayReturn) ? undefined : thread
  }
}

const precedes = (a: Run, b: Run) => (a.priority - b.priority || b.order - a.order) > 0
const hasNoAffinity = (thread: PoolThread) => !thread.hasAffinity

/** The lines of a pool. */
export class Lines {
  /** Their runs that were accepted and have not ended. */
  outstanding = 0
  /** Those that are not empty. */
  readonly waiting = new Set<Line>()
  readonly #threads: Threads
  readonly #size: number
  readonly #byNumber: Line[] = []
  readonly #dealt = new Map<string, number>()
  readonly #byThread = new WeakMap<PoolThread, Line>()

  constructor(threads: Threads, size: number) {
    this.#threads = threads
    this.#size = size
  }

  /** There is a line for each thread that there can be, so affinities may share one. */
  forAffinity(affinity: string): Line {
    const dealt = this.#dealt
    if (!dealt.has(affinity) && dealt.size < MAX_DEALT) dealt.set(affinity, dealt.size)
    const hash = () => [...affinity].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 1e9, 0)
    const number = (dealt.get(affinity) ?? hash()) % this.#size
    this.#byNumber[number] ??= new Line(this.waiting)
    return this.#byNumber[number]
  }

  forBroadcasts(thread: PoolThread): Line {
    if (!this.#byThread.has(thread)) this.#byThread.set(thread, new Line(this.waiting, thread))
    return this.#byThread.get(thread)!
  }

  /** Sends what can be sent, unless `rival`, the first of the queue, comes first and needs that thread. */
  feed(rival: Run | undefined): void {
    const threads = this.#threads
    for (;;) {
      const free = threads.leastLoaded(hasNoAffinity)
      const threadOf = (line: Line) => line.holder ?? (line.isForBroadcasts ? undefined : free)
      let best: Line | undefined
      for (const line of this.waiting) {
        if (threadOf(line)?.hasRoom && (!best || precedes(line.first!, best.first!))) best = line
      }
      if (!best) return
      const run = best.first!
      const thread = threadOf(best)!
      if (rival && precedes(rival, run) && !threads.leastLoaded((other) => other !== thread)) return
      best.thread = thread
      thread.hasAffinity ||= !best.isForBroadcasts
      thread.start(run, !best.isForBroadcasts)
    }
  }

  /** Whether a run waits for this thread, so that no later one may be sent ahead to it. */
  awaits(thread: PoolThread): boolean {
    for (const line of this.waiting) if ((line.holder ?? thread) === thread) return true
    return false
  }

  /** The lines for affinities that have runs and no thread. */
  get homeless(): Line[] {
    return [...this.waiting].filter((line) => !line.isForBroadcasts && !line.holder)
  }

  /** How many threads could be kept busy, given a `demand` that counts each of these runs as one. */
  threadsFor(demand: number): number {
    if (!this.outstanding) return demand
    const { serving } = this.#threads
    const onLines = serving.filter((thread) => thread.runs.first?.home instanceof Line).length
    const taken = serving.filter((t) => t.hasAffinity || (t.runs.size && !t.hasRoom)).length
    const homeless = this.homeless.length
    return Math.max(demand - this.outstanding + onLines + homeless, homeless && taken + homeless)
  }
}
