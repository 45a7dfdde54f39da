// Quick runs go to a thread in batches, because a round trip for each costs several times the run.
// These are the rules for which runs may be sent ahead, behind a leader, and when they are recalled.
import { AHEAD, CANCEL, IN_GROUP, NO_RUN, RECALL } from '../protocol/messages.js'
import { claim } from '../protocol/shared-memory.js'
import { lostValue, type ManagedThread } from '../thread/managed-thread.js'
import { now } from '../time/clock.js'
import { isWorkerObject } from '../values/kinds.js'
import { SMALL } from '../values/survey.js'
import { BATCH_MS, nextBatchSize, nextOpenSize, OPEN_MS } from './batch-size.js'
import { groupOf, type Group } from './groups.js'
import type { PoolSettings } from './options.js'
import type { PoolRun } from './pool-run.js'
import { RunQueue } from './queue.js'
import type { Held, Sharing } from './sharing.js'

/** Whether a run may be in a batch with others. */
function mayBatch(run: PoolRun, { transport, size }: PoolSettings) {
  // What was moved cannot be sent again. What was on a thread that died may be why it did.
  if (run.marks || run.deaths) return false
  // An IWorker must be read after an earlier run has given its fields back.
  if (isWorkerObject(run.input)) return false
  // In a group the news of a start may be held back, and a timeout would then begin too late.
  if (groupOf(run)) return run.options.timeout === undefined
  if (!(run.home instanceof RunQueue)) return false
  if (transport.sharesMemory) return true
  // Without shared memory, a busy thread can neither give up a run nor cancel just one. So there
  // must be no other thread that could have taken the run, and no cancel to come.
  const isLeftAlone = run.observer.neverSteers && run.options.timeout === undefined
  return isLeftAlone && size === 1 && transport.announcesDeath
}

/** The runs that one thread holds, and starts in turn. A batch is over when the thread holds none. */
export class Batch implements Sharing {
  readonly #thread: ManagedThread<PoolRun>
  readonly #settings: PoolSettings
  #group: Group | undefined
  /** Its leader may have runs behind it, and none of them has come back. */
  #takesMore = false
  #isRecalled = false
  /** Its runs can be taken back at once, so more may join it while it is under way. */
  #isOpen = false
  /** How many runs the thread's recent speed says that it can take. */
  #size = 1
  /** When it began, or was last topped up. */
  #sentAt = 0
  /** Since then, how many runs have ended, and how many were sent with an input that was not small. */
  #ended = 0
  #large = 0
  #lastEndAt = 0

  constructor(thread: ManagedThread<PoolRun>, settings: PoolSettings) {
    this.#thread = thread
    this.#settings = settings
  }

  get #elapsed() {
    return this.#thread.connection.heardAt - this.#sentAt
  }

  #restartCount() {
    this.#sentAt = now()
    this.#ended = 0
    this.#large = 0
  }

  send(run: PoolRun): void {
    const { runs, connection } = this.#thread
    if (!runs.size) {
      this.#group = groupOf(run)
      this.#takesMore = !!mayBatch(run, this.#settings)
      this.#isRecalled = false
      this.#isOpen = this.#takesMore && !this.#group && !!connection.memory
      this.#restartCount()
    }
    const held = this.#thread.send(run, (runs.size ? AHEAD : 0) | (this.#group ? IN_GROUP : 0))
    if (held.size > SMALL) this.#large++
  }

  /** The run that may be sent ahead next, within this thread's fair portion of the pool's `demand`. */
  nextRun(queue: RunQueue, demand: number): PoolRun | undefined {
    const held = this.#thread.runs.size
    const group = this.#group
    const limit = group?.batchSize ?? Math.min(this.#size, Math.floor(demand / this.#settings.size))
    if (!this.#takesMore || !held || held >= limit) return
    // An input is copied as it is sent, and the caller's thread must not stall on many large ones.
    if (this.#large && now() - this.#sentAt > BATCH_MS) return
    const run = group ? group.nextRun : queue.first
    return run && groupOf(run) === group && mayBatch(run, this.#settings) ? run : undefined
  }

  /** Whether it should be topped up, so that its thread does not fall idle while the next is made ready. */
  get isRunningLow(): boolean {
    const held = this.#thread.runs.size
    return this.#isOpen && this.#takesMore && held > 0 && this.#ended >= held
  }

  /** Learns from the runs that have ended, before more are added. */
  resize(): void {
    const ended = this.#ended
    // To batch large inputs, `parallel` would have to read and keep many of them.
    if (this.#group) this.#group.resize(Math.max(ended - this.#large, 0), this.#elapsed)
    else if (this.#isOpen) this.#size = nextOpenSize(this.#size, ended, this.#elapsed)
    else this.#size = nextBatchSize(ended, this.#elapsed)
    this.#restartCount()
  }

  /** Whether it was sized for quick runs, has proved to hold slow ones, and keeps other work waiting. */
  get isOverfull(): boolean {
    const held = this.#thread.runs.size
    if (this.#isRecalled || held < 3 || (this.#settings.size === 1 && !this.#group)) return false
    const elapsed = this.#elapsed
    const left = (elapsed * held) / Math.max(this.#ended, 1)
    return elapsed > 2 * OPEN_MS || (elapsed > OPEN_MS / 2 && left > 8 * OPEN_MS)
  }

  /** Whether it should be recalled for an idle thread, which could otherwise take `next`. */
  isHoldingUp(next: PoolRun | undefined): boolean {
    const waiting = this.#thread.runs.first?.next?.run
    if (!waiting || this.#group?.hasRoom === false) return false
    const isLate = now() - this.#sentAt > (this.#isOpen ? 2 * OPEN_MS : 4 * BATCH_MS)
    return !next || isLate || waiting.priority > next.priority
  }

  /** Takes back the runs that have not started: at once where memory is shared, and otherwise by asking. */
  recall(): void {
    const { runs, connection } = this.#thread
    const { memory, outbox } = connection
    if (!memory && !this.#isRecalled && runs.size > 1) outbox.send([RECALL, NO_RUN, 0])
    this.#isRecalled = true
    this.#takesMore = false
    while (runs.last?.previous && claim(memory, runs.last.id)) this.#thread.giveBack(runs.last)
  }

  /** Recalls it, and starts again from batches of one. */
  empty(): void {
    this.#size = 1
    this.#isOpen = false
    this.recall()
  }

  startOf(held: Held): number {
    const startedAt = Math.max(held.sentAt, this.#lastEndAt)
    this.#lastEndAt = this.#thread.connection.heardAt
    return startedAt
  }

  release(hasRun: boolean): boolean {
    if (hasRun) this.#ended++
    // A thread that has returned one run returns all that are sent ahead.
    else this.#takesMore = false
    if (this.#thread.runs.size) return false
    this.resize()
    return true
  }

  /** The job that is running must be a cancelled one, whichever it is, and none may come after it. */
  mayInterrupt(held: Held): boolean {
    this.recall()
    if (held.next) return false
    for (let each: Held | undefined = held; each; each = each.previous) {
      if (each.run.command !== CANCEL) return false
      if (each.isStarted) break
    }
    return true
  }

  /** A forced cancel finds other runs here only if their ends were lost. */
  readonly bystander = lostValue
}
