import { Controller } from '../controller/controller.js'
import { checkRunOptions, type RunArguments, type RunOptions } from '../controller/options.js'
import type { FinalState } from '../controller/state.js'
import type { JobSource } from '../seams/job.js'
import { onAbort } from '../values/abort.js'
import { resultOf, Settler } from './settler.js'

/** Work that can run elsewhere. Get one from `pool.job`, `parallel` or `defineJob`. */
export interface Job<Input, Result, Chunk = never> extends JobSource<Input, Result, Chunk> {
  /** Gives the result. An aborted run rejects with the signal's reason, once the job has stopped. */
  readonly run: (...args: RunArguments<Input, Result>) => Promise<Result>
  /**
   * Gives the chunks in order, starting the run at the first read. A slow reader slows the job.
   * Leaving the loop early cancels the job, and waits for it to stop.
   */
  readonly stream: (...args: RunArguments<Input, Result>) => AsyncGenerator<Chunk, void, undefined>
}

type Source = JobSource<unknown, unknown, unknown>

const NO_OPTIONS = {}

/** Makes a whole Job from a way to launch one run, for work that runs somewhere other than a pool. */
export function defineJob<Input, Result, Chunk = never>(
  source: JobSource<Input, Result, Chunk>,
): Job<Input, Result, Chunk> {
  const job = {
    ...source,
    launch: source.launch.bind(source),
    run: (input: unknown, options?: RunOptions) => run(source as Source, input, options),
    stream: (input: unknown, options?: RunOptions) => stream(source as Source, input, options),
  }
  return job as unknown as Job<Input, Result, Chunk>
}

function run(job: Source, input: unknown, options: RunOptions | undefined): Promise<unknown> {
  const signal = options?.signal
  if (options?.onProgress) {
    return new Controller().start(job, input, options).then((state) => resultOf(state, signal))
  }
  return new Promise((resolve) => {
    if (options != null) checkRunOptions(options)
    if (signal?.aborted) throw signal.reason
    const settler = new Settler(resolve, signal)
    const handle = job.launch(input, settler, options ?? NO_OPTIONS)
    if (signal) settler.unlisten = onAbort(signal, () => handle.cancel())
  })
}

async function* stream(job: Source, input: unknown, options: RunOptions | undefined) {
  const arrived: [value: unknown, consumed: () => void][] = []
  let wake = () => {}
  let final: FinalState | undefined
  const controller = new Controller({
    chunk: (value) =>
      new Promise<void>((consumed) => {
        arrived.push([value, consumed])
        wake()
      }),
  })
  const ending = controller.start(job, input, { ...options, discardResult: true }).then((state) => {
    final = state
    wake()
  })
  try {
    while (!final || arrived.length) {
      const next = arrived.shift()
      if (next) {
        yield next[0]
        next[1]()
      } else await new Promise<void>((resolve) => (wake = resolve))
    }
    resultOf(final, options?.signal)
  } finally {
    controller.cancel()
    await ending
  }
}
