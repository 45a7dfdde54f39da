// The work that every contender does.

import { rowOf, rowsOf, wideRowOf } from './payloads.js'

export const add = ({ a, b }) => a + b

let keptRows

export const COMMON_JOBS = {
  add,
  echo: (value) => value,
  makeRows({ count, columns }) {
    keptRows = rowsOf(count, 0, columns ? wideRowOf(columns) : rowOf)
  },
  giveRows: () => keptRows,
  sumIds: (rows) => rows.reduce((sum, { id }) => sum + id, 0),
}

/** A dependent chain of multiplications, which no compiler can shorten. */
export function churn(steps, seed = 1) {
  for (let step = 0; step < steps; step++) seed = (Math.imul(seed, 1664525) + 1013904223) | 0
  return seed
}

/** For a peer that cancels by killing the thread. */
export function spin() {
  for (;;) churn(100)
}

export function touch(buffer) {
  new Uint8Array(buffer)[buffer.byteLength - 1]++
  return buffer
}

/** Meanwhile's jobs, in Node and in the browser. Loops time themselves, and give ns an iteration. */
export const meanwhileJobs = (transfer) => ({
  ...COMMON_JOBS,
  churn: (steps) => churn(steps),
  touch: (buffer) => transfer(touch(buffer)),

  bareLoop({ iterations, steps }) {
    const start = performance.now()
    let seed = 1
    for (let n = 0; n < iterations; n++) seed = churn(steps, seed)
    return { seed, ns: ((performance.now() - start) * 1e6) / iterations }
  },

  reportingLoop({ iterations, steps }, controller) {
    const start = performance.now()
    let seed = 1
    for (let n = 0; n < iterations && controller.running; n++) {
      seed = churn(steps, seed)
      controller.setProgress(n + 1, iterations)
    }
    return { seed, ns: ((performance.now() - start) * 1e6) / iterations }
  },

  *yieldPages(count) {
    for (let from = 0; from < count; from += 1000) {
      const page = []
      for (let id = from; id < from + 1000; id++) page.push(rowOf(id))
      yield page
    }
  },

  *yieldRows(count) {
    for (let id = 0; id < count; id++) yield rowOf(id)
  },

  emitRows(count, controller) {
    for (let id = 0; id < count; id++) controller.emit(rowOf(id))
  },

  untilCancelled(_, controller) {
    while (controller.running) churn(100)
    return 'stopped'
  },
})

export const workerpoolMethods = (workerpool) => ({
  ...COMMON_JOBS,
  touch: (buffer) => new workerpool.Transfer(touch(buffer), [buffer]),
  emit(count) {
    for (let done = 1; done <= count; done++) workerpool.workerEmit({ done, total: count })
  },
})

export function answerBare({ id, name, input }, port) {
  if (name in COMMON_JOBS) port.postMessage({ id, result: COMMON_JOBS[name](input) })
  else if (name === 'touch') port.postMessage({ id, result: touch(input) }, [input])
  else port.postMessage({ id, result: input.map((steps) => churn(steps)) })
}
