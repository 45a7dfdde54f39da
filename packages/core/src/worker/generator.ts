import { hasMethod, isThenable } from '../values/kinds.js'
import type { WorkerRun } from './worker-run.js'

type AnyGenerator = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>

/** Goes by the methods, to find generators that a compiler lowered too. */
export const isGenerator = (value: unknown): value is AnyGenerator =>
  typeof (value as AnyGenerator | undefined)?.next === 'function' && hasMethod(value, 'throw')

/** Runs a generator job to its end. Each yield is a chunk, and a place to pause or stop. */
export async function drain(generator: AnyGenerator, run: WorkerRun) {
  let windingDown = false
  let step = await generator.next()
  try {
    while (!step.done) {
      run.sendChunk(step.value)
      // Each needless await would cost as much as a small chunk does.
      const rest = run.rest()
      if (rest) await rest
      const cancelled = run.wanted === 'cancel'
      // A job that reads `running` gets one more step, in which to return its partial result.
      const close: boolean = cancelled && (windingDown || !run.checksRunning)
      windingDown = cancelled
      if (close) run.sawCancel = true
      const next = close ? generator.return(undefined) : generator.next()
      step = isThenable(next) ? await next : next
    }
    return step.value
  } finally {
    // A chunk that could not be sent must not skip the job's `finally`.
    if (!step.done) await generator.return(undefined)
  }
}
