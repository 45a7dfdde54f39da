'use client'

import type { IClient, JobSource, State } from '@meanwhile/core'
import type { JobActions } from '@meanwhile/core/ui'
import { useEffect, useInsertionEffect, useMemo, useState } from 'react'
import { createOwner } from './owner.js'
import { useControllerState } from './use-controller-state.js'

/** The state's fields, the state as a whole, and the actions. It narrows on `status`. */
export type Task<Input, Result, Chunk = never, Question = never, Answer = unknown> = State<Result> &
  JobActions<Input, Result, Chunk, Question, Answer> & {
    readonly state: State<Result>
    /** The result of the last run that completed. It stays through a `restart`, until `reset`. */
    readonly lastResult: Result | undefined
  }

/**
 * Owns a Controller for `job`. Unmounting cancels the run, unless the job has a `key`: such a run goes
 * on, and mounting finds it again.
 *
 * @example
 * const task = useJob(countPrimes)
 * return <button onClick={() => task.start(1e7)} disabled={task.active}>{task.percent}%</button>
 */
export function useJob<Input, Result, Chunk, Question = never, Answer = unknown>(
  job: JobSource<Input, Result, Chunk, Question, Answer>,
  client?: NoInfer<IClient<Result, Chunk, Question, Answer>>,
): Task<Input, Result, Chunk, Question, Answer> {
  const [owner] = useState(() => createOwner(job, client))
  // This kind runs before all other effects, a child's included, so none of them sees an old job.
  useInsertionEffect(() => owner.update(job, client))
  useEffect(() => owner.mount(), [owner])
  useEffect(() => owner.attach(), [owner, job])
  const state = useControllerState(owner.actions.controller)
  return useMemo(() => {
    // It changes only when the state does.
    const { lastResult } = owner.actions.controller
    return { ...state, ...owner.actions, state, lastResult }
  }, [state, owner])
}
