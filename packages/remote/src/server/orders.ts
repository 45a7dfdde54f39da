import { MeanwhileError } from '@meanwhile/core'
import { isError, TIMEOUT_GRACE_MS, toError } from '@meanwhile/core/internal'
import type { Answer, RunStore } from '../store/run-store.js'
import { encodeFailure } from '../wire/failures.js'
import type { Order, StartOrder } from '../wire/messages.js'
import type { Settings } from './options.js'
import { BadValue, readValue } from './read-value.js'
import { shownPart, tell } from './shown-errors.js'

/** What the orders of one request are carried out with. */
export interface Desk {
  readonly store: RunStore
  readonly settings: Settings
  readonly owner: string
  readonly isClosing: () => boolean
}

const clamp = (value: number, [least, most]: readonly [number, number]) =>
  Math.max(least, Math.min(value, most))

const refusal = (...reason: ConstructorParameters<typeof MeanwhileError>) =>
  new BadValue(new MeanwhileError(...reason))

/** Gives why the start is refused, if it is. */
async function start(order: StartOrder, { store, settings, owner, isClosing }: Desk) {
  const { id, job, key, wantsChunks, toggles, firstSentAt, affinity } = order
  const { limits } = settings
  // An earlier try may have been accepted, and then nothing may refuse this one.
  if (firstSentAt !== undefined && (await store.has({ owner, id }))) return null
  try {
    const schemaOf = settings.jobs.get(job)
    if (!schemaOf) {
      throw refusal('UNKNOWN_JOB', `The server offers no job "${job}". List it in serveJobs.`)
    }
    const { value: input, size } = await readValue(order.input, 'input', limits, schemaOf(owner))
    if (isClosing()) throw refusal('POOL_CLOSED', 'The server is shutting down. Try again shortly.')
    const options = {
      priority: clamp(order.priority ?? 0, limits.priority),
      timeout: clamp(order.timeout ?? Infinity, [0, limits.timeout]),
      // With no cancel of its own, this is the time that a run has to stop after its timeout.
      forceAfter: clamp(order.forceAfter ?? TIMEOUT_GRACE_MS, limits.forceAfter),
      // Or one owner could hold up the runs of another, by naming the same.
      affinity: affinity === undefined ? undefined : JSON.stringify([owner, affinity]),
    }
    await store.start({
      owner,
      id,
      job,
      key,
      input,
      size,
      options,
      wantsChunks,
      toggles,
      firstSentAt,
    })
    return null
  } catch (thrown) {
    if (await store.has({ owner, id })) return null
    if (thrown instanceof BadValue) return tell(thrown.reason)
    const error = toError(thrown)
    settings.failed(error, { owner, id, job })
    return shownPart(encodeFailure(error), id, settings.errors)
  }
}

async function answerOf(order: Order & { type: 'answer' }, desk: Desk): Promise<Answer> {
  const { store, settings, owner } = desk
  try {
    const run = await store.read({ owner, id: order.id }, Infinity)
    const schema = order.isError ? undefined : settings.answers.get(run?.job ?? '')?.(owner)
    const { value } = await readValue(order.answer, 'answer', settings.limits, schema)
    if (!order.isError) return { value }
    return { error: isError(value) ? value : new Error('The answerer failed.') }
  } catch (error) {
    return { error: error instanceof BadValue ? error.reason : toError(error) }
  }
}

/** Carries out one order, and gives its reply. */
export async function carryOut(order: Order, desk: Desk): Promise<string | null> {
  const { store, settings, owner } = desk
  if (order.type === 'start') return start(order, desk)
  if (order.type === 'find') {
    return (settings.jobs.has(order.job) && (await store.find(owner, order.job, order.key))) || null
  }
  const name = { owner, id: order.id }
  switch (order.type) {
    case 'cancel': {
      const forceAfter = clamp(order.forceAfter ?? Infinity, settings.limits.forceAfter)
      await store.cancel(name, forceAfter, order.isEarly)
      break
    }
    case 'toggle':
      await store.toggle(name, order.toggles)
      break
    case 'taken':
      await store.taken(name, order.count)
      break
    case 'answer':
      await store.answer(name, order.number, await answerOf(order, desk))
      break
    case 'forget':
      await store.forget(name)
  }
  return null
}
