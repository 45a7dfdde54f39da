import { Controller, createPool, parallel, sliced, transfer } from '@meanwhile/core'
import type { IClient, IController, IWorker, Job, State, Transport } from '@meanwhile/core'
import { expose } from '@meanwhile/core/worker'
import { expectTypeOf } from 'vitest'

class Summer implements IWorker {
  sum = 0
  constructor(public limit: number) {}
  initialize(controller: IController) {
    controller.display('ready')
  }
  start() {
    return this.sum
  }
}

export const jobs = expose({
  Summer,
  count: (limit: number, controller: IController) => (controller.running ? limit : 0),
  inferredController: (text: string, controller) => controller.running && !!text,
  fetchText: async (url: string) => Promise.resolve(url),
  noInput: () => 1,
  onlyController: (_: void, controller: IController) => controller.running,
  optional: (limit?: number) => limit ?? 0,
  either: (flag: boolean) => (flag ? 'text' : 1),
  *lines(text: string) {
    yield text
    return 3
  },
  async *dates(count: number) {
    yield await Promise.resolve(new Date(count))
  },
})

declare const transport: Transport
const pool = createPool<typeof jobs>(transport)

// Input, result and chunk types come from the worker file.
expectTypeOf(pool.job('count')).toEqualTypeOf<Job<number, number>>()
expectTypeOf(pool.job('inferredController')).toEqualTypeOf<Job<string, boolean>>()
expectTypeOf(pool.job('fetchText')).toEqualTypeOf<Job<string, string>>()
expectTypeOf(pool.job('either')).toEqualTypeOf<Job<boolean, 'text' | 1>>()
expectTypeOf(pool.job('lines')).toEqualTypeOf<Job<string, number, string>>()
expectTypeOf(pool.job('dates')).toEqualTypeOf<Job<number, void, Date>>()
expectTypeOf(pool.job('Summer')).toEqualTypeOf<Job<Summer, number>>()
expectTypeOf(parallel(pool.job('fetchText')).run(['a'])).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(sliced([{ id: 1 }])).toEqualTypeOf<{ id: number }[]>()
// @ts-expect-error Only an array can be sliced.
sliced(new Set([1]))
expectTypeOf(transfer(new Uint8Array(1))).toEqualTypeOf<Uint8Array<ArrayBuffer>>()
for await (const chunk of parallel(pool.job('lines')).stream(new Set(['a']))) {
  expectTypeOf(chunk).toEqualTypeOf<{ readonly index: number; readonly result: number }>()
}

// An input may be left out only if the job takes none.
await pool.job('noInput').run()
await pool.job('onlyController').run()
await pool.job('optional').run()
await new Controller().start(pool.job('noInput'))
await createPool(transport).job('anything').run(1)
// @ts-expect-error The input is missing.
await pool.job('count').run()
// @ts-expect-error The name is wrong.
pool.job('cuont')
// @ts-expect-error The input is wrong.
await pool.job('count').run('ten')
// @ts-expect-error The input is wrong.
await new Controller().start(pool.job('count'), 'ten')
// @ts-expect-error The items are wrong.
await parallel(pool.job('count')).run(['ten'])
// @ts-expect-error An IWorker's input is an instance.
await pool.job('Summer').run({ limit: 3 })
// @ts-expect-error A job is a function or an IWorker class.
expose({ limit: 3 })
// @ts-expect-error The Controller is for another result.
await new Controller<string>().start(pool.job('count'), 1)

// The state narrows on its status.
const final = await new Controller().start(pool.job('count'), 1, {
  onProgress: (state) => expectTypeOf(state).toEqualTypeOf<State<number>>(),
})
if (final.status === 'completed') expectTypeOf(final.result).toEqualTypeOf<number>()
if (final.status === 'cancelled') expectTypeOf(final.result).toEqualTypeOf<number | undefined>()
if (final.status === 'failed') expectTypeOf(final.error).toEqualTypeOf<Error>()

// A client's chunk type must fit the job's.
const client: IClient<number, string> = { chunk: (line) => line.length }
await new Controller(client).start(pool.job('lines'), 'a')
await new Controller({ chunk: (line: string) => line }).start(pool.job('lines'), 'a')
// @ts-expect-error The chunks are dates.
await new Controller({ chunk: (line: string) => line }).start(pool.job('dates'), 1)

// A split gives as many children as it has weights.
declare const controller: IController
expectTypeOf(controller.split(1, 2)).toEqualTypeOf<[IController, IController]>()

await using disposed = createPool<typeof jobs>(transport)
expectTypeOf(disposed.stats.queued).toBeNumber()
