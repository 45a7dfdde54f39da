import { expose, runOf, savePoint } from '@meanwhile/core/worker'
import { appendFileSync } from 'node:fs'
import { jobs } from './jobs.js'

const NEVER = new Int32Array(new SharedArrayBuffer(4))

expose({
  ...jobs,
  /** An endless synchronous loop, which logs when it begins each row. */
  logged(log, controller) {
    const { attempt } = runOf(controller)
    const point = savePoint(controller, 0)
    for (let row = point.value; controller.running; row++) {
      appendFileSync(log, `${JSON.stringify({ attempt, row, at: Date.now() })}\n`)
      Atomics.wait(NEVER, 0, 0, 5)
      point.save(row + 1)
    }
  },
  /** Works for `ms`, and saves after each `everyMs` of it. */
  paced({ ms, everyMs }, controller) {
    const point = savePoint(controller, 0)
    for (const end = Date.now() + ms; Date.now() < end;) {
      if (everyMs) Atomics.wait(NEVER, 0, 0, everyMs)
      point.save(point.value + 1)
    }
  },
})
