import { invalid } from '../errors/checks.js'
import { MeanwhileError } from '../errors/errors.js'
import { describe } from '../errors/thrown.js'
import {
  ITEMS,
  NO_RUN,
  PROTOCOL_VERSION,
  SETUP,
  SLICED_SETUP,
  STOP,
  TOKEN,
} from '../protocol/messages.js'
import type { Down, Hello, Ready, Unfit, Up } from '../protocol/messages.js'
import { Outbox } from '../protocol/outbox.js'
import { PacketReader } from '../protocol/packet-reader.js'
import { isPacket, postTape, quickWayOf, SLICE, TAPE, type Packet } from '../protocol/packets.js'
import { SharedMemory } from '../protocol/shared-memory.js'
import type { Channel, ProbeToken, Thread } from '../seams/transport.js'
import { deadline } from '../time/deadline.js'
import { ownTimer, soon, type Stop } from '../time/timers.js'
import { unpackError } from '../values/error-codec.js'
import { slicingOf, type Marks, type Slice, type SlicedValue } from '../values/transfer.js'
import { Inbox } from './inbox.js'
import type { PoolSettings } from './options.js'
import { makeSetup, type Setup } from './setup.js'

export interface ConnectionEvents {
  ready(): void
  /** Calls `read`, which passes each of a packet's messages to `message`. */
  packet(read: () => void): void
  readonly message: (...message: Up) => void
  unreadable(): void
  /** Comes at most once, and not after `close`. There is no `error` if it stopped as it was asked to. */
  lost(error?: Error): void
}

const threadDied = (cause: unknown) =>
  new MeanwhileError(
    'THREAD_DIED',
    `The thread died: ${describe(cause)}\nJobs must not exit, leave errors uncaught or run out of memory.`,
    { cause },
  )

const startFailed = (cause: unknown, cure: string) =>
  new MeanwhileError('START_FAILED', `The thread did not start: ${describe(cause)}\n${cure}`, {
    cause,
  })

const MEND_FILE = 'Check that the worker file exists, loads and calls expose().'
const MEND_SETUP = "Check the pool's setup, and the function that the worker file exposes."

/** The life of one thread: the handshake, the set-up and the end. It knows of no runs. */
export class Connection {
  /** Undefined until the thread is ready. */
  channel: Channel | undefined
  /** The transport has said that the thread is no more. */
  isGone = false
  isClosed = false
  readonly memory: SharedMemory | undefined
  readonly #send = (packet: unknown, moved?: object[]) => this.#thread!.send(packet, moved)
  readonly outbox = new Outbox<Down>({
    send: this.#send,
    // This can be cloned, so a throw means that the transport is broken.
    sendTape: (tape) =>
      this.isClosed ||
      this.#try(() => {
        const quickWay = this.memory && quickWayOf(this.#thread!)
        if (quickWay) quickWay(tape)
        else postTape(this.#send, TAPE, tape)
      }),
  })
  readonly inbox = new Inbox()
  readonly #reader: PacketReader<Up>
  readonly #settings: PoolSettings
  readonly #index: number
  readonly #events: ConnectionEvents
  /** Begun at once, so that it is made while the worker file loads. */
  #setup: Promise<Setup> | undefined
  #thread: Thread | undefined
  #token: ProbeToken | undefined
  /** What the thread answered to hello. */
  #greeting: Ready | undefined
  /** It has been sent its set-up, so it may have `onStop` functions, and has not yet run them. */
  #holdsState = false
  #isStopping = false
  #isKeptAlive = true
  #stopHello: Stop | undefined
  /** Of the start, and later of the stop. */
  #stopDeadline: Stop

