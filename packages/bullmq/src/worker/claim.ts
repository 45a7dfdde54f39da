import type { End } from '@meanwhile/remote/internal'
import type { Records } from '../records/records.js'
import type { Step } from '../records/script.js'

/** What Redis says of a run to the worker that has its job. `lost` means that this copy has it no more. */
export interface Steering {
  stage: 'waiting' | 'claimed' | 'ended' | 'shrunk' | 'lost'
  status?: End['status']
  toggles: number
  taken: number
  asked: number
  attempt: number
  /** Whether a throw would be followed by another attempt. */
  mayRetry: boolean
  /** It is there once the run is cancelled. */
  forceAfter?: number
}

/** What became of an attempt. `waiting` means that the run is to have another after a while, and `handed over` at once. */
export type Verdict = { stage: 'lost' } | { stage: 'waiting' | 'handed over' | 'ended'; end: End }

let claims = 0

/** A worker's hold on one job. Each step under it renews BullMQ's lock, and is refused once that is gone. */
export class Claim {
  /** Called when the run may have been steered. Until it is set, `wasWoken` remembers that. */
  onWake = (): void => void (this.wasWoken = true)
  wasWoken = false
  readonly release: () => void
  readonly #records: Records
  readonly #token: string
  /** BullMQ uses a token for many jobs in turn, and so perhaps for the same one again. */
  readonly #name: string
  #renewedAt = performance.now()

  constructor(
    records: Records,
    readonly id: string,
    token: string,
    readonly lockMs: number,
  ) {
    this.#records = records
    this.release = records.listen(id, () => this.onWake())
    this.#token = token
    this.#name = `${token}:${++claims}`
  }

  /** By this clock the lock ends no later than it does in Redis. */
  get hasExpired(): boolean {
    return performance.now() - this.#renewedAt >= this.lockMs
  }

  async step(fields: Step['fields'], ...texts: string[]): Promise<[Steering, ...string[]]> {
    const { id, lockMs } = this
    const sentAt = performance.now()
    fields.id = id
    fields.token = this.#token
    fields.claim = this.#name
    fields.lockMs = lockMs
    const [head, ...rest] = await this.#records.step<string[]>(
      fields,
      { patience: lockMs },
      ...texts,
    )
    this.#renewedAt = sentAt
    return [JSON.parse(head!) as Steering, ...rest]
  }
}
