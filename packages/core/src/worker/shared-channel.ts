import type { RunId } from '../protocol/messages.js'
import { keyOf, slotOf, type SharedMemory } from '../protocol/shared-memory.js'
import type { StatusBoard } from '../protocol/status-board.js'
import type { Progress } from '../seams/job.js'
import type { Commanded, RunChannel } from './channel.js'

/** The channel of one run where memory is shared: a report is a write, which the pool reads once a frame. */
export class SharedChannel implements RunChannel {
  readonly isShared = true
  readonly #memory: SharedMemory
  readonly #id: RunId
  readonly #slot: number
  readonly #post: ((progress: Progress) => void) | undefined
  /** Taken at the first report, so a job that makes none pays nothing. */
  #board: StatusBoard | undefined

  /** @param post Missing if nobody wants the run's status. */
  constructor(memory: SharedMemory, id: RunId, post?: (progress: Progress) => void) {
    this.#memory = memory
    this.#id = id
    this.#slot = slotOf(id)
    this.#post = post
  }

  poll(run: Commanded): void {
    const command = this.#memory.readCommand(this.#slot)
    if (command !== run.command) run.obey(command)
  }

  writeNumbers(percent: number, done: number, total: number): void {
    ;(this.#board ?? this.#takeBoard())?.writeNumbers(percent, done, total)
  }

  writeText(text: string): void {
    ;(this.#board ?? this.#takeBoard())?.writeText(text)
  }

  #takeBoard() {
    if (!this.#post) return
    const { board } = this.#memory
    board.handTo(keyOf(this.#id))
    return (this.#board = board)
  }

  /** The next run may take the board before the pool has read it. */
  flush(): void {
    if (this.#board) this.#post!(this.#board.read(''))
  }

  collect(wait: 'async' | 'sync'): number {
    return this.#memory.collect(this.#slot, wait)
  }

  block(run: Commanded): void {
    this.#memory.waitOut(this.#slot, run.command)
  }
}
