import type { Controller, State } from '@meanwhile/core'
import { IDLE } from '@meanwhile/core/ui'
import {
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  shallowRef,
  ssrContextKey,
  toRaw,
  toValue,
  watch,
} from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'

export const isOnServer = () => !!getCurrentInstance() && !!inject(ssrContextKey, null)

/** Calls back now, but not on a server, and only after hydrating. */
export function onClient(observe: () => unknown): void {
  // A component has an element during its setup only if it is hydrating.
  if (getCurrentInstance()?.vnode.el) onMounted(observe)
  else if (!isOnServer()) observe()
}

/**
 * Observes a Controller that lives elsewhere, so that its run can outlive this component or effect
 * scope. On a server, and while hydrating, the state is idle.
 */
export function useControllerState<Result, Chunk>(
  controller: MaybeRefOrGetter<Controller<Result, Chunk>>,
): Readonly<Ref<State<Result>>> {
  const state = shallowRef<State<Result>>(IDLE)
  const observe = () =>
    watch(
      () => toRaw(toValue(controller)),
      (current, _, onCleanup) => onCleanup(current.subscribe((next) => (state.value = next))),
      { immediate: true, flush: 'sync' },
    )
  onClient(observe)
  return computed(() => state.value)
}
