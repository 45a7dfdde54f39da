'use client'

import type { Controller, State } from '@meanwhile/core'
import { IDLE } from '@meanwhile/core/ui'
import { useCallback, useSyncExternalStore } from 'react'

/**
 * Observes a Controller that lives elsewhere, so that its run can outlive this component. On a
 * server, and while hydrating, the state is idle.
 */
export function useControllerState<Result, Chunk>(
  controller: Controller<Result, Chunk>,
): State<Result> {
  const subscribe = useCallback(
    (changed: () => void) => controller.subscribe(changed),
    [controller],
  )
  return useSyncExternalStore(
    subscribe,
    () => controller.state,
    () => IDLE,
  )
}
