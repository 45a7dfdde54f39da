import type { MeanwhileError } from '@meanwhile/core'
import { ownTimer } from '@meanwhile/core/internal'
import { backOff } from './lane.js'
import type { Route } from './route.js'

/** Whether an error says nothing of the run, and only that it cannot be reached. */
export const isOutOfReach = (error: Error) =>
  /^(UNREACHABLE|UNAUTHORIZED)$/.test((error as MeanwhileError).code)

/** Asks now and then which run has a key, until there is an answer. It keeps no process alive. Gives a way to stop. */
export function search(
  route: Route,
  job: string,
  key: string,
  answered: (id: string | null) => void,
): () => void {
  let isStopped = false
  let waitedMs = 1000
  function askLater() {
    const delay = backOff(waitedMs)
    waitedMs += delay
    ownTimer(delay, ask, false)
  }
  function ask() {
    if (isStopped) return
    route.values.add({
      order: { type: 'find', job, key },
      isNew: true,
      hasOneTry: true,
      delivered: (id) => isStopped || answered(id as string | null),
      failed: (error) => isOutOfReach(error) && askLater(),
    })
  }
  askLater()
  return () => (isStopped = true)
}
