import type { IClient, JobSource, State } from '@meanwhile/core'
import { bindJob, type JobActions } from '@meanwhile/core/ui'
import { untrack } from 'svelte'
import { read, withFields, type MaybeGetter } from './getters.js'
import { observe } from './use-controller-state.svelte.js'

/** Reactive getters for the state's fields and for the whole, and the actions. */
export type Task<Input, Result, Chunk = never> = State<Result> &
  JobActions<Input, Result, Chunk> & { readonly state: State<Result> }

/**
 * Owns a Controller for `job`. Unmounting cancels the run. An input may hold `$state` at any depth.
 * Pass `() => job` or `() => client` if either can change.
 *
 * @example
 * const task = useJob(countPrimes) // <button onclick={() => task.start(1e7)}>{task.percent}%</button>
 */
export function useJob<Input, Result, Chunk>(
  job: MaybeGetter<JobSource<Input, Result, Chunk>>,
  client?: MaybeGetter<NoInfer<IClient<Result, Chunk>> | undefined>,
): Task<Input, Result, Chunk> {
  let isLive = false
  const actions = bindJob({
    job: () => read(job),
    client: () => read(client),
    isLive: () => isLive,
    // Copying through a `$state` proxy is all that it takes.
    unwrap: (value) => value,
    untrack,
  })
  $effect.pre(() => {
    isLive = true
    return () => {
      isLive = false
      actions.cancel()
    }
  })
  const state = observe(actions.controller)
  const task = {
    ...actions,
    get state() {
      return state()
    },
  }
  return withFields(task, state)
}
