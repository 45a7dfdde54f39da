export type { IClient } from './controller/client.js'
export { Controller } from './controller/controller.js'
export type { RunArguments, RunOptions } from './controller/options.js'
export type { FinalState, State, Status } from './controller/state.js'
export type { ItemResult, ParallelOptions } from './jobs/parallel-run.js'
export { defineJob, type Job } from './jobs/job.js'
export { parallel } from './jobs/parallel.js'
export type { PoolOptions } from './pool/options.js'
export { createPool, type Pool } from './pool/pool.js'
export type { PoolStats } from './pool/stats.js'
export type {
  GroupSettings,
  JobSource,
  LastingRuns,
  LaunchOptions,
  Outcome,
  Progress,
  RunGroup,
  RunHandle,
  RunObserver,
  Waiting,
} from './seams/job.js'
export type { Channel, ProbeToken, Thread, ThreadEvents, Transport } from './seams/transport.js'
export {
  AlreadyRunningError,
  CancelledError,
  ItemError,
  MeanwhileError,
  QueueFullError,
  TimeoutError,
  type ErrorCode,
  type ErrorReason,
} from './errors/errors.js'
export { createThread, type JobThread } from './thread/create-thread.js'
export type { JobOf } from './thread/job-types.js'
export type { CloseOptions, ThreadOptions } from './thread/options.js'
export { sliced } from './values/sliced.js'
export { transfer } from './values/transfer.js'
export type { Download } from './worker/download.js'
export type {
  IController,
  IThread,
  IWorker,
  PlainController,
  TalkingController,
} from './worker/interfaces.js'
