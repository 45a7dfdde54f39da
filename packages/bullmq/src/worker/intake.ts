import { toError } from '@meanwhile/core/internal'
import { within } from '@meanwhile/remote/internal'
import type { Job } from 'bullmq'
import type { RedisOptions as ClientOptions } from 'ioredis'
import { KEPT_JOBS } from '../records/bull-jobs.js'
import { PROMPTLY } from '../records/records.js'
import type { Client } from '../redis/clients.js'
import { hangUp } from '../redis/connection.js'
import { explained, unreachable } from '../redis/errors.js'
import { BLOCK_SECONDS, Fetcher, RETRY_MS, workWhenFull } from './fetcher.js'
import { letGo } from './job-ends.js'
import type { Settings } from './options.js'

/** How long a worker takes nothing after its pool has failed to start a thread, or Redis has refused a claim. */
const REST_MS = 5000

/** BullMQ's commands are small, and block only briefly. So longer silence is a dead socket. */
const SILENCE_MS = BLOCK_SECONDS * 1000 + 3000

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
  readonly #settings: Settings
  readonly #work: (job: Job) => Promise<unknown>
  readonly #clients: Client[] = []
  readonly #working = new Set<Promise<unknown>>()
  /** It is there once it has connected. From then on its clients reconnect by themselves. */
  #worker: Fetcher | undefined
  /** Why this try to connect fails. BullMQ may hear only that the connection is closed. */
  #firstError: Error | undefined
  /** Ends a rest, or the wait for the next try to connect. */
  #timer: NodeJS.Timeout | undefined
  #isClosing = false

  constructor(settings: Settings, work: (job: Job) => Promise<unknown>) {
    this.#settings = settings
    this.#work = work
    void this.#open()
  }

  /** A Worker whose first contact has failed keeps that failure for ever, so each try takes a new one. */
  async #open() {
    this.#firstError = undefined
    try {
      const worker = this.#newWorker()
      await worker.waitUntilReady()
      if (this.#isClosing) return
      this.#worker = worker
      worker.run().catch((error: Error) => this.#report(explained(error)))
    } catch (error) {
      if (this.#isClosing) return
      this.#hangUp()
      this.#timer = setTimeout(() => void this.#open(), RETRY_MS * (1 + Math.random()))
      this.#report(unreachable(this.#settings.place.name, this.#firstError ?? toError(error)))
    }
  }

  #report(error: Error) {
    if (!this.#isClosing) this.#settings.report(error)
  }

  #newClient(options?: ClientOptions) {
    const { place } = this.#settings
    const client = place.newClient(250, { ...options, socketTimeout: SILENCE_MS, reconnectOnError })
    let failingSince: number | undefined
    client.on('ready', () => (failingSince = undefined))
    client.on('error', (error: Error) => {
      this.#firstError ??= error
      failingSince ??= performance.now()
      // A connection that is back in a moment is no news.
      if (performance.now() - failingSince >= PROMPTLY) this.#report(unreachable(place.name, error))
    })
    this.#clients.push(client)
    return client
  }

  #newWorker() {
    const { place, concurrency, lockDuration } = this.#settings
    // BullMQ copies its client for blocking. It cannot close that copy while Redis is down, so we must know it.
    const duplicate = (options?: ClientOptions, cluster?: { redisOptions?: ClientOptions }) =>
      this.#newClient({ connectionName: (cluster?.redisOptions ?? options)?.connectionName })
    const connection = Object.assign(this.#newClient(), { duplicate })
    workWhenFull(connection)
    const processor = (job: Job) => {
      const working = this.#work(job).finally(() => this.#working.delete(working))
      this.#working.add(working)
      return working
    }
    const worker = new Fetcher(place.name, processor, {
      connection,
      prefix: place.prefix,
      autorun: false,
      concurrency,
      lockDuration,
      drainDelay: BLOCK_SECONDS,
      runRetryDelay: RETRY_MS,
      stalledInterval: Math.min(lockDuration / 2, 5000) | 0,
      // A run's writes renew its lock, so the worker knows exactly until when it has the run.
      skipLockRenewal: true,
      // The run's record decides whether it starts again. A job can stall before its run has begun.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
      removeOnComplete: { count: KEPT_JOBS.completed },
      removeOnFail: { count: KEPT_JOBS.failed },
      settings: { backoffStrategy },
    })
    return worker.on('error', (error) => {
      // That Redis is out of reach is told by the try to connect, or by the client that has lost it.
      const isOutage =
        worker !== this.#worker ||
        'syscall' in error ||
        error.message.startsWith('Socket timeout') ||
        this.#clients.some(({ status }) => status !== 'ready')
      if (!isOutage && !isOvertaken(error)) this.#report(explained(error))
    })
  }

  #hangUp() {
    for (const client of this.#clients.splice(0)) hangUp(client)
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
    void this.#worker?.pause(true)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => void this.#worker?.resume(), REST_MS)
  }

  /** BullMQ's own `close` never ends while Redis is down, so it gets only a short while once the work is done. */
  async close(): Promise<void> {
    this.#isClosing = true
    clearTimeout(this.#timer)
    const closed = this.#worker?.close()
    while (this.#working.size) await Promise.allSettled(this.#working)
    if (closed) await within(PROMPTLY, closed)
    this.#hangUp()
  }
}
