import { MeanwhileError } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import { CANCEL, TO_KEEPER } from '../protocol/messages.js'
import type { Note, Save } from '../protocol/saves.js'
import { now } from '../time/clock.js'
import { surveyed } from '../values/send-value.js'
import { takeMarks } from '../values/transfer.js'
import { weigh } from '../values/weigh.js'
import { cancelErrorOf } from './cancel-error.js'
import { CLOSED } from './channel.js'
import type { RunPoint, WorkerRun } from './worker-run.js'

const MAX_SAVE = 2_000_000
/** How often a save is stored, if nothing waits for one. */
const EVERY_MS = 1000
/** In a quick loop, so many saves go by between two looks at the clock, which cost 50 ns or more. */
const STRIDE = 8
/** Chunks of this many bytes get a save at once, however often that is. Each counts for `CHUNK_BYTES` more. */
const MOST_WAITING = 256_000
const CHUNK_BYTES = 100
/**
 * Fewer chunks get a save as a budget allows: each takes `ms` of it, and another for `bytesPerMs`.
 * Up to `burstMs` of it can be put by, so that the last chunk of a short burst does not wait.
 */
const BUDGET = { ms: 0.5, bytesPerMs: 1000, burstMs: 100 }

const tooLarge = () =>
  new MeanwhileError(
    'LIMIT_EXCEEDED',
    'A save is over 2 MB. Save where the job has got to, and keep its data elsewhere.',
  )

/** Picks which of a job's saves are stored, and sends those to the run's keeper. */
export class Saver implements RunPoint {
  readonly #run: WorkerRun
  readonly #commits: ((isStored: boolean) => void)[] = []
  #callsLeft = 1
  #lookedAt = 0
  #sentAt = now()
  #affordableAt = 0
  #lastSize = 0
  /** The size of the chunks and questions since the last save that was sent. */
  #waiting = 0

  constructor(run: WorkerRun, version: Save['version'], isResumed: boolean) {
    this.#run = run
    run.point = this
    this.#post({ version, isResumed })
  }

  sending(value: unknown): void {
    this.#waiting += CHUNK_BYTES + weigh(value, MAX_SAVE)
    this.#callsLeft = 0
  }

  hear(isStored: unknown): void {
    this.#commits.shift()?.(isStored as boolean)
  }

  save(value: unknown): void {
    const run = this.#run
    // A job that has seen a cancel may have cut this step short.
    if (run.sawCancel) return
    // If it is about to see one, this is its last save, and no work need be repeated.
    run.channel.poll(run)
    const isLast = run.wanted === 'cancel'
    if (--this.#callsLeft > 0 && !isLast) return
    if (this.#isDue(isLast)) this.#send(value, false)
  }

  #isDue(isLast: boolean) {
    const time = now()
    this.#callsLeft = time - this.#lookedAt < 1 ? STRIDE : 1
    this.#lookedAt = time
    if (time - this.#sentAt >= EVERY_MS) return true
    if (this.#waiting >= Math.max(MOST_WAITING, this.#lastSize)) return true
    return (isLast || this.#waiting > 0) && time >= this.#affordableAt
  }

  async commit(value: unknown): Promise<void> {
    const run = this.#run
    if (run.channel === CLOSED) return
    const isSent = this.#send(value, true)
    if (isSent && (await new Promise((resolve) => this.#commits.push(resolve)))) return
    run.sawCancel = true
    throw run.recorded?.status === 'failed' ? run.recorded.error : cancelErrorOf(run)
  }

  /** Says whether it went. It never throws, since a job that caught that would go on unsaved. */
  #send(value: unknown, isCommit: boolean) {
    const run = this.#run
    // After a failure, a chunk may be missing.
    if (run.channel === CLOSED || run.recorded?.status === 'failed') return false
    try {
      // The job goes on using its value, so nothing in it is moved.
      takeMarks(value)
      const [save] = surveyed(value, 'point.save')
      this.#lastSize = weigh(save, MAX_SAVE)
      if (this.#lastSize > MAX_SAVE) throw tooLarge()
      this.#post({ save, isCommit })
    } catch (error) {
      run.recorded = { status: 'failed', error: toError(error) }
      run.obey(CANCEL)
      return false
    }
    const time = now()
    const cost = BUDGET.ms + this.#lastSize / BUDGET.bytesPerMs
    const from = Math.max(this.#affordableAt, time - BUDGET.burstMs)
    this.#affordableAt = Math.min(from + cost, time + EVERY_MS)
    this.#sentAt = time
    this.#waiting = 0
    return true
  }

  #post(note: Note) {
    this.#run.outbox.send([TO_KEEPER, this.#run.id, note], 'point')
  }
}
