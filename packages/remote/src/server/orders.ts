import { MeanwhileError } from '@meanwhile/core'
import { isError, TIMEOUT_GRACE_MS, toError, type TraceContext } from '@meanwhile/core/internal'
import type { ServedFiles } from '../files/served-files.js'
import type { Answer, NewRun, RunStore } from '../store/run-store.js'
import { encodeFailure, isUnreachable, keyIsTaken } from '../wire/failures.js'
import type { Order, Reply, StartOrder } from '../wire/messages.js'
import type { Settings } from './options.js'
import { BadValue, readValue } from './read-value.js'
import { shownPart, tell } from './shown-errors.js'
import { inTurn } from './turns.js'
import { sealFiles } from './uploaded-files.js'

/** What the orders of one request are carried out with. */
export interface Desk {
  readonly store: RunStore
  readonly settings: Settings
  readonly files: ServedFiles | undefined
  readonly owner: string
  readonly isClosing: () => boolean
  readonly trace?: TraceContext | undefined
  /** Those of the request's piece. */
  readonly bytes?: Uint8Array[] | undefined
}

const clamp = (value: number, [least, most]: readonly [number, number]) =>
  Math.max(least, Math.min(value, most))

const refusal = (...reason: ConstructorParameters<typeof MeanwhileError>) =>
  new BadValue(new MeanwhileError(...reason))

/** The store's own error may name a path or a bucket. */
const notStored = () =>
  new MeanwhileError('STORAGE_FAILED', 'The server could not store the file. Its log says why.')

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
  return { ...run, files, trace }
}

/** Gives how many bytes of its files are stored, until all are. Then it starts the run. */
async function startWithUpload(run: NewRun, { store, files }: Desk): Promise<number | void> {
  const { owner, id, job, key } = run
  const { limits, upload } = run.files!
  if (await store.has(run)) return
  // Or the user would hear of this only after the whole upload.
  const older = key === undefined ? undefined : await store.find(owner, job, key)
  const olderStage = older && (await store.stageOf(files!.digestOf({ owner, id: older })))
  if (olderStage === 'active' && older !== id) throw new BadValue(keyIsTaken())
  const stored = await files!.beginUpload({ owner, id, size: upload!.size }, limits)
  if (stored < upload!.size) return stored
  await store.start(run)
  // A refusal may have been stored as its end.
  await files!.release(run)
}

/** Its reply is how many bytes are stored, or why the upload has ended. */
async function addPiece({ id, at, size }: Order & { type: 'piece' }, desk: Desk): Promise<Reply> {
  const { files, settings, owner, bytes } = desk
  if (!files || !bytes) {
    return tell(
      new MeanwhileError('BAD_REQUEST', 'The server takes no files, or the piece has no bytes.'),
    )
  }
  try {
    return await files.addPiece({ owner, id, size }, at, bytes)
  } catch (thrown) {
    const error = thrown as MeanwhileError
    await files.release({ owner, id })
    if (error.code !== 'STORAGE_FAILED') return tell(error)
    settings.failed(error)
    return tell(notStored())
  }
}

export async function cancel(id: string, wanted: number, isEarly: boolean, desk: Desk) {
  const { store, files, settings, owner } = desk
  await store.cancel({ owner, id }, clamp(wanted, settings.limits.forceAfter), isEarly)
  void files?.release({ owner, id })
}

async function forget(id: string, { store, files, owner }: Desk) {
  // A store forgets by itself too. A start in the same request must get its own reply.
  const mayHaveFiles = await store.forget({ owner, id }).catch(() => false)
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
    if (hasUpload) await desk.files!.release({ owner, id })
    if (thrown instanceof BadValue) return tell(thrown.reason)
    const error = toError(thrown)
    settings.failed(error, { owner, id, job })
    if (hasUpload && (error as MeanwhileError).code === 'STORAGE_FAILED') return tell(notStored())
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
      return { reply: forget(order.id, desk) }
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
