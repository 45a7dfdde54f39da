import type { Job } from '../jobs/job.js'
import type { Made, NeedsSetup } from '../seams/factory.js'
import type { ThreadOptions } from './options.js'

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

/** The `Job` that is made of an exposed function, generator or IWorker class. */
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

type SetupArguments<Setup, More> = undefined extends Setup
  ? [options?: ThreadOptions<[Setup] extends [void] ? unknown : Setup> & More]
  : [options: ThreadOptions<Setup> & More & { setup: object }]

/**
 * What follows the transport, where `More` is any further options. It is a lookup in a conditional
 * type, since a bare one would refuse all arguments where `Jobs` is generic.
 */
export type ThreadArguments<Jobs, More = unknown> = (Jobs extends NeedsSetup<infer Setup>
  ? { arguments: SetupArguments<Setup, More> }
  : { arguments: [options?: ThreadOptions & More] })['arguments']

/** The jobs of a worker file whose types were not given. */
export type UntypedJobs = Record<string, (input: unknown) => Generator<unknown, unknown>>
