import { invalid } from '../errors/checks.js'
import { MeanwhileError } from '../errors/errors.js'
import { describe, guarded } from '../errors/thrown.js'
import { PROTOCOL_VERSION, SLICED } from '../protocol/messages.js'
import type { Down, Hello, Ready, RunEnd, RunEvent, RunId } from '../protocol/messages.js'
import type { ThreadMessage, Unfit } from '../protocol/messages.js'
import { mend, post } from '../protocol/post.js'
import { memoryOf, type Memory } from '../protocol/shared-memory.js'
import { NO_RESULT, type Outcome } from '../seams/job.js'
import type { Channel, ProbeToken, Thread } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { deadline } from '../time/deadline.js'
import { ownTimer, soon, type Stop } from '../time/timers.js'
import { unpackError } from '../values/error-codec.js'
import { unreadable } from '../values/send-value.js'
import { join } from '../values/slices.js'
import { surveyOf } from '../values/survey.js'
import { movedBy, slicingOf, type Marks, type SliceTarget } from '../values/transfer.js'
import type { ThreadSettings } from './options.js'
import { makeSetup, type Setup } from './setup.js'

/** What a connection tells its thread. */
export interface ConnectionOwner {
  receive(message: RunEvent | RunEnd): void
  ready(): void
  retiring(): void
  /** A message could not be read, here or else on the thread. */
  unreadable(isUp: boolean): void
  /** The thread is lost, or has stopped as it was asked to. It is not called after `close`. */
  kill(outcome: Outcome<never>): void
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

/** The life of one thread: the handshake, the set-up, its messages and the end. */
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
  readonly #settings: ThreadSettings
  readonly #index: number
  readonly #owner: ConnectionOwner
  /** Of the value that is coming in slices. */
  #parts: object[] = []
  #slices = 0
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

  constructor(settings: ThreadSettings, index: number, owner: ConnectionOwner) {
    const { transport, startTimeout } = settings
    this.#settings = settings
    this.#index = index
    this.#owner = owner
    this.memory = transport.sharesMemory ? memoryOf() : undefined
    this.#try(() => {
      this.#thread = transport.open({
        message: this.#receive,
        unreadable: () => this.isClosed || owner.unreadable(true),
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

  /** For a message that is sure to be cloneable. A throw then means that the transport is broken. */
  send(message: Down): void {
    if (!this.isClosed) this.#try(() => this.#thread!.send(message))
  }

  /** For a message with a user's value, whose size it gives. Throws `NOT_CLONEABLE`, with a path that starts at `name`. */
  sendValue(message: Down, name: string, marks?: Marks): number {
    const survey = surveyOf(message[2])
    if (!this.isClosed) post(this.#thread!, message, survey, name, marks && movedBy(marks))
    return survey?.size ?? 0
  }

  /** Where the parts of a value with `sliced` arrays go. */
  sliceTarget(
    name: string,
    isWanted: () => boolean,
    sendRest: SliceTarget['sendRest'],
  ): SliceTarget {
    return {
      isWanted,
      sendRest,
      sendSlice: (slice) => this.sendValue(['mw:items', 0, slice], name),
    }
  }

  readonly #receive = (data: unknown): void => {
    const tag: unknown = Array.isArray(data) && data[0]
    if (this.isClosed || typeof tag !== 'string' || !tag.startsWith('mw:')) return
    this.heardAt = now()
    if (!this.#greeting) this.#receiveHandshake(data as Ready | Unfit)
    else if ((data as RunEnd)[1]) this.#owner.receive(data as RunEnd)
    else this.#receiveOwn(data as ThreadMessage)
  }

  #receiveHandshake(message: Ready | Unfit) {
    if (this.isStopping) return
    if (message[0] === 'mw:ready') this.#greeted(message)
    if (message[0] === 'mw:unfit') this.#fail(unpackError(message[1], this.#settings.errors))
  }

  #receiveOwn(message: ThreadMessage) {
    const { errors, report } = this.#settings
    switch (message[0]) {
      case 'mw:mended':
        return this.#receive(mend(message))
      case 'mw:slice':
        // After a slice that could not be read, the value is lost.
        if (message[3] !== this.#slices) return
        this.#slices++
        return join(this.#parts, message[2])
      case 'mw:joined': {
        const [value] = this.#parts.splice(0)
        const isWhole = message[3] === this.#slices
        this.#slices = 0
        return isWhole && this.#receive(message[2].with(2, value))
      }
      case 'mw:unreadable':
        return this.channel ? this.#owner.unreadable(false) : this.#fail(unreadable('setup'))
      case 'mw:dying':
        this.lastStarted = message[3]
        return this.#fail(unpackError(message[2], errors))
      case 'mw:set-up':
        return this.#becomeReady()
      case 'mw:retiring':
        this.isRetiring = true
        return this.#owner.retiring()
      case 'mw:fault':
        return report(unpackError(message[2], errors))
      case 'mw:stopped':
        this.#holdsState = false
        if (!message[2]) this.#fail(undefined)
    }
  }

  /** Takes now what the thread has said and has not been heard. */
  catchUp(): void {
    this.#thread?.catchUp?.()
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
    else if (!this.#settings.setup) this.#becomeReady()
    else this.#failSetup(invalid('With setup, what the worker file exposes', 'a function'))
  }

  readonly #sendSetup = ([value, marks]: Setup) => {
    const isWanted = () => !this.isClosed && !this.isStopping
    if (!isWanted()) return
    const send = (rest: unknown, flags = SLICED) => {
      this.#holdsState = true
      this.sendValue(['mw:setup', this.#index, rest, flags], 'setup', marks)
    }
    const sendInSlices = slicingOf(marks)
    if (!sendInSlices) return send(value, 0)
    return sendInSlices(value, marks!, 'setup', this.sliceTarget('setup', isWanted, send))
  }

  readonly #failSetup = (cause: unknown) => this.#lose(startFailed(cause, MEND_SETUP))

  #becomeReady() {
    if (this.isStopping) return
    this.channel = this.#greeting![2]
    this.#stopDeadline()
    this.#owner.ready()
  }

  #fail(cause: unknown) {
    const cure = this.#holdsState ? MEND_SETUP : MEND_FILE
    this.#lose(this.channel ? threadDied(cause) : startFailed(cause, cure))
  }

  #lose(error: Error) {
    // How a thread that was asked to stop ends matters only if that cost it its `onStop`.
    const matters = !this.isStopping || (this.#holdsState && this.channel)
    if (!this.isClosed) this.#owner.kill(matters ? { status: 'failed', error } : NO_RESULT)
  }

  /** Asks for an orderly stop. The owner's `kill` follows, within `stopTimeout`. */
  stop(): void {
    const { stopTimeout } = this.#settings
    this.isStopping = true
    this.#stopDeadline()
    this.keepAlive(true)
    if (!this.channel && !this.#holdsState) return soon(() => this.#fail(undefined))
    const text = `A thread was killed, since its onStop took over ${stopTimeout} ms. Raise stopTimeout.`
    const giveUp = () => this.#lose(new MeanwhileError('STOP_TIMEOUT', text))
    this.#stopDeadline = deadline(stopTimeout, giveUp)
    this.send(['mw:stop', 0])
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
