// What a caller or a sweep asks of BullMQ itself.
import { Job, UnrecoverableError, type JobsOptions, type Queue } from 'bullmq'
import type { Session } from '../redis/connection.js'
import type { JobSpec } from './format.js'
import type { Chore } from './script.js'

export type Request = Chore | ['add', id: string, spec: JobSpec]

/** How many ended jobs BullMQ keeps for Bull Board. The runs' own records are apart from these. */
export const KEPT_JOBS = { completed: 1000, failed: 5000 }

/** BullMQ starts the lowest first, and a job with none before all others. */
export const bullPriorityOf = (priority: number) =>
  Math.max(1, Math.min(2 ** 20 - Math.round(priority), 2 ** 21 - 1))

/** Ten years. The script ends such a delay once the run's owner has room. */
export const HELD_BACK_MS = 3e11

function jobOf(jobId: string, { name, data, priority, attempts, isDelayed }: JobSpec) {
  const opts: JobsOptions = { jobId, priority }
  if (attempts > 1) Object.assign(opts, { attempts, backoff: { type: 'meanwhile' } })
  if (isDelayed) opts.delay = HELD_BACK_MS
  return { name, data, opts }
}

async function doChore(queue: Queue, chore: Chore) {
  if (chore[0] === 'remove') await queue.remove(chore[1])
  else if (chore[0] === 'clean') await queue.clean(Number(chore[2]), 1000, chore[1])
  else {
    const error = Object.assign(new UnrecoverableError(chore[2]), { stack: chore[2] })
    // The token 0 asks for no lock. BullMQ refuses if the job is no longer active.
    await (await Job.fromId(queue, chore[1]))?.moveToFailed(error, '0')
  }
}

/** Carries out the first requests that are of one kind, so that a job is never removed before it is added. */
export async function carryOut({ queue }: Session, requests: Request[]): Promise<unknown[]> {
  const adds = []
  const chores = []
  for (const request of requests) {
    if (request[0] === 'add' ? chores.length : adds.length) break
    if (request[0] === 'add') adds.push(jobOf(request[1], request[2]))
    else chores.push(request)
  }
  if (adds.length) return queue.addBulk(adds)
  // A worker or a later sweep does what is left undone.
  return Promise.allSettled(chores.map((chore) => doChore(queue, chore)))
}
