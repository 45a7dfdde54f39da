/** Older speeds fade with this time constant. */
const MEMORY_MS = 4000
/** No estimate is given on less than this much observed work. */
const MIN_SAMPLE_MS = 80

/** Estimates the time left from the recent speed, on a clock that stops during pauses. */
export class TimeLeft {
  #percent: number | undefined
  #sampledAt = 0
  #pausedAt: number | undefined
  #gained = 0
  #spent = 0

  pause(time: number): void {
    this.#pausedAt ??= time
  }

  resume(time: number): void {
    this.#sampledAt += time - (this.#pausedAt ?? time)
    this.#pausedAt = undefined
  }

  /** Takes the percent with its fraction. */
  estimate(percent: number, time: number): number | null {
    const last = this.#percent
    if (percent !== last) {
      const at = this.#pausedAt ?? time
      const elapsed = at - this.#sampledAt
      // The first report is only a baseline, so set-up time is not taken for slowness. So is a step back.
      const gained = last === undefined ? -1 : percent - last
      const fade = Math.exp(-elapsed / MEMORY_MS)
      this.#gained = gained < 0 ? 0 : this.#gained * fade + gained
      this.#spent = gained < 0 ? 0 : this.#spent * fade + elapsed
      this.#percent = percent
      this.#sampledAt = at
    }
    const remaining = Math.round(((100 - percent) * this.#spent) / this.#gained)
    return this.#spent >= MIN_SAMPLE_MS && Number.isFinite(remaining) ? remaining : null
  }
}
