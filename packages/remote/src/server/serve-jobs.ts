import type { Pool } from '@meanwhile/core'
import {
  checkDuration,
  checkIfOptions,
  invalid,
  LIST_ID,
  toError,
  type PoolInside,
} from '@meanwhile/core/internal'
import { MemoryStore } from '../store/memory-store.js'
import { takeTurnsOn } from '../store/owner-turns.js'
import type { QueueSide, RunStore } from '../store/run-store.js'
import { overLimit } from '../wire/failures.js'
import { VERSION } from '../wire/messages.js'
import { desks } from './active-runs.js'
import type { Desk } from './desk.js'
import { answerDownload, isForDownload } from './downloads.js'
import { settingsOf, type ServeOptions } from './options.js'
import { carryOut } from './orders.js'
import { checkOwner, ownerOf } from './owners.js'
import { checkHead, discardBody, parseBody, readBody, SMALL_BODY } from './read-request.js'
import { badRequest, Refused } from './refusal.js'
import { Streams } from './streams.js'
import { checkedTrace } from './trace.js'
import { inTurn } from './turns.js'

/** Answers the requests of `connect`. Mount it at one URL, for POST, and for GET if jobs give downloads. */
export interface JobHandler {
  (request: Request): Promise<Response>
  /**
   * Refuses new runs, and resolves once the active ones have ended, their watchers and `onRun` were told,
   * and the downloads that are being read are through.
   * It leaves the pool open. A queue's runs go on, and their pages turn to another server.
   *
   * @param options.cancelAfter Milliseconds after which the runs that are left fail with `RUN_LOST`.
   */
  close(options?: { cancelAfter?: number | undefined }): Promise<void>
}

/** A queue, as `serveJobs` sees it. */
export interface ServableQueue<Jobs> {
  /** For @meanwhile packages only. */
  readonly '~served': { readonly jobs?: Jobs }
}

const STREAM_HEADERS = {
  'content-type': 'text/event-stream',
  // Express's `compression` and nginx would each hold events back.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
  'x-content-type-options': 'nosniff',
}

/** One owner may be sending as much as this many of the largest requests at once. */
const UPLOADS = 4

/** Files are swept twice in the shortest time for which any is kept, within these bounds. */
const SWEEP_MS = { least: 250, most: 30_000 }

/**
 * Not a refusal, so the page sends the same again. Any server of a queue can answer it. A connection
 * that was kept alive would bring every try back here.
 */
const tryElsewhere = () =>
  new Response('The server is shutting down.', { status: 503, headers: { connection: 'close' } })

/**
 * Offers some jobs of a pool or a queue over HTTP, as a Fetch API function.
 *
 * @example
 * export const POST = serveJobs(pool, {
 *   jobs: { countPrimes: z.number().max(1e9) },
 *   authorize: (request) => userIdOf(request),
 * })
 */
