import type { Controller, State } from '@meanwhile/core'
import { IDLE } from '@meanwhile/core/ui'
import { untrack } from 'svelte'
import { read, withFields, type MaybeGetter } from './getters.js'

/** Gives a reactive read of a Controller's state. Effects do not run on a server, so there it is idle. */
export function observe<Result, Chunk>(controller: MaybeGetter<Controller<Result, Chunk>>) {
  let state = $state.raw<State<Result>>(IDLE)
  $effect.pre(() => {
    const current = read(controller)
    // A run can be started from any effect, which must not come to depend on this write.
    return current.subscribe((next) => untrack(() => (state = next)))
  })
  return () => state
}

/**
 * Observes a Controller that lives elsewhere, so that its run can outlive this component. The fields
 * are reactive getters, so read them where they are used and do not destructure them.
 */
export function useControllerState<Result, Chunk>(
  controller: MaybeGetter<Controller<Result, Chunk>>,
): State<Result> {
  return withFields({}, observe(controller))
}
