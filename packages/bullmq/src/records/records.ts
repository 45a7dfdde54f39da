import { MeanwhileError } from '@meanwhile/core'
import { digestOf, overLimit, within, type QueueScope } from '@meanwhile/remote/internal'
import type { Place } from '../redis/clients.js'
import { Connection, type Session } from '../redis/connection.js'
import { explained, refused } from '../redis/errors.js'
import { Outbox, type Terms } from '../redis/outbox.js'
import { carryOut, type Request } from './bull-jobs.js'
import { unknownVersion, type JobSpec } from './format.js'
import { takeSteps, type Step } from './script.js'

/** How long Redis may be out of reach before a start fails, or a server's request does. */
export const PROMPTLY = 3000

/** Whoever wants to wait for longer asks again, and so can also stop asking. */
export const SOON = { patience: PROMPTLY }

/** For what needs no reply, and is done in time by other means if it is given up. */
export const ASIDE = { patience: PROMPTLY, isAside: true }

/** The fields of a run whose end was small enough to come with the message. */
export interface BriefEnd {
  readonly report: string
  readonly ending: string
}

export type Wake = (end?: BriefEnd) => void

/** With this many runs under way, steps wait a moment for each other. A command costs far more than a step. */
const CROWD = 64

const SWEEP = { everyMs: 1000, idleEvery: 5, limit: 500 }

export const queueClosed = () =>
  new MeanwhileError('POOL_CLOSED', 'The queue is closed. Close it later, or create a new one.')

function errorOf(fault: string) {
  const version = /UNKNOWN_VERSION (.*)/.exec(fault)
  if (version) return unknownVersion(version[1])
  if (fault.endsWith('NO_ROOM')) return overLimit("One owner's runs hold too many bytes.", 'memory')
  return refused(new Error(fault))
}

const explain = (error: Error) => Promise.reject(explained(error))

/** The records of one queue's runs, as one process reaches them. Redis holds the truth, and a message only wakes. */
export class Records {
  /** Called about once a second. */
  onTick: (() => void) | undefined
  readonly scope: QueueScope
  readonly #connection: Connection
  readonly #names: [own: string, bull: string, inbox: string]
  readonly #steps: Outbox<Step>
  readonly #requests: Outbox<Request>
  readonly #listeners = new Map<string, Set<Wake>>()
  /** Is given for a worker, which sweeps even while it has no run. */
  readonly #onError: ((error: Error) => void) | undefined
  #timer: NodeJS.Timeout | undefined
  #ticks = 0
  #isSweeping = false
  /** Sweeps since the last message. Each sends one, so the count shows an inbox that has gone silent. */
  #unheard = 0

  constructor(place: Place, onError?: (error: Error) => void) {
    const queue = `${place.prefix}:${place.name}`
    this.scope = {
      name: `queue-${digestOf(queue)}`,
      // The digest of a served run's name is the id of its record.
      stageOf: (id, isOwn) => this.step({ step: 'stage', id, isOwn }, isOwn ? SOON : ASIDE),
      forgetIdle: (idleMs) => this.step({ step: 'forgetFiles', idleMs }, ASIDE),
    }
    // Not under BullMQ's own prefix, where it would take them for jobs.
    const own = `${queue}.meanwhile:`
    this.#connection = new Connection(place, `${own}inbox:`, {
      heard: (message) => {
        this.#unheard = 0
        for (const line of message.split('\n')) {
          const [id, report, ending] = line.split('\t')
          this.wake(id!, ending === undefined ? undefined : { report: report!, ending })
        }
      },
      deafened: () => this.#wakeAll(),
    })
    this.#names = [own, `${queue}:`, this.#connection.inbox]
    const isCrowded = () => this.#listeners.size >= CROWD
    this.#steps = new Outbox(
      this.#connection,
      (session, steps) => this.#take(session, steps),
      isCrowded,
    )
    this.#requests = new Outbox(this.#connection, carryOut)
    this.#onError = onError
    if (onError) void this.#sweep()
  }

  async #take({ redis }: Session, steps: Step[]) {
    const [replies, chores] = await takeSteps(redis, this.#names, steps)
    // After the adds that these replies lead to.
    if (chores.length) {
      setImmediate(() =>
        chores.forEach(
          (chore) => void this.#requests.add(chore, { patience: PROMPTLY }).catch(() => {}),
        ),
      )
    }
    return replies.map(([reply, fault]) => (fault ? errorOf(fault) : reply))
  }

  step<Reply>(fields: Step['fields'], terms: Terms, ...texts: string[]): Promise<Reply> {
    this.#timer ??= setInterval(() => this.#tick(), SWEEP.everyMs).unref()
    const size = texts.reduce((sum, text) => sum + text.length, 0)
    return this.#steps.add({ fields, texts }, terms, size).catch(explain) as Promise<Reply>
  }

  addJob(id: string, spec: JobSpec, terms: Terms): Promise<unknown> {
    return this.#requests.add(['add', id, spec], terms).catch(explain)
  }

  /** Calls `wake` whenever the run may have news for this process. Gives a way to stop. */
  listen(id: string, wake: Wake): () => void {
    const wakes = this.#listeners.get(id) ?? new Set()
    this.#listeners.set(id, wakes.add(wake))
    return () => {
      if (wakes.delete(wake) && !wakes.size) this.#listeners.delete(id)
    }
  }

  wake(id: string, end?: BriefEnd): void {
    this.#listeners.get(id)?.forEach((wake) => wake(end))
  }

  #wakeAll() {
    this.#unheard = 0
    for (const id of [...this.#listeners.keys()]) this.wake(id)
  }

  #tick() {
    this.onTick?.()
    const isNeeded = !!this.#onError || !!this.#listeners.size
    if (isNeeded || (this.#connection.isOpen && ++this.#ticks % SWEEP.idleEvery === 0))
      void this.#sweep()
  }

  async #sweep() {
    if (this.#isSweeping) return
    this.#isSweeping = true
    try {
      if (++this.#unheard > 5) this.#connection.drop(new Error('Its messages do not arrive.'))
      while (await this.step({ step: 'sweep', limit: SWEEP.limit, random: Math.random() }, ASIDE));
    } catch (error) {
      this.#unheard = 0
      this.#onError?.(error as Error)
    }
    this.#isSweeping = false
  }

  /** Gives what is still to be sent its chance, and hangs up. */
  async close(): Promise<void> {
    clearInterval(this.#timer)
    const flush = async () => {
      await this.#steps.flushed()
      await new Promise(setImmediate)
      await this.#requests.flushed()
    }
    if (!this.#connection.trouble) await within(PROMPTLY, flush())
    this.#steps.close(queueClosed())
    this.#requests.close(queueClosed())
    this.#connection.close()
    // Whoever still listens then reads, and learns of the close.
    this.#wakeAll()
  }
}
