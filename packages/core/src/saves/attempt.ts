import { TimeoutError } from '../errors/errors.js'
import { saveMismatch, type Brief, type Note, type RunInfo, type Save } from '../protocol/saves.js'
import type { JobSource, LaunchOptions, Outcome, Progress } from '../seams/job.js'
import type { RunHandle, RunKeeper, RunObserver } from '../seams/job.js'
import { now } from '../time/clock.js'

type Observer = RunObserver<unknown, unknown, unknown>

/** A run with a save fails once it has died this often in a row, with no new save between. */
export const MAX_DEATHS = 3

/** After saves in this many different seconds, a resumed job is taken to be past where it was. */
const CATCH_UP_SECONDS = 3

/** What the earlier attempts of a run have left, if they left a save. */
export interface Earlier {
  readonly save: Save
  /** A reader may have had some. */
  readonly hasChunks: boolean
  readonly progress: Progress | undefined
  /** How much of the run's `timeout` they took. */
  readonly spentMs: number
}

/** Tells a commit whether it was stored. Commits are to be told in order. */
export type Stored = (isStored: boolean) => void

/** Stores a save, which covers all chunks that the observer has had but the last `chunksAfter`. */
type KeepSave = (save: Save, chunksAfter: number, stored?: Stored) => void

/** One start of a run that is kept beyond its thread. It makes a resumed job look as if it had never stopped. */
export class Attempt implements RunKeeper {
  readonly brief: Brief
  isInterrupted = false
  startsPaused = false
  readonly #keep: KeepSave | undefined
  readonly #earlier: Earlier | undefined
  /** It is there once the job has taken its save point. */
  #version: Save['version'] | undefined
  #secondsLeft: number
  #countedAt = now()
  /** The progress that is shown until the job is back there. */
  #floor: Progress | undefined
  #startedAt: number | undefined

  /** @param keep Without it, saves are not kept. */
  constructor({ id, owner, key, attempt }: RunInfo, keep?: KeepSave, earlier?: Earlier) {
    this.brief = { id, attempt, keepsSaves: !!keep, hasChunks: !!earlier?.hasChunks }
    if (owner !== undefined) this.brief.owner = owner
    if (key !== undefined) this.brief.key = key
    if (earlier) this.brief.save = earlier.save
    this.#keep = keep
    this.#earlier = earlier
    this.#floor = earlier?.progress
    this.#secondsLeft = earlier ? CATCH_UP_SECONDS : 0
  }

  /** Of this attempt and the earlier ones. */
  get spentMs(): number {
    const own = this.#startedAt === undefined ? 0 : now() - this.#startedAt
    return Math.round((this.#earlier?.spentMs ?? 0) + own)
  }

  /** The job may still be repeating the work after its save, and so may ask an open question again. */
  get isCatchingUp(): boolean {
    return this.#secondsLeft > 0
  }

  /** What a job sends ahead of its save point, such as a header, a reader has had already. */
  get #isRepeating() {
    return this.brief.hasChunks && this.#version === undefined
  }

  launch(
    job: JobSource<unknown, unknown, unknown, unknown>,
    input: unknown,
    observer: Observer,
    options: LaunchOptions,
  ): RunHandle {
    const { timeout } = options
    const inner: Observer = {
      ...observer,
      started: () => {
        this.#startedAt = now()
        observer.started?.()
      },
      progress: (progress) => observer.progress?.(this.#shown(progress)),
      end: (outcome) => observer.end(this.#outcomeOf(outcome, timeout)),
    }
    if (observer.chunk) inner.chunk = (value) => this.#isRepeating || observer.chunk!(value)
    const left = timeout && Math.max(timeout - this.spentMs, 0)
    return job.launch(input, inner, { ...options, timeout: left, keeper: this })
  }

  hear(heard: unknown, reply: Stored): void {
    const note = heard as Note
    if ('version' in note) {
      this.#version = note.version
      // The save that it goes on from must not be written over.
      if (note.isResumed) return
      this.#secondsLeft = 0
      this.#floor = undefined
      return this.#keep!({ version: note.version }, 0)
    }
    if (this.isCatchingUp && now() - this.#countedAt > 900) {
      this.#secondsLeft--
      this.#countedAt = now()
    }
    const save = { version: this.#version!, value: note.save }
    this.#keep!(save, note.chunksAfter, note.isCommit ? reply : undefined)
  }

  #shown(progress: Progress): Progress {
    const floor = this.#floor
    if (!floor) return progress
    const { percent, done, text } = progress
    const isBehind = percent < floor.percent || (percent === floor.percent && done < floor.done)
    // A text alone comes with numbers of 0.
    const hasNumbers = percent > 0 || done > 0
    if (isBehind && (this.isCatchingUp || !hasNumbers))
      return { ...floor, text: text || floor.text }
    this.#floor = undefined
    return progress
  }

  #outcomeOf(outcome: Outcome<unknown>, timeout: number | undefined): Outcome<unknown> {
    if (outcome.status === 'completed' && this.#isRepeating) {
      return { status: 'failed', error: saveMismatch('The job takes no save point any more.') }
    }
    // The thread was given only what was left.
    const isTimeout = outcome.status === 'failed' && outcome.error instanceof TimeoutError
    if (!isTimeout || !timeout || !this.#earlier) return outcome
    return { status: 'failed', error: new TimeoutError(timeout) }
  }
}
