import { watchRuns, type ListedRun, type RunServer } from '@meanwhile/core/runs'
import { untrack } from 'svelte'
import { read, type MaybeGetter } from './getters.js'

/**
 * The runs that have a `title`, newest first: the page's own, its `lasting` ones, and the owner's on
 * `server`. `current` is a reactive getter. On a server there are none.
 *
 * @example
 * const runs = useRuns(server)
 * // <JobTray runs={runs.current} />
 */
export function useRuns(server?: MaybeGetter<RunServer | undefined>): {
  readonly current: readonly ListedRun[]
} {
  let runs = $state.raw<readonly ListedRun[]>([])
  $effect.pre(() => watchRuns((next) => untrack(() => (runs = next)), read(server)))
  return {
    get current() {
      return runs
    },
  }
}
