import { unpackError, type ErrorClass } from '../protocol/error-codec.js'
import { nextTicket, WATCHED, type Up } from '../protocol/messages.js'
import { sendValue, unreadable } from '../protocol/send-value.js'
import { CANCELLED, type Outcome } from '../seams/job.js'
import type { Transport } from '../seams/transport.js'
import { guarded } from '../values/errors.js'
import type { Fields } from '../values/kinds.js'
import { nextGroupSize } from '../values/small.js'
import { now } from '../values/time.js'
import { Connection, threadDied } from './connection.js'
import type { Run } from './run.js'
import type { Group } from './send-ahead.js'
import { Supervision } from './supervision.js'

/** After this many deaths, a run that never got to start fails too, or threads would respawn forever. */
const MAX_DEATHS = 3

export interface ThreadSettings {
  readonly transport: Transport
  readonly startTimeout: number
  readonly errors: readonly ErrorClass[]
}

/** What a thread needs of its pool. */
export interface ThreadOwner {
  readonly settings: ThreadSettings
  threadReady(thread: PoolThread): void
  /** `startError` is given if it never became ready. */
  threadGone(thread: PoolThread, stopping: Promise<void>, startError?: Error): void
  requeue(run: Run): void
  settle(run: Run, outcome: Outcome<unknown>, startedAt: number, endedAt: number): void
  dispatch(): void
}

/** One thread of a pool and the runs that were sent to it: one, or a group of quick ones. */
export class PoolThread {
  readonly connection: Connection
  /** When it was last given work, or ran out of it. */
  changedAt = now()
  /** How many runs its recent speed says that it can take at once. */
  groupSize = 1
  readonly #owner: ThreadOwner
  /** The runs of the last message. Those before `#ended` are over. */
  #runs: Run[] = []
  #ended = 0
  #startedAt = 0
  #ticket = 1
  #serial = 0
  /** The run cannot be sent anywhere else: its input was moved here, or cannot be read. */
  #isSpent = false
  #supervision: Supervision | undefined

  constructor(owner: ThreadOwner) {
    this.#owner = owner
    this.connection = new Connection(owner.settings.transport, owner.settings.startTimeout, {
      ready: () => {
        this.changedAt = now()
        owner.threadReady(this)
      },
      message: (message) => this.#receive(message),
      unreadable: () => this.#receiveUnreadable(),
      lost: (error) => this.kill({ status: 'failed', error }),
    })
  }

  get load(): number {
    return this.#runs.length - this.#ended
  }

  get isIdle(): boolean {
    return !this.load && !!this.connection.channel
  }

  get current(): Run | undefined {
    return this.#runs[this.#ended]
  }

