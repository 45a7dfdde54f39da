import { invalid } from '@meanwhile/core/internal'
import type { RunFacts } from '../store/run-store.js'
import { checkOwnerId } from '../wire/failures.js'
import type { Desk } from './desk.js'
import { cancel } from './orders.js'

/** A run that waits or is at work. */
export interface ActiveRun extends RunFacts {
  /** Asks it to stop, as its page could. Resolves once that is noted, which is before the job has stopped. */
  cancel(): Promise<void>
}

/** By handler, what its orders are carried out with. */
export const desks = new WeakMap<object, (owner: string) => Desk>()

/**
 * Gives an owner's active runs. On a queue, those are the runs of all its servers.
 *
 * @param owner As `authorize` gives it.
 * @example
 * for (const run of await activeRuns(handler, user.id)) await run.cancel()
 */
export async function activeRuns(
  handler: (request: Request) => Promise<Response>,
  owner: string | number,
): Promise<ActiveRun[]> {
  const deskOf = desks.get(handler)
  if (!deskOf) throw invalid('handler', 'what serveJobs gave')
  checkOwnerId(owner)
  const desk = deskOf(String(owner))
  const runs = await desk.store.active(desk.owner)
  return runs.map((run) => ({ ...run, cancel: () => cancel(run.id, Infinity, false, desk) }))
}
