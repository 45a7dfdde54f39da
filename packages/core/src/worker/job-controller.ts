import { invalid } from '../errors/checks.js'
import { toError } from '../errors/thrown.js'
import { MAX_TEXT } from '../protocol/shared-memory.js'
import { cancelErrorOf } from './cancel-error.js'
import type { TalkingController } from './interfaces.js'
import type { WorkerRun } from './worker-run.js'

const RESOLVED = Promise.resolve()

/** Registered, since `inline` and a worker file each have a copy of this class. */
export const RUN = Symbol.for('meanwhile.run')

/** The IController that a job gets, or a child of it that owns the percents `from` to `to`. */
export class JobController implements TalkingController<unknown, unknown, unknown> {
  readonly #run: WorkerRun
  readonly #root: JobController
  readonly #from: number
  readonly #to: number
  #percent = 0
  #done = 0
  #total = -1

  constructor(run: WorkerRun, root?: JobController, from = 0, to = 100) {
    this.#run = run
    this.#root = root ?? this
    this.#from = from
    this.#to = to
  }

  get [RUN](): WorkerRun {
    return this.#run
  }

  get running(): boolean {
    return this.#run.isRunning()
  }

  get signal(): AbortSignal {
    return this.#run.signal
  }

  display(text: string): void {
    let shown = String(text)
    if (shown.length > MAX_TEXT) {
      // The cut must not leave half of a surrogate pair.
      shown = shown.slice(0, MAX_TEXT - 1).replace(/[\ud800-\udbff]$/, '') + '…'
    }
    this.#run.channel.writeText(shown)
  }

  setPercent(percent: number): void {
    const value = Number(percent)
    if (!Number.isNaN(value)) this.#report(value > 0 ? Math.min(value, 100) : 0)
  }

  setProgress(done: number, total?: number | null): void {
    let count = Number(done)
    if (!(count < Infinity)) return
    const limit = Number(total ?? -1)
    const known = limit >= 0 && limit < Infinity
    if (!(count > 0)) count = 0
    else if (known && count > limit) count = limit
    // A child's counts are in units of its own, so only its percent goes up.
    this.#done = count
    this.#total = known ? limit : -1
    if (known) this.#report(limit > 0 ? (count * 100) / limit : 0)
    else if (this.#root === this) this.#report(this.#percent)
  }

  #report(percent: number) {
    const root = this.#root
    if (root !== this) {
      percent = percent < 100 ? this.#from + ((this.#to - this.#from) * percent) / 100 : this.#to
    }
    root.#percent = percent
    this.#run.channel.writeNumbers(percent, root.#done, root.#total)
  }

  completed(cancelled: boolean): void {
    // A stage that is done has filled its share, and says nothing of the whole run.
    if (this.#root !== this && !cancelled) return this.#report(100)
    const status = cancelled ? 'cancelled' : 'completed'
    this.#run.recorded ??= { status, result: undefined }
  }

  failed(error: unknown): void {
    this.#run.recorded ??= { status: 'failed', error: toError(error) }
  }

  throwIfCancelled(): void {
    if (!this.running) throw cancelErrorOf(this.#run)
  }

  checkpoint(): Promise<void> {
    const run = this.#run
    const rest = run.rest()
    if (!rest && run.wanted === 'go') return RESOLVED
    return (rest ?? RESOLVED).then(() => {
      if (run.wanted !== 'cancel') return
      run.sawCancel = true
      throw cancelErrorOf(run)
    })
  }

  emit(chunk: unknown): Promise<void> {
    return this.#run.emit(chunk) ?? RESOLVED
  }

  ask(question: unknown): Promise<unknown> {
    return this.#run.ask(question)
  }

  split<Weights extends number[]>(...weights: Weights) {
    const sum = weights.reduce((a, b) => a + b, 0)
    if (!weights.every((weight) => Number.isFinite(weight) && weight >= 0)) {
      throw invalid('Each weight of split()', 'a number, 0 or more')
    }
    let passed = 0
    const edge = () => this.#from + (this.#to - this.#from) * (sum ? passed / sum : 0)
    return weights.map((weight) => {
      const from = edge()
      passed += weight
      return new JobController(this.#run, this.#root, from, edge())
    }) as { [Index in keyof Weights]: JobController }
  }
}
