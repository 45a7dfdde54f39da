'use client'

import type { IClient, JobSource, State } from '@meanwhile/core'
import type { JobActions } from '@meanwhile/core/ui'
import { useEffect, useInsertionEffect, useMemo, useState } from 'react'
import { createOwner } from './owner.js'
import { useControllerState } from './use-controller-state.js'

/** The state's fields, the state as a whole, and the actions. It narrows on `status`. */
export type Task<Input, Result, Chunk = never> = State<Result> &
  JobActions<Input, Result, Chunk> & { readonly state: State<Result> }

/**
 * Owns a Controller for `job`. Unmounting cancels the run.
 *
 * @example
 * const task = useJob(countPrimes)
 * return <button onClick={() => task.start(1e7)} disabled={task.active}>{task.percent}%</button>
 */
export function useJob<Input, Result, Chunk>(
  job: JobSource<Input, Result, Chunk>,
  client?: NoInfer<IClient<Result, Chunk>>,
): Task<Input, Result, Chunk> {
  const [owner] = useState(() => createOwner(job, client))
  // This kind runs before all other effects, a child's included, so none of them sees an old job.
  useInsertionEffect(() => owner.update(job, client))
  useEffect(() => owner.mount(), [owner])
  const state = useControllerState(owner.actions.controller)
  return useMemo(() => ({ ...state, ...owner.actions, state }), [state, owner])
}
