import { isThenable } from '../values/kinds.js'
import { copySmall, GROUP_MS, NOT_SMALL } from '../values/small.js'
import { now } from '../values/time.js'
import type { Execution } from './execution.js'

/**
 * The fast path of `parallel`: tiny items share one run, since a message for each costs more than
 * the item. The batch stops at the first item that is slow, large, failed or asked to stop. That
 * item ends the run in the plain way, and `parallel` hands the rest out again.
 */
export async function runBatch(
  call: (input: unknown) => unknown,
  inputs: unknown[],
  execution: Execution,
): Promise<unknown> {
  const finished: unknown[] = []
  const deadline = now() + 2 * GROUP_MS
  try {
    for (;;) {
      let result = call(inputs[finished.length])
      if (isThenable(result)) result = await result
      execution.line.poll(execution)
      const goOn = execution.command === 'go' && !execution.recorded && now() < deadline
      const copy = goOn && finished.length + 1 < inputs.length ? copySmall(result) : NOT_SMALL
      if (copy === NOT_SMALL) return result
      finished.push(copy)
    }
  } finally {
    execution.sendChunk(finished)
  }
}
