import { toError } from '../errors/thrown.js'

/** Promises that wait for some condition. A condition that throws rejects. */
export class Waiters {
  readonly #checks = new Set<() => void>()

  check(): void {
    if (this.#checks.size) for (const check of this.#checks) check()
  }

  /** @param settled Called at once when the wait is over, either way. */
  until(condition: () => boolean, settled?: () => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = () => {
        try {
          if (!condition()) return
          resolve()
        } catch (error) {
          reject(toError(error))
        }
        this.#checks.delete(check)
        settled?.()
      }
      this.#checks.add(check)
      check()
    })
  }
}
