import { FRAME_MS, now, type Timer } from '../values/time.js'

/** A hidden tab paints no frames, and may still want the progress, for its title. */
const UNPAINTED_MS = 100

/** Lets through one update a frame, and about 60 a second at most. The newest replaces any held. */
export class Pacer {
  #held: (() => void) | undefined
  #shownAt = -Infinity
  #isPainted = true
  #timer: Timer

  offer(update: () => void): void {
    this.#held = update
    if (!this.#timer) this.#showIfDue()
  }

  readonly #showIfDue = () => {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const wait = this.#shownAt + (this.#isPainted ? FRAME_MS : UNPAINTED_MS) - now()
    if (wait <= 0) this.flush()
    else if (this.#held) this.#timer = setTimeout(this.#showIfDue, Math.ceil(wait))
  }

  flush(): void {
    const update = this.#held
    this.drop()
    if (!update) return
    this.#shownAt = now()
    if (this.#isPainted && typeof requestAnimationFrame === 'function') {
      this.#isPainted = false
      requestAnimationFrame(() => {
        this.#isPainted = true
        // Not from here: this frame would get the new update as well as the last.
        clearTimeout(this.#timer)
        this.#timer = this.#held && setTimeout(this.#showIfDue)
      })
    }
    update()
  }

  drop(): void {
    clearTimeout(this.#timer)
    this.#held = this.#timer = undefined
  }
}
