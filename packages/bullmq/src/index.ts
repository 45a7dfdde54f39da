export { bullQueue, type JobQueue, type QueueOptions } from './queue/bull-queue.js'
export type { RedisOptions } from './redis/clients.js'
export { bullWorker, type QueueWorker } from './worker/bull-worker.js'
export type { WorkerOptions } from './worker/options.js'
