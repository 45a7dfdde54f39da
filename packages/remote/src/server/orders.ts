import { MeanwhileError } from '@meanwhile/core'
import { isError, TIMEOUT_GRACE_MS, toError } from '@meanwhile/core/internal'
import type { Answer, NewRun, RunStore } from '../store/run-store.js'
import { encodeFailure, isUnreachable } from '../wire/failures.js'
import type { Order, StartOrder } from '../wire/messages.js'
import type { Settings } from './options.js'
import { BadValue, readValue } from './read-value.js'
import { shownPart, tell } from './shown-errors.js'
import { inTurn } from './turns.js'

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

/** An order's reply, which may still be on its way from the store. */
interface Begun {
  readonly reply: Promise<string | null | void> | string | null
}

async function runOf(order: StartOrder, { settings, owner, isClosing }: Desk): Promise<NewRun> {
  const { id, job, key, wantsChunks, toggles, firstSentAt, affinity } = order
  const { limits } = settings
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
  return { owner, id, job, key, input, size, options, wantsChunks, toggles, firstSentAt }
}

/** Its reply is why the start is refused, if it is. */
async function start(order: StartOrder, desk: Desk): Promise<Begun> {
  const { store, settings, owner } = desk
  const { id, job, firstSentAt } = order
  // An earlier try may have been accepted, and then nothing may refuse this one.
  if (firstSentAt !== undefined && (await store.has({ owner, id }))) return { reply: null }
  async function refuse(thrown: unknown) {
    if (isUnreachable(thrown)) {
      if (firstSentAt !== undefined) throw thrown
      settings.failed(toError(thrown))
      const message = 'The server cannot reach its queue, so the run was not started.'
      return tell(new MeanwhileError('UNREACHABLE', message))
    }
    if (await store.has({ owner, id })) return null
    if (thrown instanceof BadValue) return tell(thrown.reason)
    const error = toError(thrown)
    settings.failed(error, { owner, id, job })
    return shownPart(encodeFailure(error), id, settings.errors)
  }
  try {
    return { reply: store.start(await runOf(order, desk)).catch(refuse) }
  } catch (thrown) {
    return { reply: refuse(thrown) }
  }
}

async function answerOf(order: Order & { type: 'answer' }, desk: Desk): Promise<Answer> {
  const { store, settings, owner } = desk
  const run = await store.read({ owner, id: order.id }, Infinity, 0)
  try {
    const schema = order.isError ? undefined : settings.answers.get(run?.job ?? '')?.(owner)
    const { value } = await readValue(order.answer, 'answer', settings.limits, schema)
    if (!order.isError) return { value }
    return { error: isError(value) ? value : new Error('The answerer failed.') }
  } catch (error) {
    return { error: error instanceof BadValue ? error.reason : toError(error) }
  }
}

async function begin(order: Order, desk: Desk): Promise<Begun> {
  const { store, settings, owner } = desk
  if (order.type === 'start') return start(order, desk)
  if (order.type === 'find') {
    return { reply: settings.jobs.has(order.job) ? store.find(owner, order.job, order.key) : null }
  }
  const name = { owner, id: order.id }
  switch (order.type) {
    case 'cancel': {
      const forceAfter = clamp(order.forceAfter ?? Infinity, settings.limits.forceAfter)
      return { reply: store.cancel(name, forceAfter, order.isEarly) }
    }
    case 'toggle':
      return { reply: store.toggle(name, order.toggles) }
    case 'taken':
      return { reply: store.taken(name, order.count) }
    case 'answer':
      return { reply: store.answer(name, order.number, await answerOf(order, desk)) }
    case 'forget':
      // A store forgets by itself too. A start in the same request must get its own reply.
      return { reply: store.forget(name).catch(() => {}) }
  }
}

/** Gives the reply to each order. They go to the store in order, and none waits for the reply to another. */
export async function carryOut(orders: Order[], desk: Desk): Promise<(string | null)[]> {
  const replies: Promise<string | null>[] = []
  for (const order of orders) {
    await inTurn()
    const reply = Promise.resolve((await begin(order, desk)).reply).then((text) => text ?? null)
    // It is awaited below, but may reject before that.
    reply.catch(() => {})
    replies.push(reply)
  }
  return Promise.all(replies)
}
