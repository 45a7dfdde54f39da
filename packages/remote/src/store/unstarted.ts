import { later } from './later.js'

const EVERY_MS = 500
const AT_ONCE = 16

/**
 * The watched runs that wait. No start tells those behind it of their new places, since that would take
 * a step for each. So a few are read again now and then, in turn, however many there are.
 */
export class Unstarted {
  readonly #wakes = new Set<() => void>()
  #isTimed = false

  /** @param wake Has the run read again. */
  note(wake: () => void, isWaiting: boolean): void {
    if (!isWaiting) return void this.#wakes.delete(wake)
    this.#wakes.add(wake)
    if (this.#isTimed) return
    this.#isTimed = true
    later(EVERY_MS, () => this.#wakeSome())
  }

  /** One that still waits is noted again when it is read, and so goes to the back. */
  #wakeSome() {
    const wakes = []
    for (const wake of this.#wakes) if (wakes.push(wake) === AT_ONCE) break
    for (const wake of wakes) this.#wakes.delete(wake)
    this.#isTimed = this.#wakes.size > 0
    if (this.#isTimed) later(EVERY_MS, () => this.#wakeSome())
    for (const wake of wakes) wake()
  }
}
