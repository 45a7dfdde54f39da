export { connect, type ConnectOptions, type JobServer } from './client/connect.js'
export { watchRuns, type ListedRun } from './client/watch-runs.js'
