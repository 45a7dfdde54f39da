import type { RunInfo } from '@meanwhile/core/internal'
import type { Encoded } from '@meanwhile/remote/internal'
import type { JobData, Report, RunOrder } from '../records/format.js'
import type { Steering } from './claim.js'
import type { Question } from './question-numbers.js'

/** What the earlier attempts of a run with a save have left in Redis. */
interface Left {
  readonly save: Encoded
  /** How many there were, and the size of those that are still kept. */
  readonly chunks: number
  readonly logSize: number
  readonly spentMs: number
  readonly report: Report
  readonly questions: Question[]
}

/** All that a worker is given with a run. */
export interface Claimed {
  readonly info: RunInfo
  readonly steering: Steering
  readonly order: RunOrder
  readonly left: Left | undefined
}

/** Reads the reply to a claim. */
export function readClaim(data: JobData, steering: Steering, texts: string[]): Claimed {
  const [order, counts, save, report, questions] = texts
  const { run: id, owner, key, trace } = data
  const left = counts && {
    ...(JSON.parse(counts) as Pick<Left, 'chunks' | 'logSize' | 'spentMs'>),
    save: save!,
    report: JSON.parse(report ?? '{}') as Report,
    questions: JSON.parse(questions ?? '[]') as Question[],
  }
  return {
    info: { id, owner, key, trace, attempt: steering.attempt },
    steering,
    order: JSON.parse(order!) as RunOrder,
    left: left || undefined,
  }
}
