import { bullQueue } from '@meanwhile/bullmq'
import { Cluster, Redis } from 'ioredis'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { fleetOf, rejection, until } from './support/fleet.js'
import { tcpProxy } from './support/tcp-proxy.js'

// A queue connects at its first use, and these checks use none. So they reach no server.
const check = (connection) => () => bullQueue('jobs', { connection })
const address = { host: 'redis.invalid', port: 6380 }

test.each([
  [/connection\.socket .*node-redis.*\{ host, port/, { socket: address, password: 'sesame' }],
  [/connection\.rootNodes .*new Cluster/, { rootNodes: [{ socket: address }] }],
  [/connection\.sentinelRootNodes .*sentinels/, { name: 'main', sentinelRootNodes: [address] }],
  [/connection\.addresses .*Glide/, { addresses: [address] }],
  [/connection\.connectionString .*Postgres/, { connectionString: 'postgres://db.invalid' }],
  [/connection\.database .*db/, { database: 2 }],
  [/connection\.database /, { ...address, database: 2 }],
  [/connection\.database /, { url: 'redis://redis.invalid', database: 2 }],
  [/connection\.database /, 'redis://redis.invalid?database=2'],
  [/connection\.database /, new Redis({ ...address, database: 2, lazyConnect: true })],
  [/connection\.socket /, { url: 'redis://redis.invalid', socket: { tls: true } }],
  [/connection\.ssl .*tls/, { ...address, ssl: true }],
  [/connection\.user /, new Cluster([address], { lazyConnect: true, redisOptions: { user: 'a' } })],
  [/connection\.hostname .*host/, { hostname: 'redis.invalid', port: 6380 }],
  [/connection\.prefix .*beside connection/, { ...address, prefix: 'staging' }],
  [/connection\.db .*URL/, { url: 'redis://redis.invalid/1', db: 2 }],
  [/connection\.redisOptions .*new Cluster/, { redisOptions: address }],
  [/connection\.url .*environment/, { url: undefined }],
  [/connection\.url .*environment/, { url: undefined, host: undefined, password: 'sesame' }],
  [/href/, new URL('redis://redis.invalid')],
  [/promise/, Promise.resolve(address)],
  [/ioredis's clients/, { query() {} }],
  [/ioredis's clients/, { customCommand() {} }],
  [/ioredis's clients/, { duplicate() {}, defineCommand() {}, options: {} }],
  [/keyPrefix/, 'redis://redis.invalid?keyPrefix=app:'],
  [/keyPrefix/, { url: 'redis://redis.invalid?keyPrefix=app:' }],
  [/keyPrefix/, new Cluster([address], { lazyConnect: true, redisOptions: { keyPrefix: 'a' } })],
  [/URL.*%25/, 'redis://:100%sesame@redis.invalid'],
])('a connection that would mislead is refused with %s', (words, connection) => {
  expect(check(connection)).toThrow(words)
  expect(check(connection)).not.toThrow(/sesame/)
})

test.each([
  {},
  { password: 'sesame', db: 1 },
  { host: undefined },
  { url: undefined, ...address },
  { url: 'redis://redis.invalid', db: 2 },
  { url: 'redis://redis.invalid:6380/2', port: 6380, db: 2 },
  { path: '/redis.sock', database: undefined },
  { name: 'main', sentinels: [address] },
])('the options %j are accepted', (connection) => {
  expect(check(connection)).not.toThrow()
})

test.each([
  [/^delay .*queue\.add/, (queue) => queue.add('echo', 1, { key: 'k', delay: 1 })],
  [/^jobId .* It takes key, attempts/, (queue) => queue.job('echo', { jobId: 'k' })],
  [/^attempts .* Give it to queue\.job/, (queue) => queue.job('echo').run(1, { attempts: 2 })],
  [/^cancelAfter .* It takes force/, (queue) => queue.close({ cancelAfter: 1 })],
  [
    /^attempts .* Give it to queue\.job/,
    () => bullQueue('a', { connection: address, attempts: 2 }),
  ],
])('an option is refused with %s', async (words, call) => {
  await expect(async () => call(check(address)())).rejects.toThrow(words)
})

test("a worker's close refuses the options of BullMQ's", async () => {
  const worker = (await fleetOf()).worker()
  await expect(worker.close(true)).rejects.toThrow('must be an object')
  await expect(worker.close({ force: true })).rejects.toThrow('It takes cancelAfter')
})

test("neither a URL's query nor an option undoes the settings that a queue depends on", async () => {
  const fleet = await fleetOf()
  let isCut = false
  const way = await tcpProxy(fleet.server.port, (text) => {
    if (isCut || !text.includes(':limiter')) return
    isCut = true
    return 'before'
  })
  const query = 'lazyConnect=&maxRetriesPerRequest=3&commandTimeout=1&retryStrategy=no&db=1'
  const connection = {
    url: `redis://127.0.0.1:${way.connection.port}?${query}`,
    autoResendUnfulfilledCommands: false,
    skipVersionCheck: true,
    stringNumbers: true,
    replyMapping: 'resp3',
  }
  const worker = fleet.worker({ connection })
  await until(() => isCut)
  expect(await fleet.queue({ connection }).job('echo').run(1)).toBe(1)
  expect(worker.errors).toEqual([])
  expect(await fleet.redis.info('keyspace')).toMatch(/^# Keyspace\s+db1:\S+\s+$/)
})

test('no error holds the password, even where Redis repeats it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'meanwhile-conf-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const include = join(folder, 'redis.conf')
  writeFileSync(include, 'rename-command AUTH hidden')
  const fleet = await fleetOf({ include })
  const connection = { ...fleet.connection, password: 'sesame', protocol: 2 }
  const { errors } = fleet.worker({ connection })
  const error = await rejection(fleet.queue({ connection }).job('echo').run())
  await until(() => errors.length)
  expect(error.message).toMatch(/unknown command/)
  // ioredis 5 leaves it among these, and ioredis 6 hides it.
  expect(error.cause.command).toEqual({ name: 'auth', args: [] })
  expect(inspect([error, errors], { depth: null, showHidden: true })).not.toMatch(/sesame/)
})
