export { activeRuns, type ActiveRun } from './server/active-runs.js'
export type { Limits, ServeOptions } from './server/options.js'
export { serveJobs, type JobHandler, type ServableQueue } from './server/serve-jobs.js'
export type { RunEvent } from './store/run-events.js'