export function serveJobs<Jobs>(
  source: Pool<Jobs> | ServableQueue<Jobs>,
  options: NoInfer<ServeOptions<Jobs>>,
): JobHandler {
  const pool = source as Pool<Jobs>
  if (typeof pool?.job !== 'function') {
    throw invalid('pool', 'a pool from createPool, or a queue from bullQueue')
  }
  const queue = (source as { '~served'?: QueueSide })['~served']
  const settings = settingsOf(options, queue)
  const { limits, heartbeat } = settings
  const keptMs = Math.min(limits.upload, limits.keepEnded)
  const files = settings.files?.open({
    ...(queue?.scope ?? { stageOf: (run: string) => store.stageOf(run) }),
    uploadMs: limits.upload,
    sweepMs: Math.max(SWEEP_MS.least, Math.min(keptMs / 2, SWEEP_MS.most)),
    failed: (error) => settings.failed(error),
  })
  const jobOf = (name: string) => pool.job(name as never)
  const store: RunStore =
    queue?.open(settings) ??
    new MemoryStore(jobOf, takeTurnsOn(source as PoolInside), settings, files)
  const streams = new Streams(store, settings)
  /** The bytes of each owner's requests that are being read or carried out. */
  const uploads = new Map<string, number>()
  let isClosing = false
  let isDrained = false
  const deskOf = (owner: string): Desk => ({
    store,
    settings,
    files,
    owner,
    isClosing: () => isClosing && !queue,
  })

  async function answer(request: Request) {
    await inTurn()
    const isDownload = !!files && isForDownload(request)
    if (!isDownload) checkHead(request, !!files)
    if (isClosing && queue) return tryElsewhere()
    const owner = await ownerOf(request, settings)
    if (isDownload) return answerDownload(request, deskOf(owner))
    let uploaded = 0
    const count = (bytes: number) => {
      const all = (uploads.get(owner) ?? 0) + bytes
      uploaded += bytes
      if (all) uploads.set(owner, all)
      else uploads.delete(owner)
      if (bytes < 0 || all <= UPLOADS * limits.body || uploaded < SMALL_BODY) return
      throw new Refused(429, overLimit('Too much is being sent at once.', 'body'))
    }
    try {
      const { json, bytes } = await readBody(request, limits.body, count)
      const body = parseBody(json, limits)
      if (bytes && body.orders.length > 1) throw badRequest('A piece must come alone.')
      const tag = await checkOwner(owner, body)
      // A cancel is carried out even if there is no stream to tell of it.
      const mayRefuse = body.orders.every(({ type }) => type !== 'cancel')
      if (mayRefuse && body.watch.length && !streams.hasRoom(owner, body.page)) {
        throw new Refused(429, overLimit(`${limits.streams} pages have runs already.`, 'streams'))
      }
      const hasStart = body.orders.some(({ type }) => type === 'start')
      const trace = hasStart ? checkedTrace(settings.trace(request)) : undefined
      const replies = await carryOut(body.orders, { ...deskOf(owner), trace, bytes })
      if (isClosing && queue) return tryElsewhere()
      // A stream would say that a run which was refused, or waits for its files, is lost, and might say it first.
      const refused = body.orders.flatMap((order, at) =>
        order.type === 'start' && replies[at] !== null ? order.id : [],
      )
      // A list has no end, so its stream would keep a closed server from stopping.
      if (isDrained) refused.push(LIST_ID)
      const watch = body.watch.filter(([, id]) => !refused.includes(id))
      if (body.watch.length && !watch.length && !body.orders.length) return tryElsewhere()
      const url = body.url ?? request.url
      const takes = { maxBody: limits.body, takesFiles: files && (true as const) }
      const receipt = { replies, heartbeat, ...takes, now: Date.now(), owner: tag }
      const events = streams.respond(
        owner,
        { ...body, watch, url },
        { meanwhile: VERSION, ...receipt },
      )
      return new Response(events, { headers: STREAM_HEADERS })
    } finally {
      count(-uploaded)
    }
  }

  const handler = (request: Request) =>
    answer(request).catch(async (error: unknown) => {
      if (error instanceof Refused) {
        await discardBody(request, UPLOADS * limits.body, heartbeat)
        return error.response
      }
      settings.failed(toError(error))
      // Not a refusal: some of the request may have been carried out, and another try may work.
      return new Response('The server failed. Its log says why.', { status: 500 })
    })

  async function close(closeOptions: { cancelAfter?: number | undefined } = {}) {
    checkIfOptions('close', closeOptions, ['cancelAfter'])
    const { cancelAfter = Infinity } = closeOptions
    checkDuration('cancelAfter', cancelAfter)
    const deadline = performance.now() + cancelAfter
    isClosing = true
    if (queue) streams.close()
    await store.drain(cancelAfter)
    isDrained = true
    await streams.drain()
    await files?.close(3 * heartbeat, deadline - performance.now())
  }
  desks.set(handler, deskOf)
  return Object.assign(handler, { close })
}
