import type { RunId } from '../protocol/messages.js'
import { keyOf, textOffsetOf, REPORTER, slotOf, TEXT_COUNT } from '../protocol/shared-memory.js'
import type { Memory } from '../protocol/shared-memory.js'
import type { Progress } from '../seams/job.js'
import type { Commanded, RunChannel } from './channel.js'

/** The channel of one run where memory is shared: a report is a write, which the caller reads once a frame. */
export class SharedChannel implements RunChannel {
  readonly canHold = true
  readonly #memory: Memory
  readonly #id: RunId
  readonly #slot: number
  readonly #post: ((progress: Progress) => void) | undefined
  #isReporter = false
  #text = ''
  #polls = 0

  /** @param post Missing if nobody wants the run's status. */
  constructor(memory: Memory, id: RunId, post?: (progress: Progress) => void) {
    this.#memory = memory
    this.#id = id
    this.#slot = slotOf(id)
    this.#post = post
  }

  /**
   * A plain read costs next to nothing. An optimiser may hoist such a read out of a loop, so every
   * 32nd is atomic: that bounds the delay, and as a barrier in the loop it bars the hoisting.
   */
  poll(run: Commanded): void {
    const { commands } = this.#memory
    this.#polls = (this.#polls + 1) & 31
    const command = this.#polls ? commands[this.#slot]! : Atomics.load(commands, this.#slot)
    if (command !== run.command) run.obey(command)
  }

  writeNumbers(percent: number, done: number, total: number): void {
    if (!this.#isReporter && !this.#takeOver()) return
    const { numbers } = this.#memory
    numbers[0] = percent
    numbers[1] = done
    numbers[2] = total
  }

  writeText(text: string): void {
    if (!this.#isReporter && !this.#takeOver()) return
    const { words, texts } = this.#memory
    const count = words[TEXT_COUNT]! + 1
    this.#text = text
    const start = textOffsetOf(count)
    texts[start] = text.length
    for (let at = 0; at < text.length; at++) texts[start + 1 + at] = text.charCodeAt(at)
    Atomics.store(words, TEXT_COUNT, count)
  }

  /** Clears the last run's status. Meanwhile it is nobody's, so that no read mixes the two. */
  #takeOver() {
    if (!this.#post) return false
    const { words } = this.#memory
    this.#isReporter = true
    Atomics.store(words, REPORTER, 0)
    this.writeNumbers(0, 0, -1)
    this.writeText('')
    Atomics.store(words, REPORTER, keyOf(this.#id))
    return true
  }

  /** The next run may take over before the caller has read this one's status. */
  flush(): void {
    if (!this.#isReporter) return
    const [percent = 0, done = 0, total = -1] = this.#memory.numbers
    this.#post!({ percent, done, total: total < 0 ? null : total, text: this.#text })
  }

  collect(wait: 'async' | 'sync'): number {
    const { credits } = this.#memory
    const slot = this.#slot
    if (wait === 'async') Atomics.or(credits, slot, 1)
    // Only for a moment, so that a cancel is seen.
    else Atomics.wait(credits, slot, Atomics.load(credits, slot) & 1, 10)
    return Atomics.and(credits, slot, 1) >> 1
  }

  block(run: Commanded): void {
    Atomics.wait(this.#memory.commands, this.#slot, run.command)
  }
}
