import type { Outcome } from '@meanwhile/core'
import { guarded } from '@meanwhile/core/internal'
import type { Encoded, End } from '../wire/messages.js'
import { decode } from '../wire/values.js'

/** Gives the outcome of a run's end. If its input was an IWorker, that gets its fields back. */
export function readEnd(
  end: End,
  readFailure: (error: Encoded) => Error,
  worker: Record<string, unknown> | undefined,
): Outcome<unknown> {
  if (worker && end.fields) {
    const [fields, deleted] = decode(end.fields) as [object, string[]]
    guarded(() => {
      Object.assign(worker, fields)
      for (const key of deleted) delete worker[key]
    })
  }
  return end.status === 'failed'
    ? { status: end.status, error: readFailure(end.error) }
    : { status: end.status, result: decode(end.result) }
}
