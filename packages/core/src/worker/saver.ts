import { MeanwhileError } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import { CANCEL } from '../protocol/messages.js'
import type { Note, Save } from '../protocol/saves.js'
import { now } from '../time/clock.js'
import { ownTimer } from '../time/timers.js'
import { NO_COPY } from '../values/copy.js'
import { takeMarks } from '../values/transfer.js'
import { weigh } from '../values/weigh.js'
import { cancelErrorOf } from './cancel-error.js'
import { Snapshots } from './snapshots.js'
import type { RunPoint, WorkerRun } from './worker-run.js'

const MAX_SAVE = 2_000_000
/** How often a save is stored, if nothing waits for one. */
const EVERY_MS = 1000
/** A job that awaits, and makes no save for this long, has stopped to wait. */
const QUIET_MS = 50
/** While a loop takes under `ms` for so many saves, only the last of them looks at the clock, which costs 50 ns or more. */
const STRIDE = { calls: 16, ms: 0.5 }
/** Chunks get a save at once, however often that is, when their size is this multiple of its own, within these bounds. */
const WAITING = { times: 16, least: 256_000, most: 2_000_000 }
/** What a chunk counts for besides its value. */
const CHUNK_BYTES = 100
/**
 * Fewer chunks get a save as a budget allows: each takes `ms` of it, and one more for each `bytesPerMs`.
 * Up to `burstMs` of it can be put by, so that the last chunk of a short burst does not wait.
 */
const BUDGET = { ms: 2, bytesPerMs: 500, burstMs: 200 }

const tooLarge = () =>
  new MeanwhileError(
    'LIMIT_EXCEEDED',
    'A save is over 2 MB. Save where the job has got to, and keep its data elsewhere.',
  )

/** Sends some of a job's saves to the run's keeper: one now and then, and the latest when the job waits or fails. */
export class Saver implements RunPoint {
  readonly #run: WorkerRun
  readonly #commits: ((isStored: boolean) => void)[] = []
  readonly #snapshots = new Snapshots()
  /** A copy of the latest save, unless that was sent, and how many chunks came before it. */
  #unsent: unknown = NO_COPY
  #chunksBeforeUnsent = 0
  #callsLeft = 1
  #lookedAt = 0
  #hasTimer = false
  #hasSavedSinceTimer = false
  #sentAt: number
  #affordableAt = 0
  /** The size of the chunks and questions since the last save that was sent. */
  #waiting = 0
  #mostWaiting = WAITING.least

  constructor(run: WorkerRun, version: Save['version'], isResumed: boolean) {
    this.#run = run
    // A run's first save is stored, so that a bad one shows at once. After a death, a save that came
    // just as early would count as progress, and a row that kills its thread would be tried for ever.
    this.#sentAt = isResumed ? now() : -Infinity
    run.point = this
    this.#post({ version, isResumed })
  }

  sending(value: unknown): void {
    this.#waiting += CHUNK_BYTES + weigh(value, MAX_SAVE)
    this.#callsLeft = 0
  }

  hear(isStored: boolean): void {
    this.#commits.shift()?.(isStored)
  }

  /** It never throws, since a job that caught that would go on unsaved. */
  save(value: unknown): void {
    const run = this.#run
    // A job that has seen a cancel may have cut this step short. The next attempt begins its downloads
    // anew, so to go on from a save in one would leave out all before it.
    if (run.sawCancel || run.isDownloading || this.#hasFailed) return
    try {
      if (--this.#callsLeft <= 0 && this.#isDue()) this.#send(value, run.chunksSent, false)
      else this.#keep(value)
    } catch (error) {
      this.#fail(error)
    }
  }

  /** Then a chunk may be missing, which a later save would cover. */
  get #hasFailed() {
    return this.#run.recorded?.status === 'failed'
  }

  #isDue() {
    const time = now()
    this.#callsLeft = time - this.#lookedAt < STRIDE.ms ? STRIDE.calls : 1
    this.#lookedAt = time
    if (time - this.#sentAt >= EVERY_MS || this.#waiting >= this.#mostWaiting) return true
    return this.#waiting > 0 && time >= this.#affordableAt
  }

  #keep(value: unknown) {
    const snapshot = this.#snapshots.take(value)
    this.#hasSavedSinceTimer = true
    if (snapshot === NO_COPY) return
    this.#unsent = snapshot
    this.#chunksBeforeUnsent = this.#run.chunksSent
    if (!this.#hasTimer) this.#awaitQuiet()
  }

  /** Only a job that awaits lets this timer fire. */
  #awaitQuiet() {
    this.#hasTimer = true
    this.#hasSavedSinceTimer = false
    const onTimer = () => {
      this.#hasTimer = false
      // A quick loop may have turned slow.
      this.#callsLeft = 0
      if (this.#hasSavedSinceTimer) this.#awaitQuiet()
      else this.flush()
    }
    ownTimer(QUIET_MS, onTimer, false)
  }

  flush(): void {
    try {
      if (this.#unsent !== NO_COPY) this.#send(this.#unsent, this.#chunksBeforeUnsent, false)
    } catch (error) {
      this.#fail(error)
    }
  }

  async commit(value: unknown): Promise<void> {
    const run = this.#run
    if (run.isEnded || run.isDownloading) return
    try {
      if (!this.#hasFailed) this.#send(value, run.chunksSent, true)
    } catch (error) {
      this.#fail(error)
    }
    if (!this.#hasFailed && (await new Promise((resolve) => this.#commits.push(resolve)))) return
    run.sawCancel = true
    throw run.recorded?.status === 'failed' ? run.recorded.error : cancelErrorOf(run)
  }

  #send(save: unknown, chunksBefore: number, isCommit: boolean) {
    const run = this.#run
    this.#unsent = NO_COPY
    if (run.isEnded) return
    // The job goes on using its value, so nothing in it is moved.
    takeMarks(save)
    const size = weigh(save, MAX_SAVE)
    if (size > MAX_SAVE) throw tooLarge()
    this.#post({ save, isCommit, chunksAfter: run.chunksSent - chunksBefore })
    this.#noteSent(size)
  }

  #fail(error: unknown) {
    if (!this.#hasFailed) this.#run.recorded = { status: 'failed', error: toError(error) }
    this.#run.obey(CANCEL)
  }

  #noteSent(size: number) {
    const time = now()
    const cost = BUDGET.ms + size / BUDGET.bytesPerMs
    const from = Math.max(this.#affordableAt, time - BUDGET.burstMs)
    this.#affordableAt = Math.min(from + cost, time + EVERY_MS)
    this.#sentAt = time
    this.#waiting = 0
    this.#mostWaiting = Math.min(Math.max(WAITING.times * size, WAITING.least), WAITING.most)
  }

  #post(note: Note) {
    this.#run.sender.send(['mw:save', this.#run.id, note], 'point')
  }
}
