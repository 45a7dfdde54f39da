import type { MeanwhileError } from '@meanwhile/core'
import { toError } from '@meanwhile/core/internal'
import { Queue } from 'bullmq'
import type { Cluster, Redis } from 'ioredis'
import { randomBytes } from 'node:crypto'
import type { Client, Place } from './clients.js'
import { unreachable } from './errors.js'

/** All that is open to Redis at one time. At any trouble it is given up whole, and never mended. */
export interface Session {
  readonly redis: Client
  readonly queue: Queue
}

export interface Hearer {
  heard(message: string): void
  /** Messages may be lost from now until the next session is open. */
  deafened(): void
}

const nodesOf = (client: Client) =>
  client.isCluster ? (client as Cluster).nodes() : [client as Redis]

/**
 * Opens sessions on demand. A client that reconnects by itself would send what it has queued, and so
 * a start could land long after its caller was told that it had failed.
 */
export class Connection {
  /** The channel on which this process is woken. */
  readonly inbox: string
  /** Why Redis is out of reach. It is one object for as long as the reason is the same. */
  trouble: MeanwhileError | undefined
  readonly #place: Place
  readonly #hearer: Hearer
  #current: { clients: Client[]; opening: Promise<Session>; ended: Set<() => void> } | undefined

  constructor(place: Place, inboxPrefix: string, hearer: Hearer) {
    this.inbox = inboxPrefix + randomBytes(12).toString('base64url')
    this.#place = place
    this.#hearer = hearer
  }

  get isOpen(): boolean {
    return !!this.#current
  }

  /** It rises while a reply comes in. */
  get bytesRead(): number {
    const nodes = this.#current ? nodesOf(this.#current.clients[0]!) : []
    return nodes.reduce((sum, { stream }) => sum + (stream?.bytesRead ?? 0), 0)
  }

  /** Gives what `work` gives, or nothing if the session ends first. */
  use<Result>(work: (session: Session) => Promise<Result>): Promise<Result | undefined> {
    const { opening, ended } = this.#current ?? this.#open()
    return new Promise((resolve, reject) => {
      const end = () => resolve(undefined)
      ended.add(end)
      void opening
        .then(work, () => undefined)
        .then(resolve, reject)
        .finally(() => ended.delete(end))
    })
  }

  #open() {
    const clients = [this.#place.newClient(null), this.#place.newClient(null)]
    const fail = (error: unknown) => void (this.#current?.clients === clients && this.drop(error))
    for (const client of clients) {
      client.on('error', fail).on('close', () => fail(new Error('The connection was closed.')))
    }
    const opening = this.#connect(clients[0]!, clients[1]!)
    opening.catch(fail)
    return (this.#current = { clients, opening, ended: new Set<() => void>() })
  }

  async #connect(redis: Client, subscriber: Client): Promise<Session> {
    await Promise.all([redis.connect(), subscriber.connect()])
    subscriber.on('message', (_: string, message: string) => this.#hearer.heard(message))
    const { name, prefix } = this.#place
    const queue = new Queue(name, { connection: redis, prefix }).on('error', () => {})
    const subscribed = subscriber.subscribe(this.inbox).catch((error: Error) => {
      // Redis 8 refuses this while it is full, and only a session can free its memory. Runs are also
      // polled, and a session that hears nothing is soon replaced.
      if (!error.message.startsWith('OOM')) throw error
    })
    await Promise.all([subscribed, queue.waitUntilReady()])
    const version = queue.getBackend().redisVersion
    if (parseFloat(version) < 6.2)
      throw new Error(`It is version ${version}. 6.2 or later is needed.`)
    // Whoever waits for Redis keeps the process alive, so a script needs no `close`.
    for (const { stream } of [redis, subscriber].flatMap(nodesOf)) stream?.unref()
    return { redis, queue }
  }

  /** Notes a reason why Redis is out of reach, and gives the error for it. */
  blame(thrown: unknown): MeanwhileError {
    const error = unreachable(this.#place.name, toError(thrown))
    if (error.message !== this.trouble?.message) this.trouble = error
    return this.trouble
  }

  /** Ends the session. The next use opens another. */
  drop(reason: unknown): void {
    this.blame(reason)
    if (this.close()) this.#hearer.deafened()
  }

  /** Says whether a session was open. */
  close(): boolean {
    const current = this.#current
    this.#current = undefined
    for (const client of current?.clients ?? []) hangUp(client)
    for (const end of current?.ended ?? []) end()
    return !!current
  }
}

/** A plain `disconnect` would wait for a silent Redis to hang up too, and hold the process meanwhile. */
export function hangUp(client: Client): void {
  const nodes = nodesOf(client)
  if (client.status !== 'end') client.disconnect()
  for (const { stream } of nodes) stream?.destroy()
}
