import { defineJob, type JobOf } from '@meanwhile/core'
import {
  checkClasses,
  checkDuration,
  checkOptions,
  guarded,
  invalid,
} from '@meanwhile/core/internal'
import { checkOwnerId } from '../wire/failures.js'
import { sourceOf } from './job-source.js'
import { Page } from './page.js'

export interface ConnectOptions {
  /** The id of the user whom the page shows, as `authorize` gives it. Under any other login, each request is refused. */
  owner?: string | number | undefined
  /** Makes each request. Default: the global `fetch`. */
  fetch?: ((url: string | URL, init: RequestInit) => Promise<Response>) | undefined
  /** Sent with each request. A function is called each time, so it can give a fresh token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined
  /** Your own error classes, for `instanceof` to work on those that the server lists too. */
  errors?: readonly (abstract new (...args: never[]) => Error)[] | undefined
  /** Milliseconds of trying in vain to reach the server, after which runs fail. Default: 120,000. */
  giveUpAfter?: number | undefined
}

/** The jobs that a server offers. While no run is active and no list is watched, it holds no connection. */
export interface JobServer<Jobs = Record<string, (input: unknown) => Generator<unknown, unknown>>> {
  /**
   * The job of that name.
   *
   * @param options.key Lets a run outlive the page. Each owner has one run of a job for each key.
   */
  job<Name extends keyof Jobs & string>(
    name: Name,
    options?: { key?: string | undefined },
  ): JobOf<Jobs[Name]>
  /** False from a request that fails until one succeeds. */
  readonly connected: boolean
  /** Calls `listener` now and on each change. Returns the unsubscriber. */
  readonly subscribe: (listener: (connected: boolean, reason?: Error) => void) => () => void
  /**
   * Hangs up for good, as at a logout. Its runs fail here at once, with `POOL_CLOSED`: those without
   * a key are cancelled, and the others go on. It resolves once the cancels have had one try.
   */
  readonly close: () => Promise<void>
}

/** How many items `parallel` keeps under way: enough to hide the network, and to fill most pools. */
const CONCURRENCY = 16

/**
 * Gives the jobs that `serveJobs` offers at a URL. Nothing is sent until one is used.
 *
 * @example
 * const server = connect<typeof jobs>('/api/jobs')
 * const task = useJob(server.job('countPrimes', { key: 'primes' }))
 */
export function connect<Jobs = Record<string, (input: unknown) => Generator<unknown, unknown>>>(
  url: string | URL,
  options: ConnectOptions = {},
): JobServer<Jobs> {
  checkOptions('connect', options, ['owner', 'fetch', 'headers', 'errors', 'giveUpAfter'])
  const { owner, fetch, headers, errors = [], giveUpAfter = 120_000 } = options
  if (typeof url !== 'string' && !(url instanceof URL)) throw invalid('url', 'a string or a URL')
  if (owner !== undefined) checkOwnerId(owner)
  checkClasses('errors', errors)
  checkDuration('giveUpAfter', giveUpAfter)
  const page = new Page({ url, fetch, headers }, giveUpAfter, owner?.toString())
  const jobs = new Map<string, unknown>()
  const jobOf = (job: string, key?: string) =>
    defineJob({ ...sourceOf(page.link, url, errors, { job, key }), concurrency: CONCURRENCY })

  const server: JobServer<Jobs> & { '~link': unknown } = {
    // For the list of runs, which is in core.
    '~link': page.link,
    job(name, jobOptions) {
      checkOptions('server.job', jobOptions, ['key'])
      const key = jobOptions?.key
      if (key !== undefined) return jobOf(name, key) as never
      if (!jobs.has(name)) jobs.set(name, jobOf(name))
      return jobs.get(name) as never
    },
    get connected() {
      return !page.reason
    },
    close: () => page.close(),
    subscribe(listener) {
      // A wrapper, so that two subscriptions of one function stay apart.
      const subscription: typeof listener = (...news) => listener(...news)
      page.listeners.add(subscription)
      guarded(() => listener(!page.reason, page.reason))
      return () => void page.listeners.delete(subscription)
    },
  }
  return server
}
