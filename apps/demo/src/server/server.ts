import { connect } from '@meanwhile/remote'
import type { jobs } from './chains.worker.js'

export const server = connect<typeof jobs>('/api/jobs')

/** The dev server has the jobs. A static build has nothing behind it. */
export const liveServer = import.meta.env.DEV ? server : undefined
