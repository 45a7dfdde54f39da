import { Controller } from '@meanwhile/core'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** The steps of the measurement, for a synchronous loop in any place. */
export function stepsOn(job) {
  const controller = new Controller()
  function timeUntil(isThere) {
    const start = performance.now()
    return new Promise((resolve) => {
      const stop = controller.subscribe((state) => {
        if (!isThere(state) && !state.cannotPause) return
        resolve(state.cannotPause ? null : performance.now() - start)
        queueMicrotask(() => stop())
      })
    })
  }
  const steps = {
    async start() {
      controller.start(job)
      await timeUntil(({ done }) => done)
    },
    async pause() {
      // At any moment between two probes.
      await sleep(100 + 100 * Math.random())
      controller.pause()
      return timeUntil(({ status }) => status === 'paused')
    },
    async resume() {
      await sleep(100 + 100 * Math.random())
      const before = controller.state.done
      controller.resume()
      return timeUntil(({ done }) => done > before)
    },
    async cancel() {
      controller.cancel()
      await timeUntil(({ active }) => !active)
    },
  }
  return (name) => steps[name]()
}
