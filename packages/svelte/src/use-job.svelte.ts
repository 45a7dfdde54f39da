import type { IClient, JobSource, State } from '@meanwhile/core'
import { bindJob, type JobActions } from '@meanwhile/core/ui'
import { untrack } from 'svelte'
import { read, withFields, type MaybeGetter } from './getters.js'
import { observe } from './use-controller-state.svelte.js'

/** Reactive getters for the state's fields and for the whole, and the actions. */
export type Task<Input, Result, Chunk = never, Question = never, Answer = unknown> = State<Result> &
  JobActions<Input, Result, Chunk, Question, Answer> & {
    readonly state: State<Result>
    /** The result of the last run that completed. It stays through a `restart`, until `reset`. */
    readonly lastResult: Result | undefined
  }

/**
 * Owns a Controller for `job`. Unmounting cancels the run, unless the job has a `key`: such a run goes
 * on, and mounting finds it again. An input may hold `$state` at any depth.
 * Pass `() => job` or `() => client` if either can change.
 *
 * @example
 * const task = useJob(countPrimes) // <button onclick={() => task.start(1e7)}>{task.percent}%</button>
 */
export function useJob<Input, Result, Chunk, Question = never, Answer = unknown>(
  job: MaybeGetter<JobSource<Input, Result, Chunk, Question, Answer>>,
  client?: MaybeGetter<NoInfer<IClient<Result, Chunk, Question, Answer>> | undefined>,
): Task<Input, Result, Chunk, Question, Answer> {
  let isLive = false
  const { attach, detach, ...actions } = bindJob({
    job: () => read(job),
    client: () => read(client) as IClient<Result, Chunk> | undefined,
    isLive: () => isLive,
    // Copying through a `$state` proxy is all that it takes.
    unwrap: (value) => value,
    untrack,
  })
  $effect.pre(() => {
    isLive = true
    return () => {
      isLive = false
      detach()
    }
  })
  $effect(attach)
  const state = observe(actions.controller)
  // It changes only when the state does.
  const lastResult = $derived(state() && actions.controller.lastResult)
  const task = {
    ...actions,
    get state() {
      return state()
    },
    get lastResult() {
      return lastResult
    },
  }
  return withFields(task, state)
}
