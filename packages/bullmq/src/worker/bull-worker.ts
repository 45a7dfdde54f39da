/// <reference lib="esnext.disposable" preserve="true" />
import { MeanwhileError, type Pool } from '@meanwhile/core'
import { checkDuration, checkIfOptions, toError } from '@meanwhile/core/internal'
import { later } from '@meanwhile/remote/internal'
import type { Job } from 'bullmq'
import { EventListener } from '../records/event-listener.js'
import { JOB_VERSION, unknownVersion, type JobData } from '../records/format.js'
import { ASIDE, Records } from '../records/records.js'
import { Claim } from './claim.js'
import { ClaimedRun } from './claimed-run.js'
import { readClaim } from './claimed.js'
import { Intake } from './intake.js'
import { conclude, concludeUnclaimed, failureOf, letGo } from './job-ends.js'
import { settingsOf, type WorkerOptions } from './options.js'

/** Does the runs of one queue on one pool. It keeps Node alive until it is closed. */
export interface QueueWorker {
  /**
   * Takes no more runs, hands over those with a save point, waits for the others, and hangs up. It
   * leaves the pool open.
   *
   * @param options.cancelAfter Milliseconds after which those are stopped. One with `attempts` is then
   * handed over, and any other counts as lost.
   */
  close(options?: { cancelAfter?: number | undefined }): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

const foreignJob = () =>
  new MeanwhileError(
    'PROTOCOL_MISMATCH',
    'This job was not added by bullQueue. Give other jobs a queue of their own.',
  )

/**
 * Does the runs of a BullMQ queue on a pool, as many at once as the pool can.
 *
 * @example
 * const worker = bullWorker('reports', pool, { connection: 'redis://localhost:6379' })
 * process.once('SIGTERM', () => worker.close({ cancelAfter: 20_000 }))
 */
export function bullWorker<Jobs>(
  name: string,
  pool: Pool<Jobs>,
  options: WorkerOptions,
): QueueWorker {
  const settings = settingsOf(name, pool as Pool, options)
  const { place, lockDuration, report } = settings
  const records = new Records(place, (error) => void (closing ?? report(error)))
  const listener = settings.onRun && new EventListener(records, settings.onRun)
  const files = settings.files?.open({
    ...records.scope,
    uploadMs: Infinity,
    failed: report,
  })
  const runs = new Set<ClaimedRun>()
  /** Each ends a wait for a thread to start. */
  const warming = new Set<() => void>()
  const intake = new Intake(settings, work)
  let closing: Promise<void> | undefined
  let isOverdue = false

  /** Gives a job to another worker, at once. Gives what its processor is then to throw. */
  async function handOver(job: Job) {
    const error = await intake.handBack(job)
    records.step({ step: 'wakeWorker' }, ASIDE).catch(() => {})
    return error
  }

  /** A machine whose threads cannot start would otherwise fail every run in the queue, and quickly. */
  async function checkPool(job: Job) {
    try {
      await new Promise<void>((resolve, reject) => {
        warming.add(resolve)
        void pool
          .warm(1)
          .then(resolve, reject)
          .finally(() => warming.delete(resolve))
      })
    } catch (error) {
      if (!closing) report(toError(error))
      if ((error as MeanwhileError).code === 'POOL_CLOSED') void close()
      intake.rest()
      throw await intake.handBack(job)
    }
    if (closing) throw await handOver(job)
  }

  async function work(job: Job<Partial<JobData> | null>) {
    const version = job.data?.meanwhile
    if (typeof version !== 'number') throw failureOf(foreignJob())
    if (version > JOB_VERSION) throw failureOf(unknownVersion(version))
    await checkPool(job)
    const claim = new Claim(records, job.id!, job.token!, lockDuration)
    return attempt(job, claim).finally(claim.release)
  }

  async function attempt(job: Job, claim: Claim) {
    const [steering, ...texts] = await claim
      .step({ step: 'claim' })
      .catch(async (error: MeanwhileError) => {
        if (error.code === 'PROTOCOL_MISMATCH') throw failureOf(error)
        report(error)
        if (error.code !== 'REDIS_REFUSED') throw letGo()
        // The next claim would be refused too, and so on through the whole queue.
        intake.rest()
        throw await intake.handBack(job)
      })
    if (steering.stage !== 'claimed') return concludeUnclaimed(steering, texts[0])
    // After a freeze, the reply may be older than the lock.
    if (claim.hasExpired) throw letGo()

    let shown: number | undefined
    const claimed = readClaim(job.data as JobData, steering, texts)
    const run = new ClaimedRun(claim, claimed, (percent) => {
      if (shown !== Math.floor(percent))
        job.updateProgress((shown = Math.floor(percent))).catch(() => {})
    })
    runs.add(run)
    if (closing) run.leave(isOverdue)
    await run.launch(pool as Pool, files)
    const verdict = await run.verdict.finally(() => runs.delete(run))
    const failure = run.failureAt(verdict)
    if (failure) settings.failed(failure, { ...claimed.info, job: job.name })
    await run.tidy(verdict)
    if (verdict.stage === 'handed over') throw await handOver(job)
    return conclude(verdict)
  }

  async function hangUp() {
    await intake.close()
    await listener?.close()
    await records.close()
  }

  async function close(closeOptions: { cancelAfter?: number | undefined } = {}) {
    checkIfOptions('close', closeOptions, ['cancelAfter'])
    const { cancelAfter = Infinity } = closeOptions
    checkDuration('cancelAfter', cancelAfter)
    closing ??= hangUp()
    for (const stopWaiting of warming) stopWaiting()
    for (const run of runs) run.leave(false)
    const stopTimer = later(cancelAfter, () => {
      isOverdue = true
      for (const run of runs) run.leave(true)
    })
    await closing
    stopTimer()
  }

  return { close, [Symbol.asyncDispose]: () => close() }
}
