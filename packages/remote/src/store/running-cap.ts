import type { RunHandle } from '@meanwhile/core'
import { toError } from '@meanwhile/core/internal'
import type { AnyJob } from './hosted-run.js'

interface HeldBack {
  readonly priority: number
  launch(): void
}

/** Keeps one owner's runs out of a pool while `most` of them are in it. */
export class RunningCap {
  readonly #most: number
  /** Higher priority first, then first come. */
  readonly #heldBack: HeldBack[] = []
  #running = 0

  constructor(most: number) {
    this.#most = most
  }

  #launchNext() {
    while (this.#running < this.#most && this.#heldBack.length) this.#heldBack.shift()!.launch()
  }

  /** Gives the same job, with launches that wait for room. */
  around(job: AnyJob): AnyJob {
    const launchNow: AnyJob['launch'] = (input, observer, options) => {
      const end: typeof observer.end = (outcome) => {
        this.#running--
        observer.end(outcome)
        this.#launchNext()
      }
      const handle = job.launch(input, { ...observer, end }, options)
      this.#running++
      return handle
    }
    const launchLater: AnyJob['launch'] = (input, observer, options) => {
      const list = this.#heldBack
      let handle: RunHandle | undefined
      let isPaused = false
      const run: HeldBack = {
        priority: options.priority ?? 0,
        launch() {
          try {
            handle = launchNow(input, observer, options)
            if (isPaused) handle.pause()
          } catch (error) {
            observer.end({ status: 'failed', error: toError(error) })
          }
        },
      }
      list.splice(list.findLastIndex(({ priority }) => priority >= run.priority) + 1, 0, run)
      return {
        cancel(forceAfter) {
          if (!list.includes(run)) return handle?.cancel(forceAfter)
          list.splice(list.indexOf(run), 1)
          queueMicrotask(() => observer.end({ status: 'cancelled', result: undefined }))
        },
        pause() {
          isPaused = true
          handle?.pause()
        },
        resume() {
          isPaused = false
          handle?.resume()
        },
      }
    }
    const hasRoom = () => this.#running < this.#most && !this.#heldBack.length
    return { launch: (...args) => (hasRoom() ? launchNow(...args) : launchLater(...args)) }
  }
}
