import { invalid } from '../errors/checks.js'
import { MeanwhileError } from '../errors/errors.js'
import { describe, guarded } from '../errors/thrown.js'
import * as messages from '../protocol/messages.js'
import { NO_RUN, PROTOCOL_VERSION } from '../protocol/messages.js'
import type { Down, Hello, Ready, RunId, Unfit, Up } from '../protocol/messages.js'
import { Outbox } from '../protocol/outbox.js'
import { isPacket, TEXT } from '../protocol/packets.js'
import { memoryOf, type Memory } from '../protocol/shared-memory.js'
import type { Channel, ProbeToken, Thread } from '../seams/transport.js'
import { FRAME_MS, now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import { ownTimer, soon, type Stop } from '../time/timers.js'
import { unpackError } from '../values/error-codec.js'
import { unreadable } from '../values/send-value.js'
import { slicingOf, type Marks } from '../values/transfer.js'
import { Inbox } from './inbox.js'
import type { ThreadSettings } from './options.js'
import { makeSetup, type Setup } from './setup.js'

export interface ConnectionEvents {
  /** A message about a run. */
  message(message: Up): void
  /** Follows the messages that came together, and the thread's becoming ready. */
  heard(): void
  /** A message could not be read, here or else on the thread. */
  unreadable(isUp: boolean): void
  /** Not after `close`. There is no `error` if the thread stopped as it was asked to. */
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

const revoked = new WeakSet<ProbeToken>()

const MEND_FILE = 'Check that the worker file exists, loads and calls expose().'
const MEND_SETUP = 'Check the option setup, and the function that the worker file exposes.'

/** The life of one thread: the handshake, the set-up, its packets and the end. */
export class Connection {
  /** Undefined until the thread is ready. */
  channel: Channel | undefined
  heardAt = now()
  /** The thread has asked to be replaced. */
  isRetiring = false
  isStopping = false
  /** The transport has said that the thread is no more. */
  isGone = false
  isClosed = false
  /** Known once the thread has said that it is dying. */
  lastStarted: RunId = Infinity
  readonly memory: Memory | undefined
  readonly outbox = new Outbox<Down>((packet, moved) => {
    const send = () => this.isClosed || this.#thread!.send(packet, moved)
    // A text can be cloned, so a throw means that the transport is broken.
    if (packet[0] === TEXT) this.#try(send)
    else send()
  })
  readonly #inbox = new Inbox()
  readonly #settings: ThreadSettings
  readonly #index: number
  readonly #events: ConnectionEvents
  /** Begun at once, so that it is made while the worker file loads. */
  #setup: Promise<Setup> | undefined
  #thread: Thread | undefined
  /** One token serves run after run, until a cancel uses it up. */
  #token: ProbeToken | undefined
  /** What the thread answered to hello. */
  #greeting: Ready | undefined
  /** It has been sent its set-up, so it may have `onStop` functions, and has not yet run them. */
  #holdsState = false
  #isKeptAlive = true
  #stopHello: Stop | undefined
  /** Of the start, and later of the stop. */
  #stopDeadline: Stop

  constructor(settings: ThreadSettings, index: number, events: ConnectionEvents) {
    const { transport, startTimeout } = settings
    this.#settings = settings
    this.#index = index
    this.#events = events
    this.memory = transport.sharesMemory ? memoryOf() : undefined
    this.#try(() => {
      this.#thread = transport.open({
        message: (data) => this.#receive(data),
        unreadable: () => events.unreadable(true),
        failure: (cause) => {
          this.catchUp()
          this.isGone = true
          this.#fail(cause)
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

  /** Whether it takes runs. */
  get isOpen(): boolean {
    return !!this.channel && !this.isRetiring && !this.isStopping && !this.isClosed
  }

  #try(action: () => unknown) {
    try {
      action()
    } catch (error) {
      soon(() => this.#fail(error))
    }
  }

  /** A Web Worker drops messages that come during a top-level await, so hello is said until heard. */
  #sayHello(delay: number) {
    const ways = [this.memory?.buffer, this.#token?.id] as const
    const hello: Hello = ['mw:hello', PROTOCOL_VERSION, ...ways, this.#settings.heapMb]
    this.#thread!.send(hello)
    const again = () => this.#try(() => this.#sayHello(Math.min(delay * 1.5, 100)))
    this.#stopHello = ownTimer(delay, again, false)
  }

  #receive(data: unknown) {
    if (this.isClosed || !Array.isArray(data)) return
    if (isPacket(data)) return this.#take(this.#inbox.read(data))
    if (this.#greeting || this.isStopping) return
    if (data[0] === 'mw:ready') this.#greeted(data as Ready)
    if (data[0] === 'mw:unfit') this.#fail(unpackError((data as Unfit)[1], this.#settings.errors))
  }

  /** Takes now what the thread has said and has not been heard. */
  catchUp(): void {
    this.#thread?.catchUp?.()
    this.#takeUnsent()
  }

  /** The last messages of a flood may wait in the outbox of a thread that is busy. */
  takeUnsentIfSilent(): void {
    if (now() - this.heardAt > FRAME_MS / 2) this.#takeUnsent()
  }

  #takeUnsent() {
    const unsent = this.memory && this.#inbox.readUnsent(this.memory)
    if (unsent?.length) this.#take(unsent)
  }

  #take(news: Up[]) {
    this.heardAt = now()
    for (const message of news) if (!this.isClosed) this.#takeOne(message)
    this.#events.heard()
  }

  #takeOne(message: Up) {
    const [type, id, value] = message
    const { errors, report } = this.#settings
    switch (type) {
      case messages.UNREADABLE:
        return this.channel ? this.#events.unreadable(false) : this.#fail(unreadable('setup'))
      case messages.DYING:
        this.lastStarted = id
        return this.#fail(unpackError(value, errors))
      case messages.SET_UP:
        return this.#becomeReady()
      case messages.RETIRING:
        this.isRetiring = true
        return
      case messages.FAULT:
        return report(unpackError(value, errors))
      case messages.STOPPED:
        this.#holdsState = false
        if (!value) this.#fail(undefined)
        return
      default:
        return this.#events.message(message)
    }
  }

  #greeted(greeting: Ready) {
    const [, version, channel, hasFactory] = greeting
    if (version !== PROTOCOL_VERSION) {
      const text = `The worker speaks protocol ${version} and its caller ${PROTOCOL_VERSION}. Build both with one version of @meanwhile/core.`
      return this.#lose(new MeanwhileError('PROTOCOL_MISMATCH', text))
    }
    this.#greeting = greeting
    this.#stopHello?.()
    if (channel !== 'probe') this.revoke(this.#token)
    const setup = this.#setup!
    this.#setup = undefined
    if (hasFactory) setup.then(this.#sendSetup).catch(this.#failSetup)
    else if (!this.#settings.setup) this.#take([[messages.SET_UP, NO_RUN, 0]])
    else this.#failSetup(invalid('With setup, what the worker file exposes', 'a function'))
  }

  readonly #sendSetup = ([value, marks]: Setup) => {
    const isWanted = () => !this.isClosed && !this.isStopping
    if (!isWanted()) return
    return this.sendValue('setup', value, marks, isWanted, (rest, flags) => {
      this.#holdsState = true
      this.outbox.send([messages.SETUP, this.#index, flags, rest], 'setup', marks)
    })
  }

  /** Has `post` send a value. If that has `sliced` arrays, they go first, and there is a promise. */
  sendValue(
    name: string,
    value: unknown,
    marks: Marks | undefined,
    isWanted: () => boolean,
    post: (value: unknown, flags: number) => void,
  ): Promise<void> | void {
    const sendInSlices = slicingOf(marks)
    if (!sendInSlices) return post(value, 0)
    return sendInSlices(value, marks!, name, {
      isWanted,
      sendSlice: (slice) => this.outbox.add([messages.ITEMS, NO_RUN, slice], name),
      sendRest: (rest) => post(rest, messages.SLICED),
    })
  }

  readonly #failSetup = (cause: unknown) => this.#lose(startFailed(cause, MEND_SETUP))

  #becomeReady() {
    if (this.isStopping) return
    this.channel = this.#greeting![2]
    this.#stopDeadline()
  }

  #fail(cause: unknown) {
    const cure = this.#holdsState ? MEND_SETUP : MEND_FILE
    this.#lose(this.channel ? threadDied(cause) : startFailed(cause, cure))
  }

  #lose(error: Error) {
    // How a thread that was asked to stop ends matters only if that cost it its `onStop`.
    const matters = !this.isStopping || (this.#holdsState && this.channel)
    if (!this.isClosed) this.#events.lost(matters ? error : undefined)
  }

  /** Asks for an orderly stop. `lost` follows, within `stopTimeout`. */
  stop(): void {
    const { stopTimeout } = this.#settings
    this.isStopping = true
    this.#stopDeadline()
    this.keepAlive(true)
    if (!this.channel && !this.#holdsState) return soon(() => this.#fail(undefined))
    const text = `A thread was killed, since its onStop took over ${stopTimeout} ms. Raise stopTimeout.`
    const giveUp = () => this.#lose(new MeanwhileError('STOP_TIMEOUT', text))
    this.#stopDeadline = deadline(stopTimeout, giveUp)
    this.outbox.send([messages.STOP, NO_RUN, 0])
  }

  keepAlive(on: boolean): void {
    if (on === this.#isKeptAlive) return
    this.#isKeptAlive = on
    this.#thread?.keepAlive?.(on)
  }

  /** The token of a run, where the channel is the probe. A run beside others needs its own. */
  tokenFor(isBesideOthers: boolean): ProbeToken | undefined {
    if (this.channel !== 'probe') return
    if (isBesideOthers) return this.#thread!.createToken!()
    this.#token ??= this.#thread!.createToken!()
    return this.#token
  }

  /** Cancels the job that has this token. */
  revoke(token: ProbeToken | undefined, isInterruption?: boolean): void {
    if (!token || revoked.has(token)) return
    revoked.add(token)
    token.revoke(isInterruption)
    if (token === this.#token) this.#token = undefined
  }

  revokePauseToken(id: string): void {
    this.#thread!.revokePauseToken!(id)
  }

  /** For the token of a run that has ended. */
  release(token: ProbeToken | undefined): void {
    if (token !== this.#token) this.revoke(token)
  }

  /** Gives a promise if the transport can tell when the thread has stopped. */
  close(): unknown {
    this.isClosed = true
    this.#stopHello?.()
    this.#stopDeadline()
    // Node must not exit under someone who awaits this.
    this.keepAlive(true)
    const exit = guarded(() => this.#thread?.terminate())
    this.revoke(this.#token)
    return exit
  }
}
