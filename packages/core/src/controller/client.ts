import { refuseOptions, RUN_OPTIONS } from '../errors/options.js'
import { guarded } from '../errors/thrown.js'
import type { Controller } from './controller.js'
import type { State } from './state.js'

/**
 * The UI's side of a Controller. `start` comes first, and exactly one of `completed` and `failed`
 * comes last. Inside each method, the Controller's state is already up to date.
 */
export interface IClient<Result = unknown, Chunk = unknown, Question = unknown, Answer = never> {
  start?(controller: Controller<Result, Chunk>): void
  /** The job's status text changed. It is text: never put it in `innerHTML`. */
  display?(text: string): void
  /** The whole percent changed. */
  progress?(percent: number): void
  /** The job yielded or emitted a value. Return a promise to hold back the next, and so slow the job. */
  chunk?(value: Chunk): unknown
  /** Answers a question of the job's, at once or by a promise. A throw rejects the question. */
  ask?(question: Question): [Answer] extends [never] ? unknown : Answer | PromiseLike<Answer>
  completed?(cancelled: boolean): void
  failed?(error: Error): void
}

const METHODS = ['start', 'display', 'progress', 'chunk', 'ask', 'completed', 'failed']

/** A client may keep state of its own, so only what was surely meant as an option is refused. */
export function checkClient(client: unknown): void {
  const misplaced = [...RUN_OPTIONS, 'key', 'attempts', 'onSuccess', 'onComplete', 'onError']
  refuseOptions('a client', client, misplaced, METHODS)
}

/** Turns a change of state into calls on a client. It may be disposed of between any two. */
export function tellClient<Result, Chunk>(
  client: () => Omit<IClient<Result, Chunk>, 'ask'> | undefined,
  controller: Controller<Result, Chunk>,
  before: State,
  state: State,
): void {
  if (state.status === 'idle') return
  if (!before.active) guarded(() => client()?.start?.(controller))
  else if (state.text !== before.text) guarded(() => client()?.display?.(state.text))
  if (state.percent !== before.percent) guarded(() => client()?.progress?.(state.percent))
  if (state.status === 'failed') guarded(() => client()?.failed?.(state.error))
  else if (!state.active) guarded(() => client()?.completed?.(state.status === 'cancelled'))
}
