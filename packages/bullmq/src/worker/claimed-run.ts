import type { Pool } from '@meanwhile/core'
import {
  codeOf,
  invalid,
  isError,
  toError,
  wasInstanceOf,
  type Save,
} from '@meanwhile/core/internal'
import { decode, HostedRun, runLost, ServedAttempt, sizeOfText } from '@meanwhile/remote/internal'
import type { Encoded, End, ServedFiles } from '@meanwhile/remote/internal'
import { ENDLESS, NO_RESULT } from '../records/format.js'
import type { Claim, Steering, Verdict } from './claim.js'
import type { Claimed } from './claimed.js'
import { News, type Cause } from './news.js'

/** Another attempt would fail in the same way, or would outlast what the caller allowed. */
const FINAL = /^(LIMIT_EXCEEDED|NOT_CLONEABLE|TIMEOUT|UNKNOWN_JOB|NO_ANSWER|SAVE_MISMATCH)$/
/** The job did not throw: its thread has gone, or never came. */
const DEATH = /^(THREAD_DIED|POOL_CLOSED|START_FAILED|START_TIMEOUT)$/

/** A job says so with `retry: false`, or in BullMQ's way. */
const isFinal = (error: Error & { retry?: unknown }) =>
  FINAL.test(codeOf(error) ?? '') ||
  error.retry === false ||
  error.name === 'UnrecoverableError' ||
  wasInstanceOf(error, 'UnrecoverableError')

/** How many times a lock is renewed within its duration. */
const RENEWALS = 6

/** The news that a run has started waits this long for more, so a quick run is written only once. */
const START_MS = 10

const unbounded = (ms: number | undefined) => (ms === ENDLESS ? Infinity : ms)

/** One attempt at a run, on this worker's pool. It copies the run's state to Redis, and its steering back. */
export class ClaimedRun {
  /** Resolves once the job has stopped, and Redis has its end or will take no more from this copy. */
  readonly verdict: Promise<Verdict>
  readonly #claim: Claim
  readonly #claimed: Claimed
  readonly #hosted: HostedRun
  readonly #news: News
  readonly #onPercent: (percent: number) => void
  #attempt: ServedAttempt | undefined
  #steering: Steering
  #size = 0
  /** It is there once the worker is closing, and has stopped the job for that. */
  #shutDown: Error | undefined
  #isLeaving = false
  #error: Error | undefined
  /** Why Redis refused a write. Nothing but this failure is written after that. */
  #refusal: Error | undefined
  #isLost = false
  #forceAfter: number | undefined
  #isStopped = false
  #stopWaiting: (() => void) | undefined
  #isDue = false
  #wake: (() => void) | undefined

  constructor(claim: Claim, claimed: Claimed, onPercent: (percent: number) => void) {
    const { order, steering, left } = claimed
    this.#claim = claim
    this.#claimed = claimed
    this.#steering = steering
    this.#onPercent = onPercent
    this.#hosted = new HostedRun(order.job, {
      limits: order.limits,
      changed: this.#review,
      // Only Redis knows what the owner's other runs hold.
      noRoom: () => undefined,
      count: (bytes) => (this.#size += bytes),
      ended: (error) => (this.#error = error),
    })
    if (left) {
      this.#hosted.log.goOnFrom(left.chunks, left.logSize)
      this.#hosted.latestSave = { text: left.save, chunks: left.chunks }
      this.#size = left.logSize + sizeOfText(left.save)
    }
    this.#news = new News(this.#hosted, claimed)
    this.#steer(steering, [])
    this.verdict = this.#follow()
  }

  /** Others may use the pool too, so it waits for room, unless it is stopped first. */
  async launch(pool: Pool, files: ServedFiles | undefined): Promise<void> {
    if (!this.#isStopped) {
      // If the pool is closed, the launch says so.
      await new Promise<void>((resolve) => {
        this.#stopWaiting = resolve
        pool.waitForRoom().then(resolve, () => resolve())
      })
    }
    const { job, key, input, options, wantsChunks } = this.#claimed.order
    const { toggles } = this.#steering
    try {
      if (this.#isStopped) {
        return this.#hosted.finish({ status: 'cancelled', result: undefined })
      }
      const { timeout, forceAfter } = options
      const launchOptions = { timeout: unbounded(timeout), forceAfter: unbounded(forceAfter) }
      const launched = { input: decode(input), key, options: launchOptions, wantsChunks, toggles }
      this.#attempt = this.#newAttempt(files)
      this.#hosted.launch(pool.job(job), launched, this.#attempt)
    } catch (error) {
      this.#hosted.finish({ status: 'failed', error: toError(error) })
    }
  }

  /** What the attempt has failed with. To be stopped and handed over is no failure. */
  failureAt(verdict: Verdict): Error | undefined {
    if (verdict.stage === 'lost' || verdict.end.status !== 'failed') return
    if (verdict.stage !== 'handed over' || this.#error !== this.#shutDown) return this.#error
  }

  /** If the run was lost, Redis may have its end all the same, and a server's sweep decides. */
  async tidy(verdict: Verdict): Promise<void> {
    if (verdict.stage === 'lost') return
    await this.#attempt?.files?.tidy(verdict.stage === 'ended' ? verdict.end : undefined)
  }

  #newAttempt(served: ServedFiles | undefined) {
    const { info, left, order } = this.#claimed
    const { id, owner, attempt } = info
    const seal = order.files?.upload?.seal
    if (seal && !served) throw invalid('files', 'given to bullWorker too, as it is to serveJobs')
    const files = order.files && served?.forAttempt({ owner: owner!, id }, attempt, order.files)
    const earlier = left && {
      save: decode(left.save) as Save,
      hasChunks: left.chunks > 0,
      progress: left.report.progress,
      spentMs: left.spentMs,
    }
    return new ServedAttempt(info, { files, seal }, this.#hosted.save, earlier)
  }

  /**
   * The worker is closing. A job with a save point is asked to stop, now or as soon as it takes one.
   *
   * @param isOverdue Then any job is, and its thread is killed if it does not listen.
   */
  leave(isOverdue: boolean): void {
    this.#isLeaving = true
    if (!isOverdue && !this.#hosted.latestSave) return
    this.#shutDown ??= runLost('The worker shut down during the run.')
    this.#hosted.interrupt(this.#shutDown, isOverdue ? undefined : Infinity)
    this.#noteStop()
  }

  #noteStop() {
    this.#isStopped = true
    this.#stopWaiting?.()
  }

  readonly #review = () => {
    this.#isDue = true
    this.#wake?.()
  }

