import { Worker, type Job } from 'bullmq'
import type { RedisOptions as ClientOptions } from 'ioredis'
import { KEPT_JOBS } from '../records/bull-jobs.js'
import { explained, PROMPTLY } from '../records/records.js'
import type { Client } from '../redis/clients.js'
import { hangUp } from '../redis/connection.js'
import { within } from '../redis/within.js'
import { letGo } from './job-ends.js'
import type { Settings } from './options.js'

/** How long a worker takes nothing after its pool has failed to start a thread. */
const REST_MS = 5000

/** The wait before another attempt: from about half a second, doubling up to half a minute. */
const backoffStrategy = (made: number) =>
  Math.round(Math.min(250 * 2 ** made, 30_000) * (0.75 + Math.random() / 4))

/** BullMQ numbers its refusals to move a job that another has taken over, or that is gone. */
const isOvertaken = (error: Error) => typeof (error as { code?: unknown }).code === 'number'

/**
 * A master that becomes a replica keeps its connections, and refuses their writes for ever. Only a new
 * connection finds the new master. To ioredis, 2 means to make one and to send the command again.
 */
const reconnectOnError = ({ message }: Error) => /\b(READONLY|UNBLOCKED)\b/.test(message) && 2

/** BullMQ's Worker, which takes the jobs from the queue and hands out again those that have stalled. */
export class Intake {
  readonly #clients: Client[] = []
  readonly #worker: Worker
  readonly #working = new Set<Promise<unknown>>()
  #stopResting: (() => void) | undefined
  #isClosing = false

  constructor(
    { place, concurrency, lockDuration, report }: Settings,
    work: (job: Job) => Promise<unknown>,
  ) {
    // Its commands are small, and it blocks for `drainDelay` seconds at most. So longer silence is a dead socket.
    const newClient = (options?: ClientOptions) => {
      const client = place.newClient(250, { ...options, socketTimeout: 5000, reconnectOnError })
      this.#clients.push(client.on('error', () => {}))
      return client
    }
    // BullMQ copies its client for blocking. It cannot close that copy while Redis is down, so we must know it.
    const duplicate = (options?: ClientOptions, cluster?: { redisOptions?: ClientOptions }) =>
      newClient({ connectionName: (cluster?.redisOptions ?? options)?.connectionName })
    const processor = (job: Job) => {
      const working = work(job).finally(() => this.#working.delete(working))
      this.#working.add(working)
      return working
    }
    this.#worker = new Worker(place.name, processor, {
      connection: Object.assign(newClient(), { duplicate }),
      prefix: place.prefix,
      concurrency,
      lockDuration,
      drainDelay: 2,
      runRetryDelay: 500,
      stalledInterval: Math.min(lockDuration / 2, 5000) | 0,
      // A run's writes renew its lock, so the worker knows exactly until when it has the run.
      skipLockRenewal: true,
      // The run's record decides whether it starts again. A job can stall before its run has begun.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
      removeOnComplete: { count: KEPT_JOBS.completed },
      removeOnFail: { count: KEPT_JOBS.failed },
      settings: { backoffStrategy },
    })
    this.#worker.on('error', (error) => {
      // That Redis is out of reach is told once, by the records.
      const isOutage =
        'syscall' in error ||
        error.message.startsWith('Socket timeout') ||
        this.#clients.some(({ status }) => status !== 'ready')
      if (!this.#isClosing && !isOutage && !isOvertaken(error)) report(explained(error))
    })
  }

  /** Puts a job back at the head of the queue. Gives what its processor is then to throw. */
  async handBack(job: Job): Promise<Error> {
    // If Redis is out of reach, the job stalls and comes back by itself.
    await within(
      PROMPTLY,
      job.moveToWait(job.token).catch(() => {}),
    )
    return letGo()
  }

  /** Takes no job for a while. */
  rest(): void {
    if (this.#isClosing) return
    void this.#worker.pause(true)
    this.#stopResting?.()
    const timer = setTimeout(() => void this.#worker.resume(), REST_MS)
    this.#stopResting = () => clearTimeout(timer)
  }

  /** BullMQ's own `close` never ends while Redis is down, so it gets only a short while once the work is done. */
  async close(): Promise<void> {
    this.#isClosing = true
    this.#stopResting?.()
    const closed = this.#worker.close()
    while (this.#working.size) await Promise.allSettled(this.#working)
    await within(PROMPTLY, closed)
    this.#clients.forEach(hangUp)
  }
}
