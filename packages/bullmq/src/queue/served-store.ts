import { toError } from '@meanwhile/core/internal'
import {
  decodeFailure,
  encode,
  type RunStore,
  type StoreSettings,
} from '@meanwhile/remote/internal'
import type { EventListener } from '../records/event-listener.js'
import { queueClosed, type Records } from '../records/records.js'
import { listsOf } from './lists.js'
import { Runs } from './runs.js'
import type { Watches } from './watches.js'

/** A page gives up after as long, by default. */
const GIVE_UP_AFTER = 120_000

/** A queue's runs, as the store of `serveJobs`. */
export function servedStore(
  records: Records,
  watches: Watches,
  { limits, abandonAfter, attempts, failed, heartbeat }: StoreSettings,
  listener: EventListener | undefined,
  isClosing: () => boolean,
): RunStore {
  const runs = new Runs(records, watches, {
    limits,
    abandonAfter,
    giveUpAfter: GIVE_UP_AFTER,
    failed: (error, run) => failed(decodeFailure(error), run),
  })
  return {
    lists: listsOf(records, heartbeat),
    async start(run) {
      if (isClosing()) throw queueClosed()
      const text = encode(run.input, 'input')
      // With no wait, it keeps its place ahead of the orders that follow it.
      const input = typeof text === 'string' ? text : await text
      await runs.start({ ...run, input, attempts: attempts.get(run.job) ?? 1 })
    },
    async answer(name, number, answer) {
      const isError = 'error' in answer
      try {
        const text = await encode(isError ? answer.error : answer.value, 'ask.answer')
        return runs.answer(name, number, text, isError)
      } catch (error) {
        return runs.answer(name, number, await encode(toError(error), 'ask.error'), true)
      }
    },
    has: (name) => runs.has(name),
    find: (owner, job, key) => runs.find(owner, job, key),
    read: (name, from, most) => runs.read(name, from, most),
    watch: (name, wake) => runs.watch(name, wake),
    cancel: (name, forceAfter, isEarly) => runs.cancel(name, forceAfter, isEarly),
    toggle: (name, toggles) => runs.toggle(name, toggles),
    taken: (name, count) => runs.taken(name, count),
    forget: (name, isUnread) => runs.forget(name, isUnread),
    active: (owner) => runs.active(owner),
    stageOf: (run) => records.scope.stageOf(run),
    drain: async () => listener?.close(),
  }
}
