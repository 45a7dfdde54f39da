import { MeanwhileError } from '../errors/errors.js'
import { OVERLAPS } from '../protocol/messages.js'
import type { ManagedThread } from '../thread/managed-thread.js'
import type { PoolRun } from './pool-run.js'
import type { Sharing } from './sharing.js'

const KILLED =
  'The thread was killed, since another run on it did not stop in time. Give such jobs a pool of their own.'

/** For `runsPerThread` above 1. Each run starts as it arrives, and is a batch by itself. */
export const overlapOn = (thread: ManagedThread<PoolRun>): Sharing => ({
  send: (run) => thread.send(run, OVERLAPS),
  startOf: (held) => held.sentAt,
  release: () => true,
  mayInterrupt: () => true,
  bystander: () => ({ status: 'failed', error: new MeanwhileError('THREAD_DIED', KILLED) }),
})
