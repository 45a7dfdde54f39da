// The fast path for one run after another on Node threads. To wake a thread that sleeps is most of a
// round trip, so a side that has just sent keeps its event loop turning for a moment.
import { process } from './own-process.js'

/** About half a millisecond. It is a count, since a test may have stopped the clock. */
const TURNS = 400
/** Each wait in vain doubles how many are skipped, up to this, so that a slow caller costs next to no CPU. */
const MAX_SKIPS = 63

const { setImmediate } = process.getBuiltinModule('node:timers')

export class Linger {
  #turnsLeft = 0
  #isAnswered = false
  #skips = 1
  #penalty = 0

  sent(): void {
    if (!this.#turnsLeft) {
      if (this.#skips) return void this.#skips--
      setImmediate(this.#turn)
    }
    this.#turnsLeft = TURNS
    this.#isAnswered = false
  }

  /** Call it before the message is passed on, since that may bring the next send. */
  heard(): void {
    if (!this.#turnsLeft) return
    this.#penalty = 0
    this.#isAnswered = true
    this.#turnsLeft = 1
  }

  readonly #turn = () => {
    this.#turnsLeft--
    if (this.#turnsLeft) setImmediate(this.#turn)
    else if (!this.#isAnswered) {
      this.#penalty = Math.min(this.#penalty * 2 + 1, MAX_SKIPS)
      this.#skips = this.#penalty
    }
  }
}
