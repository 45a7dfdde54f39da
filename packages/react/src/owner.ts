import type { FinalState, IClient, JobSource, RunArguments } from '@meanwhile/core'
import { bindJob } from '@meanwhile/core/ui'

/**
 * Ties a run to React's idea of mounting. StrictMode and Fast Refresh clean up every effect and run
 * it again at once. So an unmount counts only if it still holds a microtask later, and a start that
 * is played again in between gets the run that it already began.
 */
export function createOwner<Input, Result, Chunk>(
  job: JobSource<Input, Result, Chunk>,
  client: IClient<Result, Chunk> | undefined,
) {
  let isMounted = true
  let mayBeReplay = false
  let lastRun: Promise<FinalState<Result>>
  let abandonedRun: unknown = null
  const bound = bindJob({
    job: () => job,
    client: () => client,
    isLive: () => isMounted || mayBeReplay,
  })
  const { controller } = bound

  const begin =
    (method: 'start' | 'restart') =>
    (...args: RunArguments<Input, Result>): Promise<FinalState<Result>> => {
      if (mayBeReplay && controller.running) return lastRun
      // When an <Activity> is shown again, a child's effect comes before this component's own.
      if (!isMounted && !mayBeReplay)
        return Promise.resolve().then(() => (lastRun = bound.restart(...args)))
      // A run that only a clean-up cancelled is not the caller's to wait for.
      return (lastRun = bound[mayBeReplay || lastRun === abandonedRun ? 'restart' : method](
        ...args,
      ))
    }

  return {
    actions: { ...bound, start: begin('start'), restart: begin('restart') },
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
          abandonedRun = lastRun
          controller.cancel()
        })
      }
    },
  }
}
