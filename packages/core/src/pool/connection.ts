import { MeanwhileError } from '../errors/errors.js'
import { describe } from '../errors/thrown.js'
import { NO_RUN, PROTOCOL_VERSION, TOKEN } from '../protocol/messages.js'
import type { Down, Hello, Ready, Unfit } from '../protocol/messages.js'
import { isPacket, Outbox } from '../protocol/packets.js'
import { SharedMemory } from '../protocol/shared-memory.js'
import type { Channel, ProbeToken, Thread, Transport } from '../seams/transport.js'
import { deadline } from '../time/deadline.js'
import { ownTimer, soon, type Stop } from '../time/timers.js'
import { unpackError, type ErrorClass } from '../values/error-codec.js'

export interface ThreadSettings {
  readonly transport: Transport
  readonly startTimeout: number
  readonly errors: readonly ErrorClass[]
}

export interface ConnectionEvents {
  ready(): void
  packet(packet: unknown[]): void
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
  /** The transport has said that the thread is no more. */
  isGone = false
  isClosed = false
  readonly memory: SharedMemory | undefined
  readonly outbox = new Outbox<Down>({
    send: (packet, transferables) => this.#thread!.send(packet, transferables),
    // This can be cloned, so a throw means that the transport is broken.
    sendPlain: (packet) => this.isClosed || this.#try(() => this.#thread!.send(packet)),
  })
  readonly #events: ConnectionEvents
  readonly #errors: readonly ErrorClass[]
  #thread: Thread | undefined
  #token: ProbeToken | undefined
  #isKeptAlive = true
  #stopHello: Stop | undefined
  readonly #stopStartTimeout: Stop

  constructor({ transport, startTimeout, errors }: ThreadSettings, events: ConnectionEvents) {
    this.#errors = errors
    this.#events = events
    this.memory = transport.sharesMemory ? new SharedMemory() : undefined
    this.#try(() => {
      this.#thread = transport.open({
        message: (data) => this.#receive(data),
        unreadable: () => this.isClosed || events.unreadable(),
        failure: (cause) => {
          this.isGone = true
          this.#fail(cause)
        },
      })
      if (!this.memory) this.#token = this.#thread.createToken?.()
      this.#sayHello(8)
    })
    const text = `The thread did not call expose() within ${startTimeout} ms. Call it in the worker file, or raise startTimeout.`
    const giveUp = () => this.#lose(new MeanwhileError('START_TIMEOUT', text))
    this.#stopStartTimeout = deadline(startTimeout, giveUp, false)
  }

  #try(action: () => void) {
    try {
      action()
    } catch (error) {
      soon(() => this.#fail(error))
    }
  }

  /** A Web Worker drops messages that come during a top-level await, so hello is said until heard. */
  #sayHello(delay: number) {
    const hello: Hello = ['mw:hello', PROTOCOL_VERSION, this.memory?.buffer, this.#token?.id]
    this.#thread!.send(hello)
    const again = () => this.#try(() => this.#sayHello(Math.min(delay * 1.5, 100)))
    this.#stopHello = ownTimer(delay, again, false)
  }

  #receive(data: unknown) {
    if (this.isClosed || !Array.isArray(data)) return
    if (isPacket(data)) return this.#events.packet(data)
    if (data[0] === 'mw:unfit' && !this.channel) {
      return this.#fail(unpackError((data as Unfit)[1], this.#errors))
    }
    if (data[0] !== 'mw:ready') return
    const [, version, channel] = data as Ready
    if (version !== PROTOCOL_VERSION) {
      const text = `The worker speaks protocol ${version} and the pool ${PROTOCOL_VERSION}. Build both with one version of @meanwhile/core.`
      return this.#lose(new MeanwhileError('PROTOCOL_MISMATCH', text))
    }
    if (this.channel) return
    this.channel = channel
    this.#endHandshake()
    if (channel !== 'probe') this.revokeToken()
    this.#events.ready()
  }

  #endHandshake() {
    this.#stopHello?.()
    this.#stopStartTimeout()
  }

  #fail(cause: unknown) {
    this.#lose((this.channel ? threadDied : startFailed)(cause))
  }

  #lose(error: Error) {
    if (!this.isClosed) this.#events.lost(error)
  }

  keepAlive(on: boolean): void {
    if (on !== this.#isKeptAlive) this.#thread?.keepAlive?.((this.#isKeptAlive = on))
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
    this.outbox.add(TOKEN, NO_RUN, this.#token.id)
  }

  /** Gives a promise if the transport can tell when the thread has stopped. */
  close(): unknown {
    this.isClosed = true
    this.#endHandshake()
    // Node must not exit under someone who awaits this.
    this.keepAlive(true)
    const stopping = this.#thread?.terminate()
    this.revokeToken()
    return stopping
  }
}
