import type { IClient, JobSource, State } from '@meanwhile/core'
import { bindJob, IDLE, type JobActions } from '@meanwhile/core/ui'
import {
  computed,
  markRaw,
  onScopeDispose,
  ReactiveEffect,
  toRaw,
  toValue,
  unref,
  watchEffect,
} from 'vue'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { isOnServer, useControllerState } from './use-controller-state.js'

/** Vue exports no way to pause tracking, so an effect that is thrown away takes the reads. */
function untrack<T>(callback: () => T): T {
  const effect = new ReactiveEffect(callback)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

/** A shallow readonly ref for each of the state's fields and for the whole, and the actions. */
export type Task<Input, Result, Chunk = never, Question = never, Answer = unknown> = JobActions<
  Input,
  Result,
  Chunk,
  Question,
  Answer
> & {
  readonly [Key in keyof State]: Readonly<Ref<State<Result>[Key]>>
} & {
  readonly state: Readonly<Ref<State<Result>>>
  /** The result of the last run that completed. It stays through a `restart`, until `reset`. */
  readonly lastResult: Readonly<Ref<Result | undefined>>
}

/**
 * Owns a Controller for `job`. The end of the component or effect scope cancels the run, unless the
 * job has a `key`: such a run goes on, and is found again. An input may hold `reactive` and `ref` values at any depth.
 *
 * @example
 * const { start, cancel, percent, active } = useJob(countPrimes)
 */
export function useJob<Input, Result, Chunk, Question = never, Answer = unknown>(
  job: MaybeRefOrGetter<JobSource<Input, Result, Chunk, Question, Answer>>,
  client?: MaybeRefOrGetter<NoInfer<IClient<Result, Chunk, Question, Answer>> | undefined>,
): Task<MaybeRefs<Input>, Result, Chunk, Question, Answer> {
  let isLive = !isOnServer()
  const { attach, detach, ...actions } = bindJob({
    job: () => toValue(job),
    client: () => toValue(client) as IClient<Result, Chunk> | undefined,
    isLive: () => isLive,
    unwrap: (value) => toRaw(unref(value)),
    untrack,
  })
  onScopeDispose(() => {
    isLive = false
    detach()
  }, true)
  if (isLive) watchEffect(attach)

  const state = useControllerState(markRaw(actions.controller))
  const keys = [...Object.keys(IDLE), 'waiting'] as (keyof State)[]
  const fields = Object.fromEntries(keys.map((key) => [key, computed(() => state.value[key])]))
  // It changes only when the state does.
  const lastResult = computed(() => state.value && actions.controller.lastResult)
  return { ...fields, ...actions, state, lastResult } as unknown as Task<
    MaybeRefs<Input>,
    Result,
    Chunk,
    Question,
    Answer
  >
}

/** A value, with a ref allowed in place of it or of any part of its plain objects and arrays. */
export type MaybeRefs<T> =
  | T
  | Readonly<Ref<T>>
  | (T extends Record<string, unknown> | unknown[]
      ? { [Key in keyof T]: MaybeRefs<T[Key]> }
      : never)
