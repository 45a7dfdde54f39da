import { MeanwhileError, type Pool } from '@meanwhile/core'
import { isError, toError } from '@meanwhile/core/internal'
import { decode, encodeFailure, HostedRun, runLost } from '@meanwhile/remote/internal'
import type { Encoded, StoredRun } from '@meanwhile/remote/internal'
import { ENDLESS, type Report, type RunOrder } from '../records/format.js'
import type { Claim, Steering, Verdict } from './claim.js'

/** Another attempt would fail in the same way, or would outlast what the caller allowed. */
const FINAL = new Set(['LIMIT_EXCEEDED', 'NOT_CLONEABLE', 'TIMEOUT', 'UNKNOWN_JOB', 'NO_ANSWER'])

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
  readonly #order: RunOrder
  readonly #hosted: HostedRun
  readonly #onPercent: (percent: number) => void
  /** The questions of earlier attempts. Their numbers are not used again. */
  readonly #askedBefore: number
  #steering: Steering
  #written = { number: 0, chunks: 0, report: '{}', open: '', asked: 0, size: 0 }
  #size = 0
  #error: Error | undefined
  /** Why Redis refused a write. Nothing but this failure is written after that. */
  #refusal: Error | undefined
  #isLost = false
  #forceAfter: number | undefined
  #isStopped = false
  #stopWaiting: (() => void) | undefined
  #isDue = false
  #wake: (() => void) | undefined

  constructor(
    claim: Claim,
    steering: Steering,
    order: RunOrder,
    onPercent: (percent: number) => void,
  ) {
    this.#claim = claim
    this.#steering = steering
    this.#askedBefore = steering.asked
    this.#order = order
    this.#onPercent = onPercent
    this.#hosted = new HostedRun(order.job, {
      limits: order.limits,
      changed: this.#review,
      // Only Redis knows what the owner's other runs hold.
      noRoom: () => undefined,
      count: (bytes) => (this.#size += bytes),
      ended: (error) => (this.#error = error),
    })
    this.#steer(steering, [])
    this.verdict = this.#follow()
  }

  /** Others may use the pool too, so it waits for room, unless it is stopped first. */
  async launch(pool: Pool): Promise<void> {
    if (!this.#isStopped) {
      // If the pool is closed, the launch says so.
      await new Promise<void>((resolve) => {
        this.#stopWaiting = resolve
        pool.waitForRoom().then(resolve, () => resolve())
      })
    }
    const { job, key, input, options, wantsChunks } = this.#order
    const { toggles } = this.#steering
    try {
      if (this.#isStopped) {
        return this.#hosted.finish({ status: 'cancelled', result: undefined })
      }
      const { timeout, forceAfter } = options
      const launchOptions = { timeout: unbounded(timeout), forceAfter: unbounded(forceAfter) }
      this.#hosted.launch(pool.job(job), {
        input: decode(input),
        key,
        options: launchOptions,
        wantsChunks,
        toggles,
      })
    } catch (error) {
      this.#hosted.finish({ status: 'failed', error: toError(error) })
    }
  }

  /** Stops the job, and kills its thread if it does not listen. Unless it completes, this is the attempt's error. */
  stop(error: Error): void {
    this.#hosted.interrupt(error)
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
    this.stop(runLost('The worker lost its lock.'))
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

  /** What Redis is to hear, given what it has. */
  #newsOf({ isStarted, progress, isAtRest, toggles, chunks = [], questions, end }: StoredRun) {
    const before = this.#written
    const refusal = this.#refusal
    if (refusal) {
      chunks = questions = []
      end &&= { status: 'failed', error: encodeFailure(refusal) }
    }
    const numbered = questions?.map(([number, text]) => [number + this.#askedBefore, text] as const)
    const open = numbered?.map(([number]) => `${number}`)
    const report: Report = { isStarted, progress, restedAt: isAtRest ? toggles : undefined }
    const written = {
      number: before.number + 1,
      chunks: before.chunks + chunks.length,
      report: JSON.stringify(report),
      open: open?.join() ?? before.open,
      asked: Math.max(before.asked, numbered?.at(-1)?.[0] ?? 0),
      size: refusal ? before.size : this.#size,
    }
    const isFinal = this.#error instanceof MeanwhileError && FINAL.has(this.#error.code)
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
      mayRetry: end?.status === 'failed' && !refusal && !isFinal,
      isHeld: this.#hosted.isHeld || undefined,
      isForced: refusal && true,
    }
    const texts = [
      written.report === before.report && !end ? '' : written.report,
      written.open === before.open ? '' : JSON.stringify(numbered),
      chunks.length ? JSON.stringify(chunks) : '',
      end ? JSON.stringify(end) : '',
    ]
    return { written, fields, texts, end }
  }

  async #sync(): Promise<Verdict | undefined> {
    const hosted = this.#hosted
    const state = hosted.read(this.#refusal ? Infinity : this.#written.chunks)
    const { written, fields, texts, end } = this.#newsOf(state)
    let reply
    try {
      reply = await this.#claim.step(fields, ...texts)
    } catch (thrown) {
      const error = toError(thrown)
      const isRefusal = /^(LIMIT_EXCEEDED|REDIS_REFUSED)$/.test((error as { code?: string }).code!)
      if (!isRefusal || this.#refusal) return void this.#lose()
      this.stop((this.#refusal = error))
      return
    }
    const [steering, ...answers] = reply
    if (steering.stage !== 'claimed' && !end) return void this.#lose()
    if (steering.stage === 'lost') return { stage: 'lost' }
    const percent = end?.status === 'completed' && state.progress ? 100 : state.progress?.percent
    if (percent !== undefined) this.#onPercent(percent)
    if (end) return { stage: steering.stage === 'waiting' ? 'waiting' : 'ended', end }
    this.#written = written
    this.#steer(steering, answers)
    if (state.hasMore) this.#review()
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
    for (let at = 0; at < answers.length; at += 2) {
      hosted.answer(Number(answers[at]) - this.#askedBefore, answerOf(answers[at + 1]!))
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