  /** Throws if the input cannot be cloned, and then stays idle. */
  send(run: Run): void {
    const { connection } = this
    connection.renewToken()
    if (run.flags & WATCHED) {
      connection.memory?.writeNumbers(0, 0, -1)
      connection.memory?.writeText('')
    }
    const message = ['mw:run', this.#ticket, run.name, run.flags, run.input]
    this.#isSpent = sendValue(connection, message, 'input')
    this.#adopt([run])
    if (run.flags || run.options.timeout !== undefined) this.#supervise(run)
    if (run.command === 'pause') this.command(run)
  }

  sendGroup({ runs, inputs }: Group): void {
    this.connection.renewToken()
    const names = runs.map(({ name }, at) => (at && name === runs[at - 1]!.name ? 0 : name))
    this.connection.send(['mw:group', this.#ticket, names, inputs])
    this.#isSpent = false
    this.#adopt(runs)
  }

  #adopt(runs: Run[]) {
    for (const run of runs) {
      run.thread = this
      run.ticket = this.#ticket
      this.#ticket = nextTicket(this.#ticket)
    }
    this.#runs = runs
    this.#ended = 0
    this.changedAt = this.#startedAt = now()
  }

  #supervise(run: Run) {
    return (this.#supervision ??= new Supervision(run, this.connection.memory))
  }

  /** Takes back the runs of a group that the thread has not claimed. */
  recall(): void {
    const { memory } = this.connection
    if (memory && this.#runs.length > 1) this.#giveBack(memory.skipTo(this.#ticket))
  }

  #giveBack(firstTicket: number | undefined, isDeath = false) {
    const first = this.#runs.findIndex((run) => run.ticket === firstTicket)
    if (first < this.#ended) return
    const mayRetry = (run: Run) => !this.#isSpent && !(isDeath && ++run.deaths >= MAX_DEATHS)
    if (!mayRetry(this.#runs[first]!)) return
    for (const run of this.#runs.splice(first).reverse()) {
      run.thread = undefined
      this.#owner.requeue(run)
    }
    this.groupSize = 1
  }

  /** Passes on the run's command, by every way that may reach its job. */
  command(run: Run, forceAfter?: number): void {
    // After a recall, only the last of a group can still be running.
    if (run !== this.#runs.at(-1)) return
    const { connection } = this
    connection.memory?.writeCommand(run.ticket, run.command, this.#serial + 1)
    connection.send(['mw:command', run.ticket, run.command, ++this.#serial])
    if (run.command === 'cancel') connection.revokeToken()
    this.#supervision?.poll(true)
    if (forceAfter === undefined) return
    this.#supervise(run).forceAfter(forceAfter, () => this.kill(CANCELLED))
  }

  #receive(message: Up) {
    const { errors } = this.#owner.settings
    if (message[0] === 'mw:fatal') {
      return this.kill(
        { status: 'failed', error: threadDied(unpackError(message[1], errors)) },
        message[2],
      )
    }
    const run = this.current
    if (!run) return
    switch (message[0]) {
      case 'mw:completed':
        return this.#finish(run, { status: 'completed', result: message[1] })
      case 'mw:cancelled':
        return this.#finish(run, { status: 'cancelled', result: message[1] })
      case 'mw:failed':
        return this.#finish(run, { status: 'failed', error: unpackError(message[1], errors) })
      case 'mw:started':
        this.#supervision?.poll(true)
        return run.observer.started?.()
      case 'mw:progress':
        return run.observer.progress?.(message[1])
      case 'mw:paused':
        this.#supervision?.readStatus()
        // An older serial is the answer to a pause that has been lifted since.
        if (message[1] !== this.#serial) return
        this.#supervision?.poll(false)
        return run.observer.paused?.()
      case 'mw:chunk':
        return this.#supervision?.chunk(message[1], (chunks) =>
          this.connection.send(['mw:taken', run.ticket, chunks]),
        )
      case 'mw:fields':
        return guarded(() => {
          for (const key of message[1]) delete (run.input as Fields)[key]
          Object.assign(run.input as Fields, message[2])
        })
      case 'mw:unreadable':
        if (this.#runs.length === 1) this.connection.send(['mw:check', run.ticket])
        return
      case 'mw:missing':
        if (message[1] !== run.ticket) return
        this.#isSpent = true
        return this.kill({ status: 'failed', error: unreadable('input') })
      case 'mw:returned':
        this.#giveBack(run.ticket)
        this.#rest(now())
        return this.#owner.dispatch()
    }
  }

  /** Of a run in a group, only its end can be unreadable. Of any other, the job may still be going. */
  #receiveUnreadable() {
    const outcome = { status: 'failed', error: unreadable('A result or chunk') } as const
    if (this.#runs.length > 1 && this.current) this.#finish(this.current, outcome)
    else if (this.current) this.kill(outcome)
  }

  #finish(run: Run, outcome: Outcome<unknown>) {
    const supervision = this.#supervision
    if (run === this.#runs.at(-1) && supervision) {
      // Before anything else, since the observer may call back into the pool.
      supervision.readStatus()
      if (run.ended) return
      supervision.stop()
      this.#supervision = undefined
    }
    const startedAt = this.#startedAt
    const time = (this.#startedAt = now())
    this.#ended++
    if (!this.load) this.#rest(time)
    const error = supervision?.timeoutError
    this.#owner.settle(run, error ? { status: 'failed', error } : outcome, startedAt, time)
  }

  #rest(time: number) {
    this.groupSize = nextGroupSize(this.#ended, time - this.changedAt)
    this.changedAt = time
    this.#runs = []
    this.#ended = 0
  }

  /**
   * Ends the thread. The runs that it is known not to have started go back to the queue, and the
   * others end with `outcome`.
   */
  kill(outcome: Outcome<unknown>, firstUnstarted?: number): void {
    const { connection } = this
    const supervision = this.#supervision
    const error = supervision?.timeoutError
    const isDeath = outcome.status === 'failed'
    const firstTicket = connection.memory?.skipTo(0) ?? firstUnstarted
    if (!error) this.#giveBack(firstTicket, isDeath)
    const lost = this.#runs.slice(this.#ended)
    this.#runs = []
    this.#ended = 0
    this.#supervision = undefined
    supervision?.stop()

    const startError = isDeath && !connection.channel ? outcome.error : undefined
    this.#owner.threadGone(this, connection.close(), startError)
    if (lost.length) supervision?.readStatus()
    for (const run of lost) {
      this.#owner.settle(run, error ? { status: 'failed', error } : outcome, this.#startedAt, now())
    }
    this.#owner.dispatch()
  }
}
