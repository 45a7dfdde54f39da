import { MeanwhileError } from '@meanwhile/core'
import { codeOf, isError, TIMEOUT_GRACE_MS, toError } from '@meanwhile/core/internal'
import type { Answer, NewRun } from '../store/run-store.js'
import { encodeFailure, isUnreachable } from '../wire/failures.js'
import type { Order, Reply, StartOrder } from '../wire/messages.js'
import type { Desk } from './desk.js'
import { BadValue, readValue } from './read-value.js'
import { shownPart, tell } from './shown-errors.js'
import { inTurn } from './turns.js'
import { addPiece, notStored, startWithUpload } from './upload-orders.js'
import { sealFiles } from './uploaded-files.js'

const clamp = (value: number, [least, most]: readonly [number, number]) =>
  Math.max(least, Math.min(value, most))

const refusal = (...reason: ConstructorParameters<typeof MeanwhileError>) =>
  new BadValue(new MeanwhileError(...reason))

/** An order's reply, which may still be on its way from the store. */
interface Begun {
  readonly reply: Promise<Reply | void> | Reply
}

async function runOf(order: StartOrder, desk: Desk): Promise<NewRun> {
  const { settings, owner, isClosing, trace } = desk
  const { id, job, key, wantsChunks, toggles, firstSentAt, affinity } = order
  const { limits } = settings
  const schemaOf = settings.jobs.get(job)
  if (!schemaOf) {
    throw refusal('UNKNOWN_JOB', `The server offers no job "${job}". List it in serveJobs.`)
  }
  const read = await readValue(order.input, 'input', limits, schemaOf(owner), !!desk.files)
  const { value, size, uploadSize } = read
  const { input, seal } = uploadSize === undefined ? { input: value } : sealFiles(value)
  const upload = seal ? { size: uploadSize!, seal } : undefined
  const files = desk.files && { limits: { files: limits.files, runs: limits.runs }, upload }
  if (isClosing()) throw refusal('POOL_CLOSED', 'The server is shutting down. Try again shortly.')
  const options = {
    priority: clamp(order.priority ?? 0, limits.priority),
    timeout: clamp(order.timeout ?? Infinity, [0, limits.timeout]),
    // With no cancel of its own, this is the time that a run has to stop after its timeout.
    forceAfter: clamp(order.forceAfter ?? TIMEOUT_GRACE_MS, limits.forceAfter),
    // Or one owner could hold up the runs of another, by naming the same.
    affinity: affinity === undefined ? undefined : JSON.stringify([owner, affinity]),
  }
  const run = { owner, id, job, key, input, size, options, wantsChunks, toggles, firstSentAt }
  return { ...run, files, trace, title: order.title || undefined }
}

export async function cancel(id: string, wanted: number, isEarly: boolean, desk: Desk) {
  const { store, files, settings, owner } = desk
  await store.cancel({ owner, id }, clamp(wanted, settings.limits.forceAfter), isEarly)
  void files?.release({ owner, id })
}

async function forget({ id, isUnread }: Order & { type: 'forget' }, { store, files, owner }: Desk) {
  // A store forgets by itself too. A start in the same request must get its own reply.
  const mayHaveFiles = await store.forget({ owner, id }, isUnread).catch(() => false)
  if (mayHaveFiles) await files?.release({ owner, id })
}

/** Its reply is why the start is refused, if it is, or how far its upload is. */
async function start(order: StartOrder, desk: Desk): Promise<Begun> {
  const { store, settings, owner } = desk
  const { id, job, firstSentAt } = order
  // An earlier try may have been accepted, and then nothing may refuse this one.
  if (firstSentAt !== undefined && (await store.has({ owner, id }))) return { reply: null }
  let hasUpload = false
  async function refuse(thrown: unknown) {
    if (isUnreachable(thrown)) {
      // An upload may have taken long, so it is worth the page's wait.
      if (firstSentAt !== undefined || hasUpload) throw thrown
      settings.failed(toError(thrown))
      const message = 'The server cannot reach its queue, so the run was not started.'
      return tell(new MeanwhileError('UNREACHABLE', message))
    }
    if (await store.has({ owner, id })) return null
    const isPassing = hasUpload && desk.files!.isPassing(thrown)
    if (isPassing && order.hasPieces) throw thrown
    if (hasUpload && !isPassing) await desk.files!.release({ owner, id })
    if (thrown instanceof BadValue) return tell(thrown.reason)
    const error = toError(thrown)
    settings.failed(error, { owner, id, job })
    if (hasUpload && codeOf(error) === 'STORAGE_FAILED')
      return tell(notStored(error as MeanwhileError))
    return shownPart(encodeFailure(error), id, settings.errors)
  }
  try {
    const run = await runOf(order, desk)
    hasUpload = !!run.files?.upload
    return { reply: (hasUpload ? startWithUpload(run, desk) : store.start(run)).catch(refuse) }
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
    case 'piece':
      return { reply: addPiece(order, desk) }
    case 'cancel':
      return { reply: cancel(order.id, order.forceAfter ?? Infinity, order.isEarly, desk) }
    case 'toggle':
      return { reply: store.toggle(name, order.toggles) }
    case 'taken':
      return { reply: store.taken(name, order.count) }
    case 'answer':
      return { reply: store.answer(name, order.number, await answerOf(order, desk)) }
    case 'forget':
      return { reply: forget(order, desk) }
    case 'dismiss':
      return { reply: store.lists.dismiss(name) }
  }
}

/** Gives the reply to each order. They go to the store in order, and none waits for the reply to another. */
export async function carryOut(orders: Order[], desk: Desk): Promise<Reply[]> {
  const replies: Promise<Reply>[] = []
  for (const order of orders) {
    await inTurn()
    const reply = Promise.resolve((await begin(order, desk)).reply).then((text) => text ?? null)
    // It is awaited below, but may reject before that.
    reply.catch(() => {})
    replies.push(reply)
  }
  return Promise.all(replies)
}
