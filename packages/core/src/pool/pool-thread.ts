import { MeanwhileError } from '../errors/errors.js'
import { AHEAD, CANCEL, OVERLAPS, WANTS_DURATION, type RunMessage } from '../protocol/messages.js'
import { claim } from '../protocol/shared-memory.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import { lostValue, ManagedThread, type ThreadOwner } from '../thread/managed-thread.js'
import type { Run } from '../thread/run.js'
import { now } from '../time/clock.js'
import { copyPlain, NO_COPY } from '../values/copy.js'
import { AheadTimeouts } from './ahead-timeouts.js'
import type { PoolSettings } from './options.js'

/** How much work may wait on a thread: in time, and in runs. */
export const AHEAD_MS = 32
const MAX_AHEAD = 256

const KILLED =
  'The thread was killed, since another run on it did not stop in time. Give such jobs a pool of their own.'

/** One thread of a pool. It may hold several runs: those that are sent ahead, or those that overlap. */
export class PoolThread extends ManagedThread {
  readonly openedAt = now()
  /** How many runs it has been sent, broadcasts aside. */
  runCount = 0
  /** A line of runs with an affinity waits for this thread. */
  hasAffinity = false
  /** About how many runs it has finished in its last `AHEAD_MS` of work. Older ones fade out of the count. */
  recentRuns = 0
  lastEndAt = 0
  readonly #settings: PoolSettings
  /** Runs that were sent ahead, and are to share a post. */
  #unposted: RunMessage[] = []
  #aheadTimeouts: AheadTimeouts | undefined
  /** Of the runs up to this id, the end may have been lost. */
  #lostUpTo = 0
  #isRetired = false

  constructor(owner: ThreadOwner, settings: PoolSettings, index: number) {
    super(owner, settings, index)
    this.#settings = settings
  }

  get overlaps(): boolean {
    return this.#settings.overlaps
  }

  /** It takes no more runs, and stops once it holds none. */
  get isRetiring(): boolean {
    return this.#isRetired || this.connection.isRetiring || this.runCount >= this.#settings.maxRuns
  }

  get isIdle(): boolean {
    return !this.runs.size && !!this.connection.channel
  }

  /** Whether it can start a run now. */
  get hasRoom(): boolean {
    const { runs } = this
    const isFull = runs.size >= this.#settings.runsPerThread || runs.last?.isBeingRead
    return !isFull && !this.isRetiring && !!this.connection.channel
  }

  retire(): void {
    this.#isRetired = true
    this.recall()
  }

  /** Sends a run that it has room for. */
  start(run: Run, isCounted = true): void {
    if (isCounted) this.runCount++
    this.send(run, this.overlaps ? OVERLAPS : 0)
  }

  /** Sends a run that is to wait there. If its input is small and plain, it goes with the next `flush`. */
  sendAhead(run: Run): void {
    this.runCount++
    this.hold(run, AHEAD)
    // A copy, since runs in one post must share no object.
    const input = run.options.keeper ? NO_COPY : copyPlain(run.input)
    if (input === NO_COPY) {
      this.flush()
      this.post(run)
    } else this.#unposted.push(['mw:run', run.id, input, run.job, run.flags])
    if (!(run.flags & WANTS_DURATION)) return
    this.#aheadTimeouts ??= new AheadTimeouts(this)
    this.#aheadTimeouts.pollSoon()
  }

  flush(): void {
    if (this.#unposted.length) this.connection.send(['mw:runs', 0, this.#unposted.splice(0)])
  }

  /** Takes back the runs that were sent ahead and have not started: at once where memory is shared, or else by asking. */
  recall(): void {
    const { connection, runs } = this
    if (runs.size < 2 || this.overlaps) return
    if (!connection.memory) connection.send(['mw:recall', 0])
    while (runs.size > 1 && claim(connection.memory, runs.last!.id)) this.giveBack(runs.last!)
  }

  /** Learns from a run that has ended, and gives when that started, as far as the pool can tell. */
  noteEnd(run: Run): number {
    const { isClosed, heardAt } = this.connection
    const startedAt = run.flags & OVERLAPS ? run.sentAt : Math.max(run.sentAt, this.lastEndAt)
    this.lastEndAt = isClosed ? now() : heardAt
    const fading = Math.exp((startedAt - this.lastEndAt) / AHEAD_MS)
    this.recentRuns = Math.min((this.recentRuns + 1) * fading, MAX_AHEAD)
    return startedAt
  }

  override unreadable(isUp: boolean): void {
    this.#lostUpTo = this.runs.last?.id ?? 0
    super.unreadable(isUp)
  }

  /** A kill ends whichever job is running. So it waits until that can only be this run's. */
  mayKill(run: Run): boolean {
    this.recall()
    return this.overlaps || (!!run.thread && !run.next && (run.previous?.id ?? 0) <= this.#lostUpTo)
  }

  /** Other runs than the cancelled one are here only if they overlap, or if their ends were lost. */
  protected override outcomeAtKill(run: Run): Outcome<never> {
    if (run.command === CANCEL) return NO_RESULT
    if (!this.overlaps) return lostValue()
    return { status: 'failed', error: new MeanwhileError('THREAD_DIED', KILLED) }
  }

  override kill(outcome: Outcome<unknown>): void {
    this.#aheadTimeouts?.stop()
    super.kill(outcome)
  }
}
