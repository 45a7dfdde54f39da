/// <reference lib="esnext.disposable" preserve="true" />
import {
  defineJob,
  MeanwhileError,
  type JobOf,
  type JobSource,
  type LaunchOptions,
  type Outcome,
} from '@meanwhile/core'
import {
  checkCount,
  checkIfOptions,
  checkOptions,
  checkRunOptions,
  invalid,
  takeMarks,
} from '@meanwhile/core/internal'
import { sourceOf, type QueueSide } from '@meanwhile/remote/internal'
import type { ServableQueue } from '@meanwhile/remote/server'
import { EventListener } from '../records/event-listener.js'
import { queueClosed, Records } from '../records/records.js'
import { DirectRoute, type StartFields } from './direct-route.js'
import { settingsOf, type QueueOptions } from './options.js'
import { Runs } from './runs.js'
import { servedStore } from './served-store.js'
import { MOST_ITEMS, Spread } from './spread.js'
import { Watches } from './watches.js'

type InputOf<Job> =
  Job extends JobSource<infer Input, unknown, unknown, unknown, never> ? Input : never

/** The jobs that the workers of one BullMQ queue do. */
export interface JobQueue<
  Jobs = Record<string, (input: unknown) => Generator<unknown, unknown>>,
> extends ServableQueue<Jobs> {
  /**
   * The job of that name.
   *
   * @param options.key Lets a run outlive its caller. There is one run of a job for each key.
   * @param options.attempts How often a run may be started, if it fails before its first chunk. Default: 1.
   */
  job<Name extends keyof Jobs & string>(
    name: Name,
    options?: { key?: string | undefined; attempts?: number | undefined },
  ): JobOf<Jobs[Name]>
  /** Starts a run and lets go of it. Resolves once it is in the queue, where its `key` finds it. */
  add<Name extends keyof Jobs & string>(
    name: Name,
    input: InputOf<JobOf<Jobs[Name]>>,
    options: { key: string; attempts?: number | undefined } & Pick<
      LaunchOptions,
      'priority' | 'timeout' | 'forceAfter'
    >,
  ): Promise<void>
  /**
   * Refuses new runs, waits for those that this process started or attached to, and hangs up.
   * With `force` their callers fail now: runs without a key are cancelled, and the others go on.
   */
  close(options?: { force?: boolean | undefined }): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

const ADD_OPTIONS = ['key', 'attempts', 'priority', 'timeout', 'forceAfter']

const cutShort = () =>
  new MeanwhileError(
    'POOL_CLOSED',
    'The queue was closed during the run. One with a key may go on.',
  )

/**
 * Gives the jobs of a BullMQ queue, which `bullWorker` does on any number of machines. It connects at the first use.
 *
 * @example
 * const queue = bullQueue<typeof jobs>('reports', { connection: 'redis://localhost:6379' })
 * const count = await queue.job('countPrimes').run(1e9)
 */
export function bullQueue<Jobs = Record<string, (input: unknown) => Generator<unknown, unknown>>>(
  name: string,
  options: QueueOptions,
): JobQueue<Jobs> {
  const { place, errors, abandonAfter, giveUpAfter, limits } = settingsOf(name, options)
  const records = new Records(place)
  const watches = new Watches(records)
  const rules = { limits: limits.all, abandonAfter, giveUpAfter }
  const route = new DirectRoute(new Runs(records, watches, rules), giveUpAfter, review)
  const spreads = new Set<Spread>()
  const listeners: EventListener[] = []
  const jobs = new Map<string, unknown>()
  let closing: Promise<void> | undefined
  let whenIdle: (() => void) | undefined
  let isForced = false
  let keepAlive: NodeJS.Timeout | undefined

  /** A run that is awaited keeps Node alive, and an idle queue does not. */
  function review() {
    const isBusy = !isForced && (!route.isIdle || spreads.size > 0)
    if (isBusy) return void (keepAlive ??= setInterval(() => {}, 2 ** 30))
    clearInterval(keepAlive)
    keepAlive = undefined
    whenIdle?.()
  }

  async function hangUp() {
    for (const listener of listeners) await listener.close()
    await records.close()
  }

  function jobOf(fields: StartFields) {
    checkCount('attempts', fields.attempts, 1)
    const source = sourceOf(route, [place.prefix, name], errors, fields)
    return defineJob({
      ...source,
      concurrency: MOST_ITEMS,
      openGroup(settings, groupOptions) {
        if (closing && !spreads.has(groupOptions.group as Spread)) throw queueClosed()
        const spread: Spread = new Spread(settings, () => (spreads.delete(spread), review()))
        spreads.add(spread)
        return spread
      },
      launch(input, observer, launchOptions) {
        const spread = launchOptions.group as Spread
        const isItem = spreads.has(spread)
        if (isForced || (closing && !isItem)) {
          takeMarks(input)
          throw queueClosed()
        }
        return source.launch(input, isItem ? spread.count(observer) : observer, launchOptions)
      },
    } satisfies JobSource<unknown, unknown, unknown, unknown>)
  }

  const served: QueueSide = {
    defaults: { abandonAfter, limits: limits.own },
    scope: records.scope,
    open(settings) {
      const listener = settings.onRun && new EventListener(records, settings.onRun)
      if (listener) listeners.push(listener)
      return servedStore(records, watches, settings, listener, () => !!closing)
    },
  }

  const queue: JobQueue<Jobs> = {
    '~served': served as object,
    job(job, jobOptions = {}) {
      checkOptions('queue.job', jobOptions, ['key', 'attempts'])
      const { key, attempts = 1 } = jobOptions
      if (key !== undefined || attempts !== 1) return jobOf({ job, key, attempts }) as never
      if (!jobs.has(job)) jobs.set(job, jobOf({ job, attempts }))
      return jobs.get(job) as never
    },
    add: (job, input, addOptions) =>
      new Promise((resolve, reject) => {
        checkOptions('queue.add', addOptions, ADD_OPTIONS)
        const { key, attempts = 1, priority, timeout, forceAfter } = { ...addOptions }
        if (key === undefined) throw invalid('key', 'given, since only that finds the run again')
        const launchOptions = { priority, timeout, forceAfter }
        checkRunOptions(launchOptions)
        const queued = () => (handle.detach!(), resolve())
        // A worker may be quicker than the reply.
        const end = (outcome: Outcome<unknown>) =>
          outcome.status === 'failed' ? reject(outcome.error) : resolve()
        const handle = jobOf({ job, key, attempts, queued }).launch(
          input,
          { started: queued, end },
          launchOptions,
        )
      }),
    close(closeOptions) {
      checkIfOptions('close', closeOptions, ['force'])
      closing ??= new Promise<void>((resolve) => (whenIdle = resolve)).then(hangUp)
      if (closeOptions?.force) {
        isForced = true
        for (const spread of [...spreads]) spread.abandon(cutShort())
        route.abandon(cutShort())
      }
      review()
      return closing
    },
    [Symbol.asyncDispose]: () => queue.close(),
  }
  return queue
}
