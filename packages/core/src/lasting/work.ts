import { codeOf, TIMEOUT_GRACE_MS } from '../errors/errors.js'
import { toError } from '../errors/thrown.js'
import type { AnyJob } from '../jobs/run.js'
import type { Save } from '../protocol/saves.js'
import { Attempt, type Stored } from '../saves/attempt.js'
import type { Outcome, Progress, RunHandle, RunObserver } from '../seams/job.js'
import { ownTimer, type Stop } from '../time/timers.js'
import { transact, type Tables } from './tables.js'
import type { RunRecord } from './format.js'
import { leaveWord } from './last-words.js'
import { StoredQuestions } from './questions.js'
import { catchCancel, finish, type Claim } from './records.js'
import { announce, listen, presence, steeringOf } from './tabs.js'
import { Unwritten } from './unwritten.js'

/** Progress alone is stored no more often than this. */
const PROGRESS_MS = 100
/** A silent run is written this often, in case a tab died between a command and its message. */
const SILENCE_MS = 5000

/** One attempt at a run, in this tab. It copies what the job does to IndexedDB, and its steering back. */
export class Work {
  /**
   * Settles once the attempt is over. It rejects if this tab cannot go on with the run, which then
   * stays as it was last stored.
   */
  readonly done: Promise<void>
  readonly #id: string
  readonly #number: number
  readonly #attempt: Attempt
  readonly #unwritten: Unwritten
  readonly #questions: StoredQuestions
  readonly #storing: Promise<void> | undefined
  #handle: RunHandle | undefined
  #hasSave: boolean
  #isStarted = false
  #progress: Progress | undefined
  #toggles = 0
  #restedAt = 0
  #outcome: Outcome<unknown> | undefined
  /** A value could not be stored. It becomes the outcome, however the job then ends. */
  #error: Error | undefined
  #fault: Error | undefined
  #isDue = false
  #wake: (() => void) | undefined
  #stopPacing: Stop | undefined

  constructor(job: AnyJob, key: string, claim: Claim) {
    const { record, input, save } = claim
    const { id, attempt, chunks, progress, spentMs } = record
    const earlier = save && { save, hasChunks: chunks > 0, progress, spentMs }
    this.#id = id
    this.#number = attempt
    this.#hasSave = record.hasSave
    this.#attempt = new Attempt({ id, owner: undefined, key, attempt }, this.#save, earlier)
    this.#attempt.startsPaused = record.toggles % 2 === 1
    this.#storing = claim.storing
    this.#unwritten = new Unwritten(record, save)
    this.#questions = new StoredQuestions(claim)
    try {
      this.#handle = this.#attempt.launch(job, input, this.#observer(), record.options)
      this.#steer(record)
    } catch (error) {
      this.#outcome = { status: 'failed', error: toError(error) }
    }
    const unlisten = listen(steeringOf(id), this.#review)
    this.done = this.#follow().finally(unlisten)
  }

  #observer(): RunObserver<unknown, unknown, unknown> {
    return {
      started: () => {
        this.#isStarted = true
        this.#review()
      },
      progress: (progress) => {
        this.#progress = progress
        this.#stopPacing ??= ownTimer(PROGRESS_MS, this.#review)
      },
      paused: () => {
        this.#restedAt = this.#toggles
        this.#review()
      },
      chunk: (value) => {
        this.#review()
        return this.#unwritten.addChunk(value)
      },
      ask: (question) => {
        this.#review()
        return this.#questions.ask(question)
      },
      end: (outcome) => {
        this.#outcome = outcome
        this.#review()
      },
    }
  }

  readonly #save = (save: Save, chunksAfter: number, stored?: Stored) => {
    this.#hasSave = true
    // A commit is not safe until the input is stored too.
    const tell: Stored = (isStored) =>
      void Promise.resolve(this.#storing).then(() => stored!(isStored))
    this.#unwritten.addSave(save, chunksAfter, stored && tell)
    this.#review()
  }

  readonly #review = () => {
    this.#isDue = true
    this.#wake?.()
  }

  /** For a store that takes no commands any more, so that nobody could cancel the job. */
  abandon(error: Error): void {
    this.#fault = error
    this.#review()
  }

  /** Stops the job, and stores nothing more of it. */
  #stop() {
    this.#handle?.cancel(TIMEOUT_GRACE_MS)
    this.#unwritten.close()
  }

  async #follow() {
    try {
      for (this.#isDue = true; ;) {
        const stopTimer = ownTimer(SILENCE_MS, this.#review)
        if (!this.#isDue) await new Promise<void>((resolve) => (this.#wake = resolve))
        stopTimer()
        await presence()
        if (this.#fault) throw this.#fault
        if (await this.#write().catch(this.#noteFailure)) return
      }
    } catch (error) {
      leaveWord(this.#id, 'left')
      throw error
    } finally {
      this.#stop()
    }
  }

  readonly #noteFailure = (error: Error) => {
    if (codeOf(error) !== 'NOT_CLONEABLE' || this.#error) throw error
    this.#error = error
    this.#stop()
    this.#review()
  }

  /** Gives whether the attempt is over. */
  async #write() {
    this.#isDue = false
    this.#stopPacing?.()
    this.#stopPacing = undefined
    const outcome = this.#outcome
    const error = outcome?.status === 'failed' && this.#hasSave && !this.#error && outcome.error
    // The fault is this tab's, so the run and its save stay for another.
    const isUnfit = error && (!this.#isStarted || codeOf(error) === 'POOL_CLOSED')
    const isLast = !!outcome && !isUnfit && codeOf(error) !== 'THREAD_DIED'
    const written = await transact('readwrite', (tables) => this.#writeTo(tables, isLast))
    announce(this.#id)
    if (!written) return true
    this.#unwritten.confirm()
    if (isUnfit) throw error
    if (outcome) return true
    written.passAnswers?.()
    this.#steer(written.record)
    return false
  }

  async #writeTo(tables: Tables, isLast: boolean) {
    const record = await tables.record(this.#id)
    // It was removed, or another tab took over while this one was in the back-forward cache.
    if (record?.attempt !== this.#number || record.isEnded) return
    catchCancel(record)
    const error = this.#error
    const passAnswers = error
      ? undefined
      : await this.#questions.exchange(tables, record, this.#attempt.isCatchingUp)
    if (!error) await this.#unwritten.writeTo(tables, record, isLast)
    record.isStarted ||= this.#isStarted
    record.progress = this.#progress ?? record.progress
    record.restedAt = Math.max(record.restedAt, this.#restedAt)
    record.spentMs = this.#attempt.spentMs
    record.expiresAt = Date.now() + record.expireAfter
    if (isLast) finish(tables, record, error ? { status: 'failed', error } : this.#outcome!)
    else tables.putRecord(record)
    return { record, passAnswers }
  }

  #steer({ toggles, cancel }: RunRecord) {
    const handle = this.#handle
    if (cancel) handle?.cancel(cancel.forceAfter)
    if (toggles === this.#toggles) return
    if (this.#toggles) handle?.resume()
    this.#toggles = toggles
    if (toggles % 2) handle?.pause()
  }
}
