import { BATCH_AT, type Memory } from '../protocol/shared-memory.js'
import { now } from '../time/clock.js'
import { copyPlain, NO_COPY } from '../values/copy.js'
import { isAnythingMarked } from '../values/transfer.js'
import type { WorkerRun } from './worker-run.js'

/** No item starts after this long. The caller launches the rest again, so slow ones hold nothing up. */
const MAX_MS = 8

/** Tiny items of `parallel` that came as one run. Each is run as any other, and their results share a post. */
export class Batch {
  readonly #run: WorkerRun
  readonly #inputs: unknown[]
  readonly #memory: Memory | undefined
  readonly #results: unknown[] = []
  #at = 0
  readonly #endsAt = now() + MAX_MS

  constructor(run: WorkerRun, memory: Memory | undefined) {
    this.#run = run
    this.#inputs = run.input as unknown[]
    this.#memory = memory
  }

  /** Gives the input of the item that starts now. */
  start(): unknown {
    if (this.#memory) this.#memory.words[BATCH_AT] = this.#at
    return this.#inputs[this.#at]
  }

  /** Takes the result of an item, if the next may follow. Otherwise that result has to end the run. */
  take(result: unknown): boolean {
    // What is marked may be in this result, and is moved only at the end of a run.
    const isLast = this.#at + 1 === this.#inputs.length || isAnythingMarked()
    if (isLast || now() > this.#endsAt) return false
    // The next item may change what this one returned, so that is copied or sent now.
    const copy = copyPlain(result)
    if (copy !== NO_COPY) this.#results.push(copy)
    else {
      this.flush()
      try {
        this.#send([result])
      } catch {
        return false
      }
    }
    this.#at++
    return true
  }

  flush(): void {
    if (this.#results.length) this.#send(this.#results.splice(0))
  }

  #send(results: unknown[]) {
    this.#run.sender.send(['mw:results', this.#run.id, results])
  }
}
