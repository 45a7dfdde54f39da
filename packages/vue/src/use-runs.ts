import { watchRuns, type ListedRun, type RunServer } from '@meanwhile/core/runs'
import { computed, shallowRef, toRaw, toValue, watch, type MaybeRefOrGetter, type Ref } from 'vue'
import { onClient } from './use-controller-state.js'

/**
 * The runs that have a `title`, newest first: the page's own, its `lasting` ones, and the owner's on
 * `server`. On a server, and while hydrating, there are none.
 */
export function useRuns(
  server?: MaybeRefOrGetter<RunServer | undefined>,
): Readonly<Ref<readonly ListedRun[]>> {
  const runs = shallowRef<readonly ListedRun[]>([])
  onClient(() =>
    watch(
      () => toRaw(toValue(server)),
      (current, _, onCleanup) => onCleanup(watchRuns((next) => (runs.value = next), current)),
      { immediate: true, flush: 'sync' },
    ),
  )
  return computed(() => runs.value)
}
