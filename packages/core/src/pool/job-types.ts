import type { Job } from '../jobs/job.js'
import type { Made, NeedsSetup } from '../seams/factory.js'
import type { PoolOptions } from './options.js'

type AnyGenerator<Chunk, Result> =
  Generator<Chunk, Result, never> | AsyncGenerator<Chunk, Result, never>

/** The types of a job's chunks, questions and answers, as its controller parameter names them. */
type TalkOf<Controller> = [Controller] extends [
  { emit(chunk: infer Chunk): unknown; ask(question: infer Question): Promise<infer Answer> },
]
  ? 0 extends 1 & Controller
    ? [never, never, unknown]
    : [Chunk, Question, Answer]
  : [never, never, unknown]

type JobFor<Input, Output, Talk extends unknown[]> = [Output] extends [never]
  ? Job<Input, never, Talk[0], Talk[1], Talk[2]>
  : [Output] extends [AnyGenerator<infer Chunk, infer Result>]
    ? Job<Input, Awaited<Result>, Chunk | Talk[0], Talk[1], Talk[2]>
    : Job<Input, Awaited<Output>, Talk[0], Talk[1], Talk[2]>

/** The `Job` that a pool makes of an exposed function, generator or IWorker class. */
export type JobOf<Definition> = Definition extends new (...args: never[]) => infer Instance
  ? Instance extends { start(): infer Output }
    ? JobFor<
        Instance,
        Output,
        TalkOf<
          Instance extends { initialize(controller: infer Controller): unknown }
            ? Controller
            : unknown
        >
      >
    : never
  : Definition extends (...args: infer Args) => infer Output
    ? JobFor<Args extends [] ? void : Args[0], Output, TalkOf<Args[1]>>
    : Definition extends Made<infer Inner>
      ? JobOf<Inner>
      : never

/** The `Job` that runs another on each thread. */
export type BroadcastOf<Each> =
  Each extends Job<infer Input, infer Result, infer Chunk, infer Question, infer Answer>
    ? Job<Input, Result[], Chunk, Question, Answer>
    : never

type SetupArguments<Setup> = undefined extends Setup
  ? [options?: PoolOptions<[Setup] extends [void] ? unknown : Setup>]
  : [options: PoolOptions<Setup> & { setup: object }]

/**
 * What `createPool` takes after the transport. It is a lookup in a conditional type, since a bare one
 * would refuse all arguments where `Jobs` is generic.
 */
export type PoolArguments<Jobs> = (Jobs extends NeedsSetup<infer Setup>
  ? { arguments: SetupArguments<Setup> }
  : { arguments: [options?: PoolOptions] })['arguments']

/** The jobs of a pool that was not told their types. */
export type UntypedJobs = Record<string, (input: unknown) => Generator<unknown, unknown>>
