import type { JobSource, Outcome, Progress, RunHandle, RunObserver } from '@meanwhile/core'
import type { Save, Stored } from '@meanwhile/core/internal'
import { encodeFailure, overLimit } from '../wire/failures.js'
import type { Encoded, End, Toggles } from '../wire/messages.js'
import { ChunkLog, sizeOfChunk } from './chunk-log.js'
import { trackChanges, type Changes } from './field-changes.js'
import { later } from './later.js'
import { OpenQuestions } from './open-questions.js'
import type { Answer, NewRun, StoredRun } from './run-store.js'
import type { ServedAttempt } from './served-attempt.js'
import { sizeOfText } from './text-size.js'
import { ValueWriter } from './value-writer.js'

export type AnyJob = JobSource<unknown, unknown, unknown, unknown>

type Launched = Pick<NewRun, 'input' | 'options' | 'key' | 'wantsChunks' | 'toggles'>

export interface RunLimits {
  readonly chunkLog: number
  readonly pause: number
  readonly answer: number
  readonly forceAfter: readonly [least: number, most: number]
}

/** Whoever keeps a run. */
export interface Keeper {
  readonly limits: RunLimits
  started?(): void
  /** There is something new to read. */
  changed(): void
  /** Gives an error if the run may not hold this many more bytes. */
  noRoom(bytes: number): Error | undefined
  /** Counts bytes that the run now holds, or has freed. */
  count(bytes: number): void
  /** @param error What it failed with. */
  ended(error: Error | undefined): void
}

/** A run's latest save, and what it covers. */
interface CoveringSave {
  readonly text: Encoded
  /** How many chunks came before it. */
  readonly chunks: number
}

/** Progress alone wakes a reader no more often than this. */
const PROGRESS_MS = 150
/** How far a job without a key may be ahead of its consumer. */
const LEAD = 1_000_000
/** Chunks of this size may wait for a save, however low `chunkLog` is. A job that saves often stays below it. */
const UNSAVED = 8_000_000

/** One run of a pool's job, turned into state that can be read at any time. */
export class HostedRun {
  readonly job: string
  hasKey = false
  end: End | undefined
  latestSave: CoveringSave | undefined
  /** The commits that wait for `latestSave` to be stored. Whoever stores it takes them. */
  readonly commits: Stored[] = []
  readonly log = new ChunkLog()
  readonly #keeper: Keeper
  readonly #values = new ValueWriter()
  readonly #questions = new OpenQuestions()
  #attempt: ServedAttempt | undefined
  #handle: RunHandle | undefined
  #isStarted = false
  #isCancelled = false
  #isAtRest = false
  #progress: Progress | undefined
  #toggles = 0
  /** The server's own reason to fail the run. It becomes the outcome, however the job then ends. */
  #error: Error | undefined
  /** Why it was asked to stop from outside. It becomes the outcome, unless the job completes all the same. */
  #interruption: Error | undefined
  #hasGap = false
  #hold: { promise: Promise<void>; release: () => void } | undefined
  #stopPauseTimer: (() => void) | undefined
  #stopPacing: (() => void) | undefined
  #isProgressDue = false

  constructor(job: string, keeper: Keeper) {
    this.job = job
    this.#keeper = keeper
  }

  launch(
    job: AnyJob,
    { input, options, key, wantsChunks, toggles }: Launched,
    attempt: ServedAttempt,
  ): void {
    this.#attempt = attempt
    attempt.startsPaused = toggles % 2 === 1
    this.hasKey = key !== undefined
    const changes = trackChanges(input)
    const observer: RunObserver<unknown, unknown, unknown> = {
      started: () => {
        this.#isStarted = true
        this.#keeper.started?.()
        this.#keeper.changed()
      },
      progress: (progress) => {
        this.#progress = progress
        this.#pace()
      },
      paused: () => {
        this.#isAtRest = true
        this.#keeper.changed()
      },
      ask: (question) => this.#ask(question),
      end: (outcome) => this.finish(outcome, changes()),
    }
    if (wantsChunks || this.hasKey) observer.chunk = (value) => this.#chunk(value)
    this.#handle = attempt.launch(job, input, observer, options)
    this.toggle(toggles)
  }

