import { decodeFailure, later, type OnRun } from '@meanwhile/remote/internal'
import type { RunEvent } from '@meanwhile/remote/server'
import { randomBytes } from 'node:crypto'
import { within } from '../redis/within.js'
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

/** Hands a queue's events to one `onRun`. Each event goes to just one listener of the queue. */
export class EventListener {
  readonly #records: Records
  readonly #onRun: OnRun
  readonly #name = randomBytes(12).toString('hex')
  readonly #unlisten: () => void
  #number = 0
  #taking: Promise<void> | undefined
  #isDue = false
  #stopTimer: (() => void) | undefined
  #closing: Promise<void> | undefined

  constructor(records: Records, onRun: OnRun) {
    this.#records = records
    this.#onRun = onRun
    this.#unlisten = records.listen(EVENTS, this.#wake)
    // This goes ahead of the process's first start or claim, so Redis knows by then that somebody listens.
    this.#wake()
  }

  readonly #wake = () => {
    this.#isDue = true
    if (!this.#closing) this.#taking ??= this.#takeAll()
  }

  async #takeAll() {
    this.#stopTimer?.()
    // Redis is out of reach, which others report. The same number then gives the same events.
    await this.#drain().catch(() => {})
    this.#taking = undefined
    if (!this.#closing) this.#stopTimer = later(POLL_MS, this.#wake)
  }

  async #drain() {
    do this.#isDue = false
    while ((await this.#take(MOST_AT_ONCE)) === MOST_AT_ONCE || this.#isDue)
  }

  async #take(most: number) {
    const fields = { step: 'events', listener: this.#name, number: `${this.#number}`, most }
    const events = JSON.parse(await this.#records.step<string>(fields, ASIDE)) as Stored[]
    this.#number++
    for (const event of events) this.#onRun(eventOf(event))
    return events.length
  }

  /** First takes what waits, such as the ends of a worker's last runs. */
  close(): Promise<void> {
    const takeLast = async () => {
      await this.#taking
      await this.#take(MOST_AT_ONCE)
      await this.#take(0)
    }
    if (!this.#closing) this.#unlisten()
    this.#stopTimer?.()
    return (this.#closing ??= within(
      PROMPTLY,
      takeLast().catch(() => {}),
    ).then(() => {}))
  }
}
