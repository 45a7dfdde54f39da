import { invalid } from '@meanwhile/core/internal'
import { watchRuns as watch, type ListedRun, type RunServer } from '@meanwhile/core/runs'

export type { ListedRun }

/**
 * Calls `listener` now and on each change, with the runs that have a `title`, newest first: the
 * owner's on this server, and the page's own. Returns the unsubscriber.
 *
 * @param server What `connect` gave.
 * @example
 * const stop = watchRuns(server, (runs) => (badge.textContent = `${runs.length}`))
 */
export function watchRuns(
  server: RunServer,
  listener: (runs: readonly ListedRun[]) => void,
): () => void {
  if (!server) throw invalid('server', 'what connect gave')
  return watch(listener, server)
}
