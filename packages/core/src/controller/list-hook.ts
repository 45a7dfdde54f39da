import type { JobSource } from '../seams/job.js'

type AnyJob = JobSource<never, unknown, unknown, unknown>

/** Gives the same job, with launches that are listed. A page that imports no list does not carry one. */
export let listed: ((job: AnyJob) => AnyJob) | undefined

/** The list of runs calls this as it is imported. */
export function listWith(wrap: typeof listed): void {
  listed = wrap
}
