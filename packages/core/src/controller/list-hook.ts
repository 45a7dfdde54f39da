import type { JobSource } from '../seams/job.js'

type AnyJob = JobSource<never, unknown, unknown, unknown>

/** The list of runs fills this in as it is imported, so that a page without one does not carry it. */
export const listHook: {
  /** Gives the same job, with launches that are listed. */
  around?: (job: AnyJob) => AnyJob
} = {}
