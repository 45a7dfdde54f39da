import {
  AlreadyRunningError,
  CancelledError,
  defineJob,
  QueueFullError,
  TimeoutError,
  type JobOf,
  type JobSource,
  type RunHandle,
} from '@meanwhile/core'
import {
  checkClasses,
  checkDuration,
  guarded,
  invalid,
  takeMarks,
  unpackError,
} from '@meanwhile/core/internal'
import { MAX_NAME, type Encoded } from '../wire/messages.js'
import { decode, encode } from '../wire/values.js'
import { Link } from './link.js'
import { RemoteRun, type Observer } from './remote-run.js'

export interface ConnectOptions {
  /** Makes each request. Default: the global `fetch`. */
  fetch?: ((url: string | URL, init: RequestInit) => Promise<Response>) | undefined
  /** Sent with each request. A function is called each time, so it can give a fresh token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined
  /** Your own error classes, for `instanceof` to work on those that the server lists too. */
  errors?: readonly (abstract new (...args: never[]) => Error)[] | undefined
  /** Milliseconds of trying in vain to reach the server, after which runs fail. Default: 120,000. */
  giveUpAfter?: number | undefined
}

/** The jobs that a server offers. While no run is active, it holds no connection. */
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
}

type AnyJob = JobSource<unknown, unknown, unknown, unknown>

/** How many items `parallel` keeps under way: enough to hide the network, and to fill most pools. */
const CONCURRENCY = 16

function checkName(name: string, value: unknown) {
  if (typeof value !== 'string' || value.length > MAX_NAME) {
    throw invalid(name, `a string of at most ${MAX_NAME} characters`)
  }
}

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
  const { fetch, headers, errors = [], giveUpAfter = 120_000, ...unknown } = options
  for (const name in unknown) throw invalid(name, 'left out: connect has no such option')
  if (typeof url !== 'string' && !(url instanceof URL)) throw invalid('url', 'a string or a URL')
  checkClasses('errors', errors)
  checkDuration('giveUpAfter', giveUpAfter)
  const link = new Link({ url, fetch, headers }, giveUpAfter)
  const classes = [AlreadyRunningError, CancelledError, QueueFullError, TimeoutError, ...errors]
  const readFailure = (error: Encoded) => unpackError(decode(error) as never, classes)
  const jobs = new Map<string, unknown>()

  function sourceOf(job: string, key?: string): AnyJob {
    const follow = (id: string, observer: Observer) =>
      new RemoteRun(id, key !== undefined, observer, link, readFailure)
    // To have `detach` is what tells a Controller that a run outlives it.
    const handleOf = (run: RemoteRun): RunHandle =>
      key === undefined ? Object.assign(run, { detach: undefined }) : run
    const attachTo = (id: string): AnyJob => ({
      launch(_, observer) {
        const run = follow(id, observer)
        link.review()
        return run
      },
    })
    const find = () =>
      new Promise<AnyJob | undefined>((resolve, failed) =>
        link.values.add({
          order: { type: 'find', job, key: key! },
          isNew: true,
          delivered: (id) => resolve(id ? attachTo(id) : undefined),
          failed,
        }),
      )
    return {
      concurrency: CONCURRENCY,
      lasting: key === undefined ? undefined : { address: JSON.stringify([url, job, key]), find },
      launch(input, observer, launchOptions) {
        // Nothing can be moved over a network, but a mark must not be left for a later call.
        takeMarks(input)
        checkName('affinity', launchOptions.affinity ?? '')
        const encoded = encode(input, 'input', link.checkRoom)
        const run = follow(link.newId(), observer)
        run.launch({ job, key }, input, encoded, launchOptions)
        return handleOf(run)
      },
    }
  }

  return {
    job(name, { key } = {}) {
      checkName('The name of a job', name)
      if (key !== undefined) {
        checkName('key', key)
        return defineJob(sourceOf(name, key)) as never
      }
      if (!jobs.has(name)) jobs.set(name, defineJob(sourceOf(name)))
      return jobs.get(name) as never
    },
    get connected() {
      return !link.reason
    },
    subscribe(listener) {
      // A wrapper, so that two subscriptions of one function stay apart.
      const subscription: typeof listener = (...news) => listener(...news)
      link.listeners.add(subscription)
      guarded(() => listener(!link.reason, link.reason))
      return () => void link.listeners.delete(subscription)
    },
  }
}
