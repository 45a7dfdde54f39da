// What @meanwhile/bullmq shares with this package.
export { sourceOf } from './client/job-source.js'
export type { Letter } from './client/lane.js'
export type { Route, Watcher } from './client/route.js'
export { digestOf } from './files/digest.js'
export type { FilesInside, ServedFiles } from './files/served-files.js'
export { DEFAULT_ABANDON_AFTER, filesOf, limitsOf } from './server/options.js'
export { HostedRun, type RunLimits } from './store/hosted-run.js'
export { later } from './store/later.js'
export { listenerOf, type RunListener } from './store/run-events.js'
export { MAX_LISTED_ERROR, TURN_MS } from './store/run-store.js'
export { ServedAttempt } from './store/served-attempt.js'
export { sizeOfText } from './store/text-size.js'
export { Unstarted } from './store/unstarted.js'
export { within } from './store/within.js'
export type {
  FilesOrder,
  QueueScope,
  QueueSide,
  RunFacts,
  RunLists,
  RunName,
  RunStore,
  Stage,
  StoredRun,
  StoredSummary,
  StoreSettings,
} from './store/run-store.js'
export { decodeFailure, encodeFailure, isUnreachable, overLimit, runLost } from './wire/failures.js'
export type { Encoded, End, Order, RunState, StartOrder } from './wire/messages.js'
export { decode, encode } from './wire/values.js'
