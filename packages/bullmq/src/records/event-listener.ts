import { decodeFailure, later, within, type RunListener } from '@meanwhile/remote/internal'
import type { RunEvent } from '@meanwhile/remote/server'
import { randomBytes } from 'node:crypto'
import { endOf, type JobSpec } from './format.js'
import { EVENTS } from './lua/events.js'
import { ASIDE, PROMPTLY, type Records } from './records.js'

type Stored = [head: Partial<RunEvent>, spec: JobSpec, ending: object | null]

const MOST_AT_ONCE = 200
/** A message wakes only the latest listener, which may have gone. */
const POLL_MS = 1000

function eventOf([head, { name, data }, ending]: Stored) {
  const end = ending && endOf(JSON.stringify(ending))
  const { type, attempt, createdAt, startedAt, endedAt, status } = head
  const { run: id, owner, key, trace } = data
  const error = end?.status === 'failed' ? decodeFailure(end.error) : undefined
  const times = { createdAt, startedAt, endedAt }
  return { type, id, job: name, owner, key, attempt, trace, ...times, status, error } as RunEvent
}

/**
 * Hands a queue's events to one `onRun`. Each goes to just one listener of the queue, unless that dies
 * before it has dealt with it.
 */
export class EventListener {
  readonly #records: Records
  readonly #onRun: RunListener
  readonly #name = randomBytes(12).toString('hex')
  readonly #unlisten: () => void
  /** Of the next batch. */
  #number = 0
  /** The batches that `onRun` has dealt with, until Redis has heard so. */
  readonly #done: string[] = []
  #mostAtOnce = MOST_AT_ONCE
  #taking: Promise<void> | undefined
  #isDue = false
  #isClosed = false
  #stopTimer: (() => void) | undefined
  #closing: Promise<void> | undefined

  constructor(records: Records, onRun: RunListener) {
    this.#records = records
    this.#onRun = onRun
    this.#unlisten = records.listen(EVENTS, this.#wake)
    // This goes ahead of the process's first start or claim, so Redis knows by then that somebody listens.
    this.#wake()
  }

  readonly #wake = () => {
    this.#isDue = true
    if (!this.#isClosed) this.#taking ??= this.#takeAll()
  }

  async #takeAll() {
    this.#stopTimer?.()
    try {
      while (this.#isDue && !this.#isClosed) await this.#take()
    } catch {
      // Redis is out of reach, which others report. The same number then gives the same events.
    }
    this.#taking = undefined
    if (!this.#isClosed) this.#stopTimer = later(POLL_MS, this.#wake)
  }

  async #take() {
    this.#isDue = false
    const number = `${this.#number}`
    const done = [...this.#done]
    const fields = { step: 'events', listener: this.#name, number, done, most: this.#mostAtOnce }
    const events = JSON.parse(await this.#records.step<string>(fields, ASIDE)) as Stored[]
    this.#number++
    this.#done.splice(0, done.length)
    if (!events.length) return
    this.#isDue ||= events.length === MOST_AT_ONCE
    void Promise.all(events.map((event) => this.#onRun.tell(eventOf(event)))).then(() => {
      this.#done.push(number)
      this.#wake()
    })
  }

  #catchUp() {
    this.#wake()
    return within(PROMPTLY, this.#taking!)
  }

  /** First takes what waits, such as the ends of a worker's last runs, and lets `onRun` deal with that. */
  close(): Promise<void> {
    return (this.#closing ??= this.#close())
  }

  async #close() {
    await this.#catchUp()
    this.#mostAtOnce = 0
    this.#unlisten()
    await this.#onRun.drain()
    await new Promise(setImmediate)
    if (this.#done.length) await this.#catchUp()
    this.#isClosed = true
    this.#stopTimer?.()
  }
}