  /** The job waits for its consumer. */
  get isHeld(): boolean {
    return !!this.#hold
  }

  read(from: number): StoredRun {
    const piece = this.log.read(from)
    const state = { job: this.job, isStarted: this.#isStarted, progress: this.#progress, ...piece }
    if (piece.hasMore) return state
    if (this.end) return { ...state, end: this.end }
    return {
      ...state,
      toggles: this.#toggles,
      isCancelled: this.#isCancelled,
      isAtRest: this.#isAtRest && !this.#values.busy,
      questions: this.#questions.list,
    }
  }

  cancel(forceAfter = this.#keeper.limits.forceAfter[1]): void {
    this.#isCancelled = true
    this.#handle?.cancel(forceAfter)
    this.#keeper.changed()
  }

  fail(error: Error): void {
    this.#error ??= error
    this.cancel(this.#keeper.limits.forceAfter[0])
  }

  /** A run that is cancelled already stays so, and only gets the deadline. */
  interrupt(reason: Error, forceAfter = this.#keeper.limits.forceAfter[0]): void {
    if (!this.#isCancelled) {
      this.#interruption = reason
      if (this.#attempt) this.#attempt.isInterrupted = true
    }
    this.cancel(forceAfter)
  }

  /** Takes a save of the job's, in its place among the chunks. */
  readonly save = (save: Save, chunksAfter: number, stored?: Stored): void => {
    this.#values.write(save, 'save', (text) => {
      const error = this.#hasGap
        ? this.#error
        : typeof text === 'string'
          ? this.#cover(text, chunksAfter)
          : text
      if (error) {
        this.#hasGap = true
        this.fail(error)
      }
      if (stored) this.commits.push(error ? () => stored(false) : stored)
      this.#keeper.changed()
    })
  }

  #cover(text: Encoded, chunksAfter: number) {
    const error = this.#charge(sizeOfText(text) - sizeOfText(this.latestSave?.text ?? ''))
    if (error) return error
    this.latestSave = { text, chunks: this.log.cover(chunksAfter) }
  }

  toggle(toggles: Toggles): void {
    if (toggles <= this.#toggles || !this.#handle) return
    if (this.#toggles) this.#handle.resume()
    this.#toggles = toggles
    this.#isAtRest = false
    // A launch that `limits.running` holds back is still to come.
    if (this.#attempt) this.#attempt.startsPaused = toggles % 2 === 1
    if (toggles % 2) this.#handle.pause()
    this.#timePause()
    this.#keeper.changed()
  }

  taken(count: number): void {
    if (this.hasKey) return
    const freed = this.log.dropBefore(count)
    if (!freed) return
    this.#keeper.count(-freed)
    if (!this.#isFull) {
      this.#hold?.release()
      this.#hold = undefined
    }
    this.#timePause()
  }

  answer(number: number, answer: Answer): void {
    this.#questions.answer(number, answer)
  }

  /** A job that waits for its consumer holds a thread just as a paused one does. */
  #timePause() {
    this.#stopPauseTimer?.()
    if (!this.#handle || !(this.#toggles % 2 || this.#hold)) return
    const { pause } = this.#keeper.limits
    const what = this.#toggles % 2 ? 'was paused' : 'waited for its chunks to be read'
    this.#stopPauseTimer = later(pause, () =>
      this.fail(overLimit(`The run ${what} for over ${pause} ms.`, 'pause')),
    )
  }

  #pace() {
    this.#isProgressDue = !!this.#stopPacing
    if (this.#stopPacing) return
    this.#keeper.changed()
    this.#stopPacing = later(PROGRESS_MS, () => {
      this.#stopPacing = undefined
      if (this.#isProgressDue) this.#pace()
    })
  }

  #charge(bytes: number) {
    const error = this.#keeper.noRoom(bytes)
    if (!error) this.#keeper.count(bytes)
    return error
  }

