export type { ListedRun } from './runs/listed-run.js'
export type { RunServer } from './runs/server-runs.js'
export { watchRuns } from './runs/watch-runs.js'
