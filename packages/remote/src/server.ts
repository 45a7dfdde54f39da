export type { Limits, ServeOptions } from './server/options.js'
export { serveJobs, type JobHandler } from './server/serve-jobs.js'
