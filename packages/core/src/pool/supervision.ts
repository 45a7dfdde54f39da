import type { SharedMemory } from '../protocol/memory.js'
import { CHUNK_WINDOW } from '../protocol/messages.js'
import { NO_PROGRESS, type Progress } from '../seams/job.js'
import { TIMEOUT_GRACE_MS, TimeoutError } from '../values/errors.js'
import { isThenable } from '../values/kinds.js'
import { after, FRAME_MS, now, type Timer } from '../values/time.js'
import type { Run } from './run.js'

/** What the pool keeps up for a run while it has a thread to itself: status, chunks and timers. */
export class Supervision {
  /** Set once the timeout has passed. It becomes the outcome, however the job then ends. */
  timeoutError: Error | undefined
  readonly #run: Run
  readonly #memory: SharedMemory | undefined
  #last: Progress = NO_PROGRESS
  #taken = 0
  #forceAt = Infinity
  #pollTimer: Timer
  #forceTimer: Timer
  readonly #timeoutTimer: Timer

  constructor(run: Run, memory: SharedMemory | undefined) {
    this.#run = run
    this.#memory = run.observer.progress && memory
    const { timeout, forceAfter = TIMEOUT_GRACE_MS } = run.options
    this.#timeoutTimer = after(timeout, () => {
      this.timeoutError = new TimeoutError(timeout!)
      run.cancel(forceAfter)
    })
  }

  /** Starts or stops reading the status from shared memory once a frame. */
  poll(on: boolean): void {
    clearInterval(this.#pollTimer)
    if (on && this.#memory) this.#pollTimer = setInterval(() => this.readStatus(), FRAME_MS)
  }

  readStatus(): void {
    const last = this.#last
    const status = this.#memory?.readProgress(last.text) ?? last
    const keys = Object.keys(status) as (keyof Progress)[]
    if (keys.some((key) => status[key] !== last[key])) {
      this.#run.observer.progress!((this.#last = status))
    }
  }

  /** Passes a chunk on, and calls `grant` each time the consumer has taken half a window. */
  chunk(value: unknown, grant: (chunks: number) => void): void {
    const taken = () => {
      if (++this.#taken % (CHUNK_WINDOW / 2) === 0 && !this.#run.ended) grant(CHUNK_WINDOW / 2)
    }
    const consuming = this.#run.observer.chunk?.(value)
    if (isThenable(consuming)) consuming.then(taken, taken)
    else taken()
  }

  /** Of several requests to force, the earliest holds. */
  forceAfter(delay: number | undefined, kill: () => void): void {
    if (delay === undefined || now() + delay >= this.#forceAt) return
    this.#forceAt = now() + delay
    clearTimeout(this.#forceTimer)
    this.#forceTimer = after(delay, kill)
  }

  stop(): void {
    this.poll(false)
    clearTimeout(this.#timeoutTimer)
    clearTimeout(this.#forceTimer)
  }
}
