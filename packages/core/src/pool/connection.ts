import { SharedMemory } from '../protocol/memory.js'
import { PROTOCOL_VERSION, type Down, type Up } from '../protocol/messages.js'
import type { Channel, ProbeToken, Thread, Transport } from '../seams/transport.js'
import { describe, MeanwhileError } from '../values/errors.js'
import { after, unref, type Timer } from '../values/time.js'

export interface ConnectionEvents {
  ready(): void
  message(message: Up): void
  unreadable(): void
  /** Comes at most once, and not after `close`. */
  lost(error: Error): void
}

export const threadDied = (cause: unknown) =>
  new MeanwhileError(
    'THREAD_DIED',
    `The thread died: ${describe(cause)}\nJobs must not exit, leave errors uncaught or run out of memory.`,
    { cause },
  )

const startFailed = (cause: unknown) =>
  new MeanwhileError(
    'START_FAILED',
    `The thread did not start: ${describe(cause)}\nCheck that the worker file exists, loads and calls expose().`,
    { cause },
  )

/** The life of one thread, from opening it through the handshake to its end. It knows of no runs. */
export class Connection {
  /** Undefined until the thread is ready. */
  channel: Channel | undefined
  readonly memory: SharedMemory | undefined
  readonly #events: ConnectionEvents
  #thread: Thread | undefined
  #token: ProbeToken | undefined
  #keptAlive = true
  #closed = false
  #helloTimer: Timer
  #startTimer: Timer

  constructor(transport: Transport, startTimeout: number, events: ConnectionEvents) {
    this.#events = events
    const fail = (cause: unknown) => this.#lose((this.channel ? threadDied : startFailed)(cause))
    try {
      this.#thread = transport.open({
        message: (data) => this.#receive(data),
        unreadable: () => this.#closed || events.unreadable(),
        failure: fail,
      })
      if (transport.sharesMemory) (this.memory = new SharedMemory()).skipTo(1)
      else this.#token = this.#thread.createToken?.()
      this.#sayHello(8)
    } catch (error) {
      queueMicrotask(() => fail(error))
    }
    const message = `The thread did not call expose() within ${startTimeout} ms. Call it in the worker file, or raise startTimeout.`
    this.#startTimer = unref(
      after(startTimeout, () => this.#lose(new MeanwhileError('START_TIMEOUT', message))),
    )
  }

  /** A Web Worker drops messages that come during a top-level await, so hello is said until heard. */
  #sayHello(delay: number) {
    this.send(['mw:hello', PROTOCOL_VERSION, this.memory?.buffer, this.#token?.id])
    this.#helloTimer = unref(setTimeout(() => this.#sayHello(Math.min(delay * 1.5, 100)), delay))
  }

  #receive(data: unknown) {
    if (this.#closed || !Array.isArray(data)) return
    const message = data as Up
    if (message[0] !== 'mw:ready') return this.#events.message(message)
    if (message[1] !== PROTOCOL_VERSION) {
      const text = `The worker speaks protocol ${message[1]} and the pool ${PROTOCOL_VERSION}. Build both with one version of @meanwhile/core.`
      return this.#lose(new MeanwhileError('PROTOCOL_MISMATCH', text))
    }
    if (this.channel) return
    this.channel = message[2]
    this.#endHandshake()
    if (this.channel !== 'probe') this.revokeToken()
    this.#events.ready()
  }

  #endHandshake() {
    clearTimeout(this.#helloTimer)
    clearTimeout(this.#startTimer)
  }

  #lose(error: Error) {
    if (!this.#closed) this.#events.lost(error)
  }

  send(message: Down, transferables?: object[]): void {
    this.#thread!.send(message, transferables)
  }

  keepAlive(on: boolean): void {
    if (on !== this.#keptAlive) this.#thread?.keepAlive?.((this.#keptAlive = on))
  }

  /** Cancels whatever the thread runs, where the channel is the probe. */
  revokeToken(): void {
    this.#token?.revoke()
    this.#token = undefined
  }

  /** One token serves until a cancel uses it up. */
  renewToken(): void {
    if (this.channel !== 'probe' || this.#token) return
    this.#token = this.#thread!.createToken!()
    this.send(['mw:token', this.#token.id])
  }

  async close(): Promise<void> {
    this.#closed = true
    this.#endHandshake()
    // Node must not exit under someone who awaits this.
    this.keepAlive(true)
    const stopping = this.#thread?.terminate()
    this.revokeToken()
    await stopping
  }
}
