// How the end of a run is told to BullMQ, and so to Bull Board.
import { MeanwhileError } from '@meanwhile/core'
import { decodeFailure, runLost } from '@meanwhile/remote/internal'
import { DelayedError, UnrecoverableError } from 'bullmq'
import { endOf, previewOf } from '../records/format.js'
import type { Steering, Verdict } from './claim.js'

const MAX_REASON = 4000

export function failureOf(error: Error, isFinal = true): Error {
  const name = error instanceof MeanwhileError ? error.code : error.name
  const reason = `${name}: ${error.message}`.slice(0, MAX_REASON)
  const stack = `${error.stack ?? reason}`.slice(0, MAX_REASON)
  return Object.assign(isFinal ? new UnrecoverableError(reason) : new Error(reason), { stack })
}

/** BullMQ leaves the job as it is. If it is still active, the check for stalls hands it out again. */
export const letGo = () => new DelayedError()

/** Gives the job's return value, or throws. */
export function conclude(verdict: Verdict): unknown {
  if (verdict.stage === 'lost') throw letGo()
  const { stage, end } = verdict
  if (end.status === 'failed') {
    throw failureOf(decodeFailure(end.error), stage === 'ended')
  }
  return { status: end.status, result: previewOf(end.result) }
}

/** For a job whose run could not be claimed. */
export function concludeUnclaimed(
  { stage, status }: Steering,
  ending: string | undefined,
): unknown {
  if (stage === 'lost') throw letGo()
  if (ending) return conclude({ stage: 'ended', end: endOf(ending) })
  if (status === 'completed' || status === 'cancelled') return { status }
  throw failureOf(
    runLost('The run of this job is over. To try again, start a new one with bullQueue.'),
  )
}
