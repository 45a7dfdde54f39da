import { expose, savePoint, type IController } from '@meanwhile/core/worker'

// This one file runs on a Web Worker, and on a thread of the server.
export const jobs = expose({
  /** Halve an even number, and triple an odd one and add 1. Which start takes longest to reach 1? */
  longestChain(limit: number, controller: IController) {
    const point = savePoint(controller, { start: 2, best: { start: 1, steps: 0 } })
    let { start, best } = point.value
    for (; start < limit && controller.running; start++) {
      let steps = 0
      for (let n = start; n > 1; steps++) n = n & 1 ? 3 * n + 1 : n / 2
      if (steps > best.steps) {
        best = { start, steps }
        controller.display(`Longest so far: ${steps} steps`)
      }
      controller.setProgress(start, limit)
      point.save({ start: start + 1, best })
    }
    return best
  },
})
