export type { Limits, ServeOptions } from './server/options.js'
export { serveJobs, type JobHandler, type ServableQueue } from './server/serve-jobs.js'