  /** Chunks that wait for a save do not count, since a job that was held would never get to that. */
  get #isFull() {
    return !this.hasKey && this.log.readableSize >= Math.min(LEAD, this.#keeper.limits.chunkLog)
  }

  #chunk(value: unknown) {
    this.#values.write(value, 'chunk', (text) => {
      if (this.#hasGap) return
      const error = typeof text === 'string' ? this.#append(text) : text
      this.#hasGap = !!error
      if (error) this.fail(error)
    })
    return this.#values.busy?.then(() => this.#hold?.promise) ?? this.#hold?.promise
  }

  #append(text: Encoded) {
    const { chunkLog } = this.#keeper.limits
    const size = sizeOfChunk(text)
    // To hold the job would not help: nothing frees the log of a run with a key.
    if (this.hasKey && this.log.size + size > chunkLog) {
      const what = `A run with a key keeps all of its chunks, and these are over ${chunkLog} bytes.`
      return overLimit(what, 'chunkLog')
    }
    if ((this.log.unsavedSize ?? 0) > Math.max(chunkLog, UNSAVED)) {
      return overLimit('Too many chunks wait for a save. Save more often.', 'chunkLog')
    }
    const error = this.#charge(size)
    if (error) return error
    this.log.add(text)
    const mustHold = this.#isFull && !this.#hold
    // With a save point, a chunk is news only once a save covers it.
    if (!this.latestSave || mustHold) this.#keeper.changed()
    if (!mustHold) return
    let release!: () => void
    this.#hold = { promise: new Promise((resolve) => (release = resolve)), release }
    this.#timePause()
  }

  #ask(question: unknown) {
    return new Promise((resolve, reject) => {
      this.#values.write(question, 'ask.question', (text) => {
        if (typeof text !== 'string') return reject(text)
        const error = this.#charge(sizeOfText(text))
        if (error) return reject(error)
        this.#questions.add(text, this.#keeper.limits.answer, (answer) => {
          this.#keeper.count(-sizeOfText(text))
          if ('error' in answer) reject(answer.error)
          else resolve(answer.value)
        })
        this.#keeper.changed()
      })
    })
  }

  /** A run that is cancelled between two downloads has stored one, and has no result. */
  #downloadsIn(result: Encoded) {
    const downloads = this.#attempt?.files?.downloads.filter(({ file }) => result.includes(file))
    return downloads?.length ? downloads : undefined
  }

  /** Also ends a run that was never launched. */
  finish(outcome: Outcome<unknown>, changes?: Changes): void {
    this.#handle = undefined
    this.#stopPauseTimer?.()
    this.#stopPacing?.()
    let fields: Encoded | undefined
    let error = outcome.status === 'failed' ? outcome.error : undefined
    const keep = (text: Encoded | Error) => {
      const fault = typeof text === 'string' ? this.#charge(sizeOfText(text)) : text
      error ??= fault
      return fault ? undefined : (text as Encoded)
    }
    if (changes) this.#values.write(changes, 'this', (text) => (fields = keep(text)))
    this.#values.write(
      outcome.status === 'failed' ? undefined : outcome.result,
      'result',
      (text) => {
        this.#questions.close()
        if (outcome.status !== 'completed') error = this.#interruption ?? error
        error = this.#error ?? error
        const result = error ? undefined : keep(text)
        if (error) {
          this.end = { status: 'failed', error: encodeFailure(error), fields }
          // It is kept even if there is no room, or nothing would say why the run failed.
          this.#keeper.count(sizeOfText(this.end.error))
        } else {
          const downloads = this.#downloadsIn(result!)
          this.end = { status: outcome.status as 'completed', result: result!, fields, downloads }
        }
        this.#keeper.ended(error)
        this.#keeper.changed()
      },
    )
  }
}
