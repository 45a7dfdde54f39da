const MAX_SKIPS = 63

/** Each wait in vain doubles how many are skipped, so that a slow caller costs next to no CPU. */
export class Patience {
  #skips = 1
  #penalty = 0

  mayWait(): boolean {
    return --this.#skips < 0
  }

  waited(wasAnswered: boolean): void {
    this.#skips = this.#penalty = wasAnswered ? 0 : Math.min(this.#penalty * 2 + 1, MAX_SKIPS)
  }
}