  #lose() {
    if (this.#isLost) return
    this.#isLost = true
    this.#hosted.interrupt(runLost('The worker lost its lock.'))
    this.#noteStop()
  }

  async #follow(): Promise<Verdict> {
    const claim = this.#claim
    claim.onWake = this.#review
    if (claim.wasWoken) this.#review()
    const renewing = setInterval(() => {
      // It cannot wait for Redis to say so: by now another attempt may have begun.
      if (claim.hasExpired) this.#lose()
      else this.#review()
    }, claim.lockMs / RENEWALS)
    let starting: NodeJS.Timeout | undefined
    try {
      while (!(this.#isLost && this.#hosted.end)) {
        if (!this.#isDue) await new Promise<void>((resolve) => (this.#wake = resolve))
        if (this.#isLeaving && !this.#shutDown) this.leave(false)
        if (this.#isLost || this.#refusal)
          for (const tell of this.#hosted.commits.splice(0)) tell(false)
        this.#isDue = false
        if (!starting && !this.#hosted.end) {
          starting = setTimeout(this.#review, START_MS)
          continue
        }
        const verdict = this.#isLost ? undefined : await this.#sync()
        if (verdict) return verdict
      }
      return { stage: 'lost' }
    } finally {
      clearInterval(renewing)
      clearTimeout(starting)
    }
  }

  /** Why the attempt has failed, if the run may go on after that. Redis decides whether it does. */
  get #cause(): Cause | undefined {
    const error = this.#error
    if (!error || this.#refusal) return
    if (error === this.#shutDown) return 'stop'
    if (DEATH.test(codeOf(error) ?? '')) return 'death'
    const { mayRetry, forceAfter } = this.#steering
    if (mayRetry && forceAfter === undefined && !isFinal(error)) return 'throw'
  }

  async #sync(): Promise<Verdict | undefined> {
    const cause = this.#cause
    const write = this.#news.next({
      attempt: this.#attempt,
      size: this.#size,
      refusal: this.#refusal,
      cause,
    })
    const { end, percent } = write
    const commits = this.#hosted.commits.splice(0)
    const reply = await this.#claim.step(write.fields, ...write.texts).catch(this.#noteFailure)
    const isStored = reply?.[0].stage === 'claimed' && !this.#refusal
    for (const tell of commits) tell(isStored)
    if (!reply) return
    const [steering, ...answers] = reply
    if (steering.stage !== 'claimed' && !end) return void this.#lose()
    if (steering.stage === 'lost') return { stage: 'lost' }
    if (percent !== undefined) this.#onPercent(percent)
    if (end) return this.#verdictOf(steering, end, cause)
    write.confirm()
    this.#steer(steering, answers)
    if (write.hasMore) this.#review()
  }

  readonly #noteFailure = (thrown: unknown): undefined => {
    const error = toError(thrown)
    const isRefusal = /^(LIMIT_EXCEEDED|REDIS_REFUSED)$/.test((error as { code?: string }).code!)
    if (!isRefusal || this.#refusal) return void this.#lose()
    this.#refusal = error
    this.#hosted.fail(error)
    this.#noteStop()
  }

  #verdictOf({ stage, status }: Steering, end: End, cause: Cause | undefined): Verdict {
    // A cancel has overtaken the hand-over.
    if (cause && status === 'cancelled') return { stage: 'ended', end: NO_RESULT }
    if (stage !== 'waiting') return { stage: 'ended', end }
    const spendsAttempt = cause === 'throw' || (cause === 'death' && !this.#hosted.latestSave)
    return { stage: spendsAttempt ? 'waiting' : 'handed over', end }
  }

  #steer(steering: Steering, answers: string[]) {
    const hosted = this.#hosted
    const { forceAfter, toggles, taken } = (this.#steering = steering)
    if (forceAfter !== this.#forceAfter) {
      hosted.cancel(unbounded((this.#forceAfter = forceAfter)))
      this.#noteStop()
    }
    hosted.toggle(toggles)
    hosted.taken(taken)
    // A job that is stopping would not hear an answer. It stays in Redis for the next attempt.
    if (this.#isStopped || !answers.length) return
    const { ownNumbers } = this.#news.questions
    for (let at = 0; at < answers.length; at += 2) {
      const number = ownNumbers.get(Number(answers[at]))
      if (number) hosted.answer(number, answerOf(answers[at + 1]!))
    }
  }
}

function answerOf(stored: string) {
  try {
    const [text, isFailure] = JSON.parse(stored) as [Encoded, boolean]
    const value = decode(text)
    return isFailure && isError(value) ? { error: value } : { value }
  } catch (error) {
    return { error: toError(error) }
  }
}
