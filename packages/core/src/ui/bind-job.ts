import { checkClient, type IClient } from '../controller/client.js'
import { Controller, NEVER_STARTED } from '../controller/controller.js'
import type { RunArguments, RunOptions } from '../controller/options.js'
import type { FinalState } from '../controller/state.js'
import { noAnswer } from '../errors/errors.js'
import type { JobSource } from '../seams/job.js'
import { takeMarks } from '../values/transfer.js'
import { followKey, type KeyedJob } from './follow-key.js'
import { plainInput } from './plain-input.js'

/** What `useJob` gives besides the state. Each keeps its identity for the life of the component. */
export interface JobActions<Input, Result, Chunk, Question = never, Answer = unknown> {
  /** Starts a run, or throws `AlreadyRunningError`. The promise never rejects. */
  readonly start: (
    ...args: RunArguments<Input, Result, Question, Answer, Chunk>
  ) => Promise<FinalState<Result>>
  /** Cancels what runs, and starts this run once that has stopped, unless a newer one is asked for. */
  readonly restart: (
    ...args: RunArguments<Input, Result, Question, Answer, Chunk>
  ) => Promise<FinalState<Result>>
  /** Asks the job to stop. It can be an event handler as it is. */
  readonly cancel: { (options: { forceAfter?: number | undefined }): void; (): void }
  readonly pause: () => void
  readonly resume: () => void
  readonly reset: () => void
  readonly controller: Controller<Result, Chunk>
}

/** What a framework's `useJob` knows of its component. */
export interface JobHost<Input, Result, Chunk, Question = never, Answer = unknown> {
  /** The latest job. */
  job(): JobSource<Input, Result, Chunk, Question, Answer>
  /** The latest client. It is for `useJob`'s own signature to check that its answers fit the job. */
  client(): IClient<Result, Chunk> | undefined
  /** False on a server and after unmounting, where a run would have nobody to cancel it. */
  isLive(): boolean
  /** Gives the value inside one piece of reactive state. With this, inputs are copied at the call. */
  readonly unwrap?: (value: unknown) => unknown
  /** Calls back so that what is read meanwhile is no dependency of the effect that is running. */
  readonly untrack?: <T>(callback: () => T) => T
}

/** What a binding calls as its component comes and goes. */
export interface JobLife {
  /** On mounting, and whenever the job may have changed. A job with a `key` gets its run back. */
  readonly attach: () => void
  /** On unmounting. */
  readonly detach: () => void
}

/** The part of `useJob` that is the same in every framework. */
export function bindJob<Input, Result, Chunk, Question = never, Answer = unknown>(
  host: JobHost<Input, Result, Chunk, Question, Answer>,
): JobActions<Input, Result, Chunk, Question, Answer> & JobLife {
  const controller = new Controller<Result, Chunk>({
    // A Controller repeats chunks only to a client that has this method.
    get start() {
      const client = host.client()
      return client?.start?.bind(client)
    },
    display: (text) => host.client()?.display?.(text),
    progress: (percent) => host.client()?.progress?.(percent),
    chunk: (value) => host.client()?.chunk?.(value),
    ask(question) {
      const client = host.client()
      if (!client?.ask) throw noAnswer()
      return client.ask(question)
    },
    completed: (cancelled) => host.client()?.completed?.(cancelled),
    failed: (error) => host.client()?.failed?.(error),
  })
  // An action may call the client at once, and an effect that acts has not asked for what that reads.
  const { untrack = (callback) => callback() } = host
  const keyed = followKey(controller as Controller)
  const begin =
    (method: 'start' | 'restart') =>
    (...args: RunArguments<Input, Result, Question, Answer, Chunk>) => {
      if (!host.isLive()) {
        takeMarks(args[0])
        return Promise.resolve(NEVER_STARTED)
      }
      const input = host.unwrap ? plainInput(args[0], host.unwrap) : args[0]
      const job = host.job() as unknown as JobSource<unknown, Result, Chunk>
      const request = () => controller[method](job, input, args[1] as RunOptions<Result>)
      return untrack(() => {
        checkClient(host.client())
        keyed.follow(job)
        return method === 'restart' ? keyed.replace(job, request) : request()
      })
    }
  return {
    start: begin('start'),
    restart: begin('restart'),
    cancel: (options?: { forceAfter?: number | undefined }) =>
      untrack(() => controller.cancel(options)),
    pause: () => untrack(() => controller.pause()),
    resume: () => untrack(() => controller.resume()),
    reset: () => untrack(() => controller.reset()),
    controller,
    attach() {
      let job: KeyedJob | undefined
      try {
        job = host.job()
      } catch {
        // A getter need not work before the first start, which will show its error.
      }
      if (host.isLive()) untrack(() => keyed.follow(job))
    },
    detach: () => untrack(keyed.detach),
  }
}
