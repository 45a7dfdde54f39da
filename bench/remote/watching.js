import { Controller } from '@meanwhile/core'
import { median } from '../measures.js'

/** Starts a run, and resolves at its first report. */
export function watch(job) {
  return new Promise((resolve, reject) => {
    const controller = new Controller({ failed: reject })
    const run = controller.start(job, 0)
    controller.subscribe(({ text, done }) => (text || done) && resolve({ controller, run }))
  })
}

/** The time from a cancel until a synchronous loop in another process has seen it. */
export async function cancels(loop, count) {
  const times = []
  while (times.length < count) {
    const { controller, run } = await watch(loop)
    const askedAt = performance.timeOrigin + performance.now()
    controller.cancel()
    times.push((await run).result - askedAt)
  }
  return { cancelMs: median(times), slowestCancelMs: Math.max(...times) }
}
