import type { Attempt } from '@meanwhile/core/internal'
import { encodeFailure, sizeOfText, type End, type HostedRun } from '@meanwhile/remote/internal'
import type { Report } from '../records/format.js'
import type { Claimed } from './claimed.js'
import { QuestionNumbers } from './question-numbers.js'

/** Why an attempt is over, where its run may not be: the worker is closing, the thread died, or the job threw. */
export type Cause = 'stop' | 'death' | 'throw'

interface Standing {
  /** Undefined until the job is launched. */
  readonly attempt: Attempt | undefined
  /** How many bytes the run holds. */
  readonly size: number
  /** Why Redis refused a write. Nothing but this failure is written after that. */
  readonly refusal: Error | undefined
  readonly cause: Cause | undefined
}

/** Works out what Redis is to hear of an attempt, given what it has. */
export class News {
  readonly questions: QuestionNumbers
  readonly #hosted: HostedRun
  readonly #earlier: Report
  #written

  constructor(hosted: HostedRun, { steering, left }: Claimed) {
    this.#hosted = hosted
    this.#earlier = left?.report ?? {}
    this.questions = new QuestionNumbers(steering.asked, left?.questions ?? [])
    this.#written = {
      number: 0,
      chunks: left?.chunks ?? 0,
      save: left?.save,
      report: JSON.stringify(this.#earlier),
      restedAt: this.#earlier.restedAt,
      open: left?.questions.map(([number]) => number).join() ?? '',
      asked: steering.asked,
      size: 0,
      /** All that the attempt had to say is there, but for its end. */
      isWhole: false,
    }
  }

  /** The run's state, with the chunks that Redis lacks and may have. */
  #read({ refusal, cause }: Standing) {
    const hosted = this.#hosted
    const { chunks: from, isWhole } = this.#written
    const save = hosted.latestSave
    if (refusal) {
      const state = hosted.read(Infinity)
      const end: End | undefined = state.end && { status: 'failed', error: encodeFailure(refusal) }
      return { ...state, chunks: [], questions: [], end }
    }
    if (!save) return hosted.read(from)
    // Chunks that no save covers go only with an end that is the run's last. They go in one write,
    // since a death between two would have them repeated.
    const state = hosted.read(Infinity)
    const chunks = hosted.log.slice(from, state.end && !cause ? Infinity : save.chunks)
    // An end that leads to another attempt writes nothing else, so the last save goes ahead of it.
    const holdsEnd = !!cause && !isWhole
    return { ...state, chunks, end: holdsEnd ? undefined : state.end, hasMore: holdsEnd }
  }

  /** Gives the next write. Call its `confirm` once Redis has taken it. */
  next(standing: Standing) {
    const { attempt, refusal, cause } = standing
    const { latestSave, log, isHeld } = this.#hosted
    const before = this.#written
    const { chunks = [], end, hasMore, ...state } = this.#read(standing)
    const save = refusal ? undefined : latestSave?.text
    const keepsInherited = !refusal && (attempt?.isCatchingUp ?? true)
    const questions = state.questions && this.questions.list(state.questions, keepsInherited)
    const open = questions?.map(([number]) => `${number}`)
    const progress = state.progress ?? this.#earlier.progress
    const report: Report = {
      isStarted: state.isStarted || !!this.#earlier.isStarted,
      progress,
      // A run that came to rest stays so while it is handed over. A later pause has another count.
      restedAt: state.isAtRest ? state.toggles : latestSave && before.restedAt,
    }
    const written = {
      number: before.number + 1,
      chunks: before.chunks + chunks.length,
      save,
      report: JSON.stringify(report),
      restedAt: report.restedAt,
      open: open?.join() ?? before.open,
      asked: this.questions.last,
      size: refusal ? before.size : standing.size,
      isWhole: !!cause,
    }
    const fields = {
      step: 'sync',
      number: written.number,
      chunks: written.chunks,
      asked: written.asked,
      storedChunks: before.chunks,
      storedAsked: before.asked,
      size: written.size,
      open,
      status: end?.status,
      cause: end && cause,
      hasDownloads: end?.downloads && true,
      isHeld: isHeld || undefined,
      isForced: refusal && true,
      ...(save && { saveSize: sizeOfText(save), logSize: log.readableSize }),
      spentMs: save && attempt?.spentMs,
    }
    const texts = [
      written.report === before.report && !end ? '' : written.report,
      written.open === before.open ? '' : JSON.stringify(questions),
      chunks.length ? JSON.stringify(chunks) : '',
      end ? JSON.stringify(end) : '',
      save === before.save ? '' : (save ?? ''),
    ]
    const percent = end?.status === 'completed' && progress ? 100 : progress?.percent
    return { fields, texts, end, hasMore, percent, confirm: () => (this.#written = written) }
  }
}
