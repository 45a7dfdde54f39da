import { invalid, isObject } from '@meanwhile/core/internal'
import { Redis, type Cluster, type RedisOptions as ClientOptions } from 'ioredis'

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

function clientMaker(connection: unknown): Place['newClient'] {
  if (typeof connection === 'string') return clientMaker({ url: connection })
  const expected = "a redis:// URL, options such as { host, port }, or one of ioredis's clients"
  if (!isObject(connection) || Array.isArray(connection)) throw invalid('connection', expected)
  const client = 'duplicate' in connection ? (connection as unknown as Client) : undefined
  if (client && !('defineCommand' in client)) throw invalid('connection', expected)
  const { url, ...given } = (client?.options ?? connection) as ClientOptions & { url?: unknown }
  if (
    url !== undefined &&
    !(typeof url === 'string' && /^rediss?:/.test(url) && URL.canParse(url))
  ) {
    throw invalid('The URL of connection', 'like redis://localhost:6379, or rediss:// for TLS')
  }
  if (given.keyPrefix) throw invalid('connection.keyPrefix', 'left out: use the option prefix')

  return (retryAfter, options) => {
    const retry = () => retryAfter
    const shared = { lazyConnect: true, enableOfflineQueue: true, enableAutoPipelining: false }
    const own = { ...shared, maxRetriesPerRequest: null, commandTimeout: undefined, ...options }
    if (client?.isCluster) {
      const cluster = client as Cluster
      const redisOptions = { ...cluster.options.redisOptions, ...own }
      const routing = { scaleReads: 'master', clusterRetryStrategy: retry } as const
      return cluster.duplicate([], { ...shared, ...routing, redisOptions })
    }
    const all = { ...given, ...own, retryStrategy: retry, sentinelRetryStrategy: retry }
    return url === undefined ? new Redis(all) : new Redis(url, all)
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
