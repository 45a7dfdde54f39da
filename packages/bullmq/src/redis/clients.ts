import { invalid } from '@meanwhile/core/internal'
import { Redis, type Cluster, type RedisOptions as ClientOptions } from 'ioredis'
import { readConnection } from './client-options.js'

/** Where a queue is. Its workers and its callers must agree on it. */
export interface RedisOptions {
  /** A `redis://` URL, the options of ioredis, or a `Redis` or `Cluster` of its, whose settings are copied. */
  connection: string | object
  /** BullMQ's prefix of keys. Default: `bull`. On a Cluster it needs a hash tag, and the default is `{name}`. */
  prefix?: string | undefined
}

export type Client = Redis | Cluster

export interface Place {
  readonly name: string
  readonly prefix: string
  /**
   * Makes a client that has not connected yet.
   *
   * @param retryAfter Milliseconds between its tries to connect, or null for a single try.
   */
  newClient(retryAfter: number | null, options?: ClientOptions): Client
}

const hasHashTag = (key: string) => /^[^{]*\{[^}]+\}/.test(key)

const SHARED = { lazyConnect: true, enableOfflineQueue: true, enableAutoPipelining: false }

/** What a queue depends on, whatever the user's options or URL say. */
const NEEDED = {
  ...SHARED,
  // A command that is dropped with its connection would hold up BullMQ's loop for ever.
  autoResendUnfulfilledCommands: true,
  maxRetriesPerRequest: null,
  commandTimeout: undefined,
  // A Redis that is loading its data may expect to need far longer, and ioredis would wait up to 10 s on its word.
  maxLoadingRetryTime: 100,
  // These change what a reply looks like.
  stringNumbers: false,
  replyMapping: 'legacy',
  // BullMQ would take any Redis for version 5, which is too old.
  skipVersionCheck: false,
} as const

function clientMaker(connection: unknown): Place['newClient'] {
  const given = readConnection(connection)
  return (retryAfter, options) => {
    const retry = () => retryAfter
    const own = { ...NEEDED, ...options }
    if ('cluster' in given) {
      const redisOptions = { ...given.cluster.options.redisOptions, ...own }
      const routing = { scaleReads: 'master', clusterRetryStrategy: retry } as const
      return given.cluster.duplicate([], { ...SHARED, ...routing, redisOptions })
    }
    const retries = { retryStrategy: retry, sentinelRetryStrategy: retry }
    return new Redis({ ...given.options, ...own, ...retries })
  }
}

/** Checks the name of a queue and where it is. */
export function placeOf(name: string, connection: unknown, prefix: string | undefined): Place {
  if (typeof name !== 'string' || !/^[^:]+$/.test(name)) {
    throw invalid('The name of a queue', 'a string with no colon')
  }
  const newClient = clientMaker(connection)
  const { isCluster } = connection as Partial<Client>
  prefix ??= isCluster && !hasHashTag(name) ? `{${name}}` : 'bull'
  if (typeof prefix !== 'string' || !prefix) throw invalid('prefix', 'a string')
  if (isCluster && !hasHashTag(`${prefix}:${name}`)) {
    throw invalid('prefix', `left out on a Cluster, or hold a hash tag, as {${prefix}} does`)
  }
  return { name, prefix, newClient }
}
