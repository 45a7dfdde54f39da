import type { Job } from '../jobs/job.js'

type AnyGenerator<Chunk, Result> =
  Generator<Chunk, Result, never> | AsyncGenerator<Chunk, Result, never>

type JobFor<Input, Output> = [Output] extends [never]
  ? Job<Input, never>
  : [Output] extends [AnyGenerator<infer Chunk, infer Result>]
    ? Job<Input, Awaited<Result>, Chunk>
    : Job<Input, Awaited<Output>>

/** The `Job` that a pool makes of an exposed function, generator or IWorker class. */
export type JobOf<Definition> = Definition extends new (...args: never[]) => infer Instance
  ? Instance extends { start(): infer Output }
    ? JobFor<Instance, Output>
    : never
  : Definition extends (...args: infer Args) => infer Output
    ? JobFor<Args extends [] ? void : Args[0], Output>
    : never

/** The jobs of a pool that was not told their types. */
export type UntypedJobs = Record<string, (input: unknown) => Generator<unknown, unknown>>
