// The work that every contender does.

export const add = ({ a, b }) => a + b

/** A dependent chain of multiplications, which no compiler can shorten. */
export function churn(steps, seed = 1) {
  for (let step = 0; step < steps; step++) seed = (Math.imul(seed, 1664525) + 1013904223) | 0
  return seed
}

export function touch(buffer) {
  new Uint8Array(buffer)[buffer.byteLength - 1]++
  return buffer
}

/** Meanwhile's jobs, in Node and in the browser. Loops time themselves, and give ns an iteration. */
export const meanwhileJobs = (transfer) => ({
  add,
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

  untilCancelled(_, controller) {
    while (controller.running) churn(100)
    return 'stopped'
  },
})

export const workerpoolMethods = (workerpool) => ({
  add,
  touch: (buffer) => new workerpool.Transfer(touch(buffer), [buffer]),
  emit(count) {
    for (let done = 1; done <= count; done++) workerpool.workerEmit({ done, total: count })
  },
})

export function answerBare({ id, name, input }, port) {
  if (name === 'add') port.postMessage({ id, result: add(input) })
  else if (name === 'touch') port.postMessage({ id, result: touch(input) }, [input])
  else port.postMessage({ id, result: input.map((steps) => churn(steps)) })
}