  constructor(settings: PoolSettings, index: number, events: ConnectionEvents) {
    const { transport, startTimeout } = settings
    this.#settings = settings
    this.#index = index
    this.#events = events
    this.#reader = new PacketReader(events.message)
    this.memory = transport.sharesMemory ? new SharedMemory() : undefined
    this.#try(() => {
      this.#thread = transport.open({
        message: (data) => this.#receive(data),
        unreadable: () => this.#inOrder(() => events.unreadable()),
        failure: (cause) => {
          this.inbox.catchUp()
          this.isGone = true
          this.fail(cause)
        },
      })
      if (!this.memory) this.#token = this.#thread.createToken?.()
      this.#sayHello(8)
    })
    this.#setup = makeSetup(settings, index)
    this.#setup.catch(this.#failSetup)
    const giveUp = () => {
      const text = this.#greeting
        ? `The thread was not set up within ${startTimeout} ms. Raise startTimeout.`
        : `The thread did not call expose() within ${startTimeout} ms. Call it in the worker file, or raise startTimeout.`
      this.#lose(new MeanwhileError('START_TIMEOUT', text))
    }
    this.#stopDeadline = deadline(startTimeout, giveUp, { keepsAlive: false })
  }

  #try(action: () => void) {
    try {
      action()
    } catch (error) {
      soon(() => this.fail(error))
    }
  }

  /** A Web Worker drops messages that come during a top-level await, so hello is said until heard. */
  #sayHello(delay: number) {
    const { overlaps, heapMb } = this.#settings
    const ways = [this.memory?.buffer, this.#token?.id] as const
    this.#thread!.send([
      'mw:hello',
      PROTOCOL_VERSION,
      ...ways,
      { overlaps, heapMb },
    ] satisfies Hello)
    const again = () => this.#try(() => this.#sayHello(Math.min(delay * 1.5, 100)))
    this.#stopHello = ownTimer(delay, again, false)
  }

  #receive(data: unknown) {
    if (this.isClosed || !Array.isArray(data)) return
    if (isPacket(data)) return this.#read(data)
    if (this.#greeting || this.#isStopping) return
    if (data[0] === 'mw:ready') this.#greeted(data as Ready)
    if (data[0] === 'mw:unfit') this.fail(unpackError((data as Unfit)[1], this.#settings.errors))
  }

  #read(packet: Packet) {
    const read = () => this.#reader.read(packet)
    if (packet[0] === SLICE) this.inbox.push(() => this.isClosed || read())
    else this.#inOrder(() => this.#events.packet(read))
  }

  #inOrder(action: () => void) {
    if (this.isClosed) return
    if (this.inbox.isEmpty) action()
    else this.inbox.push(() => this.isClosed || action())
  }

  #greeted(greeting: Ready) {
    const [, version, channel, hasFactory] = greeting
    if (version !== PROTOCOL_VERSION) {
      const text = `The worker speaks protocol ${version} and the pool ${PROTOCOL_VERSION}. Build both with one version of @meanwhile/core.`
      return this.#lose(new MeanwhileError('PROTOCOL_MISMATCH', text))
    }
    this.#greeting = greeting
    this.#stopHello?.()
    if (channel !== 'probe' || this.#settings.overlaps) this.revokeToken()
    const setup = this.#setup!
    this.#setup = undefined
    if (hasFactory) setup.then(this.#sendSetup).catch(this.#failSetup)
    else if (!this.#settings.setup) this.setUp()
    else this.#failSetup(invalid('With setup, what the worker file exposes', 'a function'))
  }

  readonly #sendSetup = ([value, marks]: Setup) => {
    const isWanted = () => !this.isClosed && !this.#isStopping
    const send = (...message: Down) => {
      this.#holdsState = true
      this.outbox.addValue('setup', marks, ...message)
      this.outbox.flush()
    }
    const sendRest = (rest: SlicedValue) => send(SLICED_SETUP, this.#index, rest)
    if (slicingOf(marks)) return this.sendInSlices('setup', value, marks!, isWanted, sendRest)
    if (isWanted()) send(SETUP, this.#index, value)
  }

  /** For a value that has `sliced` arrays. */
  sendInSlices(
    name: string,
    value: unknown,
    marks: Marks,
    isWanted: () => boolean,
    sendRest: (rest: SlicedValue) => void,
  ): Promise<void> {
    const sendSlice = (slice: Slice) => this.outbox.addValue(name, undefined, ITEMS, NO_RUN, slice)
    return slicingOf(marks)!(value, marks, name, { isWanted, sendSlice, sendRest })
  }

  readonly #failSetup = (cause: unknown) => this.#lose(startFailed(cause, MEND_SETUP))

  /** The thread has its jobs. */
  setUp(): void {
    if (this.#isStopping) return
    this.channel = this.#greeting![2]
    this.#stopDeadline()
    this.#events.ready()
  }

  fail(cause: unknown): void {
    const cure = this.#holdsState ? MEND_SETUP : MEND_FILE
    this.#lose(this.channel ? threadDied(cause) : startFailed(cause, cure))
  }

  #lose(error: Error) {
    // How a thread that was asked to stop ends matters only if that cost it its `onStop`.
    const matters = !this.#isStopping || (this.#holdsState && this.channel)
    if (!this.isClosed) this.#events.lost(matters ? error : undefined)
  }

  /** Asks for an orderly stop. `lost` follows, within `stopTimeout`. */
  stop(): void {
    const { stopTimeout } = this.#settings
    this.#isStopping = true
    this.#stopDeadline()
    this.keepAlive(true)
    if (!this.channel && !this.#holdsState) return soon(() => this.fail(undefined))
    const text = `A thread was killed, since its onStop took over ${stopTimeout} ms. Raise stopTimeout.`
    const giveUp = () => this.#lose(new MeanwhileError('STOP_TIMEOUT', text))
    this.#stopDeadline = deadline(stopTimeout, giveUp)
    this.outbox.send(STOP, NO_RUN, 0)
  }

  /** The thread has run its `onStop` functions. */
  stopped(exitsItself: boolean): void {
    this.#holdsState = false
    if (!exitsItself) this.fail(undefined)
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
    this.#token ??= this.sendToken()
  }

  /** Makes the token of the runs that are sent from now on, where the channel is the probe. */
  sendToken(): ProbeToken | undefined {
    if (this.channel !== 'probe') return
    const token = this.#thread!.createToken!()
    this.outbox.add(TOKEN, NO_RUN, token.id)
    return token
  }

  /** Gives a promise if the transport can tell when the thread has stopped. */
  close(): unknown {
    this.isClosed = true
    this.#stopHello?.()
    this.#stopDeadline()
    // Node must not exit under someone who awaits this.
    this.keepAlive(true)
    const stopping = this.#thread?.terminate()
    this.revokeToken()
    return stopping
  }
}
