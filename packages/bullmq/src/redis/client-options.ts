// Reads the option `connection`. ioredis ignores what it does not know, and falls back on localhost.
import { invalid, isObject } from '@meanwhile/core/internal'
import { Redis, type Cluster, type RedisOptions as ClientOptions } from 'ioredis'

type Fields = Record<string, unknown>

const EXPECTED = "a redis:// URL, options such as { host, port }, or one of ioredis's clients"

/** The options that say where Redis is. */
const ADDRESS = ['url', 'host', 'port', 'path', 'sentinels', 'Connector']

const PLAIN = 'a redis:// URL, or { host, port, username, password, db, tls }'
const CLUSTER = 'new Cluster(nodes, options), from ioredis'

/** Options that were written for another reader, and that ioredis would ignore. */
const FOREIGN = [
  { names: ['socket'], of: 'node-redis', cure: PLAIN },
  { names: ['rootNodes'], of: 'node-redis', cure: CLUSTER },
  { names: ['sentinelRootNodes'], of: 'node-redis', cure: '{ sentinels, name }' },
  { names: ['addresses', 'credentials', 'databaseId', 'useTLS'], of: 'Glide', cure: PLAIN },
  { names: ['connectionString', 'user', 'ssl'], of: 'Postgres', cure: PLAIN },
  { names: ['database'], of: 'node-redis or Postgres', cure: PLAIN },
  { names: ['hostname', 'uri', 'auth', 'auth_pass', 'pass'], of: 'other clients', cure: PLAIN },
  { names: ['prefix'], of: 'the queue', cure: 'it beside connection' },
  { names: ['redisOptions', 'nodes', 'startupNodes'], of: 'a Cluster', cure: CLUSTER },
  { names: ['connection'], of: "BullMQ's own classes", cure: 'just its value' },
]

/** Options with no address mean the local Redis, unless something shows that another was meant. */
function checkMeansLocal(connection: Fields) {
  if (connection instanceof URL) throw invalid('connection', "the URL's href, which is a string")
  if (connection.then) throw invalid('connection', `${EXPECTED}, and not a promise`)
  // The clients of BullMQ's adapters, of Postgres and of Glide.
  if (connection.duplicate || connection.query || connection.customCommand) {
    throw invalid('connection', EXPECTED)
  }
  if ('url' in connection) {
    throw invalid(
      'connection.url',
      'a redis:// URL, but is undefined. Set its environment variable',
    )
  }
}

/** What a URL says wins over other options, so it is read here, before ours are put on top. */
function withUrl(url: unknown, options: ClientOptions): ClientOptions {
  if (typeof url !== 'string' || !/^rediss?:/.test(url) || !URL.canParse(url)) {
    throw invalid('The URL of connection', 'like redis://localhost:6379, or rediss:// for TLS')
  }
  try {
    // The client only reads the URL, and no query may make it connect.
    const lazyUrl = url.replace(/(?<=[?&])lazyConnect\b[^&]*/g, '')
    return new Redis(lazyUrl, { ...options, lazyConnect: true }).options
  } catch {
    // Its error may hold the password.
    throw invalid('The URL of connection', 'one that ioredis can read, with each % written as %25')
  }
}

function checkNames(options: ClientOptions = {}) {
  if (options.keyPrefix) throw invalid('connection.keyPrefix', 'left out: use the option prefix')
  for (const { names, of, cure } of FOREIGN) {
    const name = names.find((each) => (options as Fields)[each] !== undefined)
    if (name)
      throw invalid(`connection.${name}`, `left out: it is an option of ${of}. Give ${cure}`)
  }
}

function checkAgreesWithUrl(given: ClientOptions, withUrl: ClientOptions) {
  for (const name of ['host', 'port', 'db'] as const) {
    if (given[name] === undefined || `${given[name]}` === `${withUrl[name]}`) continue
    throw invalid(`connection.${name}`, 'left out, or the same as in the URL')
  }
}

/** Gives a Cluster to copy, or the options for a client of one Redis. */
export function readConnection(
  connection: unknown,
): { cluster: Cluster } | { options: ClientOptions } {
  if (typeof connection === 'string') return readConnection({ url: connection })
  if (!isObject(connection) || Array.isArray(connection)) throw invalid('connection', EXPECTED)
  const isClient = 'duplicate' in connection
  if (isClient && !('defineCommand' in connection)) throw invalid('connection', EXPECTED)
  if (isClient && connection.isCluster) {
    const cluster = connection as unknown as Cluster
    checkNames({ keyPrefix: cluster.options.keyPrefix })
    checkNames(cluster.options.redisOptions)
    return { cluster }
  }
  const given = { ...(isClient ? (connection.options as Fields) : connection) }
  if (ADDRESS.every((name) => given[name] === undefined)) checkMeansLocal(connection)
  const { url, ...others } = given
  const options = url === undefined ? (others as ClientOptions) : withUrl(url, others)
  checkNames(options)
  checkAgreesWithUrl(others, options)
  return { options }
}
