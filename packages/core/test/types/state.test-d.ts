import { Controller, createPool, parallel } from '@meanwhile/core'
import type {
  IClient,
  IController,
  IWorker,
  Job,
  JobOf,
  Pool,
  PoolOptions,
  State,
  TalkingController,
  Transport,
} from '@meanwhile/core'
import { inline } from '@meanwhile/core/testing'
import { expose } from '@meanwhile/core/worker'
import { expectTypeOf } from 'vitest'

declare const transport: Transport

// A factory's jobs and its setup come from the worker file.
export const search = expose(async (rows: string[], thread) => {
  thread.onStop(() => thread.index)
  await Promise.resolve()
  return {
    find: (text: string, controller) => rows.filter((row) => controller.running && row === text),
    name: () => thread.index,
  }
})
const pool = createPool<typeof search>(transport, { setup: () => ['a'], size: 2 })
expectTypeOf(pool).toEqualTypeOf<Pool<typeof search>>()
expectTypeOf(pool.job('find')).toEqualTypeOf<Job<string, string[]>>()
expectTypeOf(pool.job('name')).toEqualTypeOf<Job<void, number>>()
expectTypeOf(pool.broadcast('find')).toEqualTypeOf<Job<string, string[][]>>()
createPool<typeof search>(inline(search), { setup: (index) => Promise.resolve([index.toFixed()]) })
// @ts-expect-error The options are missing.
createPool<typeof search>(transport)
// @ts-expect-error The setup is missing.
createPool<typeof search>(transport, { size: 2 })
// @ts-expect-error The setup is wrong.
createPool<typeof search>(transport, { setup: () => [1] })
// @ts-expect-error The name is wrong.
pool.job('lose')
// @ts-expect-error A job is a function or an IWorker class.
expose(() => ({ limit: 3 }))

// A factory may need no setup.
declare const shared: PoolOptions
export const counter = expose(() => ({ next: () => 1 }))
export const indexed = expose((_, thread) => ({ index: () => thread.index }))
expectTypeOf(createPool<typeof counter>(transport).job('next').run()).resolves.toBeNumber()
createPool<typeof indexed>(transport, { size: 1 })
createPool<typeof counter>(transport, shared)

// An instance's methods are jobs.
class Store {
  constructor(readonly rows: string[] = []) {}
  add(row: string) {
    return this.rows.push(row)
  }
}
export const store = expose(new Store())
// @ts-expect-error The class was not made an instance.
expose(Store)
// @ts-expect-error The instance was not awaited.
expose(Promise.resolve(new Store()))
export const made = expose((rows: string[]) => Promise.resolve(new Store(rows)))
expectTypeOf(createPool<typeof store>(inline(store)).job('add')).toEqualTypeOf<
  Job<string, number>
>()
expectTypeOf(createPool<typeof made>(transport, { setup: () => [] }).job('add')).toEqualTypeOf<
  Job<string, number>
>()

// Chunk, question and answer types come from the controller parameter.
class Loader implements IWorker {
  initialize(controller: IController<Date>) {
    void controller.emit(new Date())
  }
  start() {}
}
export const talking = expose({
  Loader,
  async load(path: string, controller: IController<number, string, boolean>) {
    await controller.split(1)[0].emit(1)
    // @ts-expect-error The chunk is wrong.
    await controller.emit('one')
    return (await controller.ask(path)) && 1
  },
  *both(_: void, controller: IController<number>) {
    yield String(controller.running)
  },
})
const talker = createPool<typeof talking>(transport)
const load = talker.job('load')
expectTypeOf(load).toEqualTypeOf<Job<string, false | 1, number, string, boolean>>()
expectTypeOf(talker.job('both')).toEqualTypeOf<Job<void, void, string | number>>()
expectTypeOf(talker.job('Loader')).toEqualTypeOf<Job<Loader, void, Date>>()
await load.run('a', { onAsk: (question) => question.length > 0 })
await parallel(load).run(['a'], { onAsk: (question) => Promise.resolve(question.length > 0) })
await new Controller().start(load, 'a', { onAsk: (question) => question.length > 0 })
const asked = new Controller({ ask: (question: string) => question.length > 0 })
await asked.start(load, 'a')
await asked.start(pool.job('find'), 'a')
export const untyped: Controller = asked
// @ts-expect-error The answer is wrong.
await load.run('a', { onAsk: () => 'yes' })
// @ts-expect-error The answer is wrong.
await new Controller({ ask: () => 'yes' }).start(load, 'a')
// @ts-expect-error The question is wrong.
await new Controller({ ask: (question: number) => question > 0 }).start(load, 'a')
expectTypeOf(new Controller<number>().lastResult).toEqualTypeOf<number | undefined>()

export class Dialogs implements IClient {
  ask = () => true
}
await new Controller(new Dialogs()).start(load, 'a')
await new Controller<false | 1, number>({ ask: () => true }).start(load, 'a')
export const pump = <Item>(item: Item, controller: TalkingController<Item>) => controller.emit(item)

// What was written before jobs could talk, or threads hold state, still compiles.
class Fake implements IController {
  running = true
  signal = new AbortController().signal
  display() {}
  setPercent() {}
  setProgress() {}
  completed() {}
  failed() {}
  throwIfCancelled() {}
  checkpoint = () => Promise.resolve()
  split<Weights extends number[]>(...weights: Weights) {
    return weights.map(() => this) as { [Index in keyof Weights]: IController }
  }
}
expose({ inferred: (n: number, controller) => controller.running && n }).inferred(1, new Fake())
export interface Logging extends IController {
  log(): void
}
const idle = { percent: 0, done: 0, total: null, text: '', remainingMs: null } as const
export const state: State = {
  ...idle,
  status: 'idle',
  active: false,
  result: undefined,
  error: undefined,
}
const client: IClient<number> = {}
await new Controller(client).start(createPool<typeof store>(transport).job('add'), 'a')
export function wrap<Jobs, Name extends keyof Jobs & string>(
  name: Name,
  options?: PoolOptions,
): JobOf<Jobs[Name]> {
  createPool<Jobs>(transport)
  createPool<Jobs>(transport, { size: 1, onError: (error) => error.message })
  return createPool<Jobs>(transport, options).job(name)
}
export const runOn = <Input, Result, Chunk>(
  job: Job<Input, Result, Chunk>,
  ...args: Parameters<typeof job.run>
) => new Controller<Result, Chunk>().start(job, ...args)
