import type { FinalState, IClient, JobSource, RunArguments } from '@meanwhile/core'
import { bindJob } from '@meanwhile/core/ui'
import { isSameInput } from './same-input.js'

/**
 * Ties a run to React's idea of mounting. StrictMode and Fast Refresh clean up every effect and run
 * it again at once. So an unmount counts only if it still holds a microtask later, and a start in
 * between that asks for what is running gets that run.
 */
export function createOwner<Input, Result, Chunk, Question, Answer>(
  job: JobSource<Input, Result, Chunk, Question, Answer>,
  client: IClient<Result, Chunk, Question, Answer> | undefined,
) {
  type Args = RunArguments<Input, Result, Question, Answer, Chunk>
  let isMounted = true
  let mayBeReplay = false
  /** The newest request, until it ends. */
  let latest: { job: unknown; data: unknown; run: Promise<FinalState<Result>> } | undefined
  /** Only a clean-up cancelled the run, so it is not the caller's to wait for. */
  let isAbandoned = false
  const { attach, detach, ...bound } = bindJob({
    job: () => job,
    client: () => client as IClient<Result, Chunk> | undefined,
    isLive: () => isMounted || mayBeReplay,
  })
  const { controller } = bound

  // An effect makes its callbacks anew each time, so those are left out.
  const dataOf = (args: Args) => [
    args[0],
    { ...(args[1] as object), onProgress: undefined, onChunk: undefined },
  ]

  function request(method: 'start' | 'restart', args: Args) {
    const run = bound[method](...args)
    isAbandoned = false
    latest = { job, data: dataOf(args), run }
    const forget = () => void (latest?.run === run && (latest = undefined))
    run.then(forget, forget)
    return run
  }

  const begin =
    (method: 'start' | 'restart') =>
    (...args: Args): Promise<FinalState<Result>> => {
      if (mayBeReplay) {
        const isSame = latest?.job === job && isSameInput(dataOf(args), latest.data)
        return isSame && controller.running ? latest!.run : request('restart', args)
      }
      // When an <Activity> is shown again, a child's effect comes before this component's own.
      if (!isMounted) {
        return Promise.resolve().then(() => request(job?.lasting ? method : 'restart', args))
      }
      return request(isAbandoned ? 'restart' : method, args)
    }

  return {
    actions: { ...bound, start: begin('start'), restart: begin('restart') },
    attach,
    update(latestJob: typeof job, latestClient: typeof client) {
      job = latestJob
      client = latestClient
    },
    mount() {
      isMounted = true
      return () => {
        isMounted = false
        mayBeReplay = true
        queueMicrotask(() => {
          mayBeReplay = false
          if (isMounted) return
          isAbandoned = !job?.lasting
          detach()
        })
      }
    },
  }
}
