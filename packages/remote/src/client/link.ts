import { ownTimer, toError } from '@meanwhile/core/internal'
import { filesTooLarge } from '../wire/failures.js'
import { LEAST_PIECE, MAX_ORDERS, VERSION } from '../wire/messages.js'
import type {
  Order,
  OwnerTag,
  Receipt,
  RequestBody,
  StartOrder,
  Updates,
} from '../wire/messages.js'
import { startAging, Stopwatch } from './clocks.js'
import { backOff, Lane, type Letter } from './lane.js'
import type { Page } from './page.js'
import { post } from './post.js'
import type { Route, Watcher } from './route.js'
import { silence, unreachable, type Trouble } from './trouble.js'

type LaneName = 'values' | 'commands'

/** With the number of the request and the time that it took, if one was sent. */
type Failure = Trouble & { readonly request?: number; readonly ms?: number }

/**
 * Nobody signs out and another in within this time. A request that took longer may have waited for a
 * token, or been repeated by the app's own `fetch`, and so says nothing of who was there as it was made.
 */
const SAME_LOGIN_MS = 3000
/** An upload is given up if it is slower than this, in characters a millisecond. */
const SLOWEST_UPLOAD = 16
/** A failure that the next try mends within this time is not shown as an outage. */
const OUTAGE_MS = 1000
/** How long a stream that has no runs left is kept for the next. */
const LINGER_MS = 50

/** What is still sent at a close, of an order that was waiting. An upload cannot go on, so it is removed. */
function lastWordOn(order: Order): Order | [] {
  const isOfUpload = order.type === 'piece' || (order.type === 'start' && order.hasPieces)
  if (isOfUpload) return { type: 'forget', id: order.id }
  return /cancel|forget|dismiss/.test(order.type) ? order : []
}

/**
 * One owner's connection to a server: one stream for all runs, and two lanes of requests. So it
 * takes three of the six connections that HTTP/1.1 allows at most, and one while nothing is sent.
 */
export class Link implements Route {
  readonly values: Lane
  readonly commands: Lane
  readonly #page: Page
  /** By the number of its watch, each with the stream that carries it. */
  readonly #watchers = new Map<number, { watcher: Watcher; stream?: number | null }>()
  #owner: OwnerTag | undefined
  #stream: { number: number; abort: () => void } | undefined
  /** Runs while streams end without bringing anything. */
  #cutFor: Stopwatch | undefined
  #nextReview: { at: number; stop: () => void } | undefined
  #suspectsRedirect = false
  /** Each aborts a request that is under way. */
  readonly #requests = new Set<() => void>()

  /** @param owner A page's first link has none until the server has answered. */
  constructor(page: Page, owner?: OwnerTag) {
    this.#page = page
    this.#owner = owner
    const laneOf = (name: LaneName) =>
      new Lane(page, async (letters, failingMs) => {
        const answer = await this.#send(letters, failingMs)
        if ('error' in answer) this.#heed(answer, name)
        return 'error' in answer ? answer : undefined
      })
    this.values = laneOf('values')
    this.commands = laneOf('commands')
  }

  get owner(): OwnerTag | undefined {
    return this.#owner
  }

  get current(): Route {
    return this.#page.link
  }

  get reason(): Error | undefined {
    return this.#page.reason
  }

  /** For core's list of runs. */
  get heartbeat(): number {
    return this.#page.heartbeat
  }

  /**
   * For core's list of runs: asks who is signed in, at once and once. `isPrompt` says that the answer
   * holds for the moment of this call, and `since` from when else it does.
   */
  async askOwner(): Promise<{ owner: OwnerTag; since: number; isPrompt: boolean } | undefined> {
    const age = startAging()
    const answer = await this.#exchange([], 0)
    if ('error' in answer) this.#heed(answer, 'commands')
    const { owner } = answer
    return owner
      ? { owner, since: this.#page.signedInSince(owner), isPrompt: age() < SAME_LOGIN_MS }
      : undefined
  }

  /** Fails all that waits, and hangs up. What stops or clears a run still gets one try. */
  async close(error: Error): Promise<void> {
    const watchers = [...this.#watchers.values()].map(({ watcher }) => watcher)
    const cancels = watchers
      .filter(({ hasKey, isAccepted, start }) => hasKey === false && (isAccepted || start?.sentAt))
      .map(({ id, isAccepted }): Order => ({ type: 'cancel', id, isEarly: !isAccepted }))
    const waiting = [...this.commands.close(error), ...this.values.close(error)]
    for (const watcher of watchers) watcher.fail(error)
    for (const abort of this.#requests) abort()
    this.#stream = undefined
    this.#stopCounting()
    const orders = [...waiting.flatMap(lastWordOn), ...cancels]
    while (orders.length) {
      const letters = orders.splice(0, MAX_ORDERS).map((order) => ({ order }))
      if ('error' in (await this.#exchange(letters, 0))) return
    }
  }

  newId(): string {
    return `${this.#page.id}-${++this.#page.count}`
  }

  watch(watcher: Watcher): (isActive: boolean) => void {
    const number = ++this.#page.count
    this.#watchers.set(number, { watcher })
    return (isActive) => {
      this.#watchers.delete(number)
      // The server would go on sending, so the others move to a new stream.
      if (isActive) this.#drop()
      if (isActive || !this.#watchers.size) this.#reviewIn(LINGER_MS)
    }
  }

  /** Opens a stream if a run lacks one, and closes one that has no runs. */
  readonly review = (): void => {
    if (!this.#watchers.size) {
      this.#drop()
      this.#stopCounting()
    } else if (this.#unwatched().length) this.commands.add(this.#reopening)
  }

  readonly #reopening: Letter = {
    isVoid: () => !this.#unwatched().length,
    failed: (error) => this.#unwatched().forEach(({ watcher }) => watcher.fail(error)),
  }

  #unwatched() {
    const current = this.#stream?.number ?? NaN
    return [...this.#watchers.values()].filter(
      ({ watcher, stream }) => watcher.isAccepted && stream !== current,
    )
  }

  /** A review that is due sooner stays, or a steady flow of runs would put it off for ever. */
  #reviewIn(delay: number) {
    const at = performance.now() + delay
    if (this.#nextReview && this.#nextReview.at <= at) return
    this.#nextReview?.stop()
    const stop = ownTimer(delay, () => {
      this.#nextReview = undefined
      this.review()
    })
    this.#nextReview = { at, stop }
  }

  #drop() {
    this.#stream?.abort()
    this.#stream = undefined
  }

  /** Somebody else has signed in. The runs get no more news until their own owner is back. */
  cut(): void {
    this.#drop()
    this.#reviewIn(LINGER_MS)
  }

  /** To read a huge Blob first would freeze the page, or worse. */
  readonly checkRoom = async (bytes: number, isInput?: boolean): Promise<boolean | undefined> => {
    if (bytes < LEAST_PIECE) return
    if (bytes >= 1e6 || !this.#page.receipt) {
      await new Promise((delivered, failed) =>
        this.commands.add({ isNew: true, delivered, failed, moved() {} }),
      )
    }
    const { maxBody, takesFiles } = this.#page.receipt!
    if (isInput && takesFiles) return true
    const room = Math.floor((maxBody ?? Infinity) * 0.75)
    if (bytes > room) throw filesTooLarge(bytes, room, 'body')
  }

  async #send(letters: Letter[], failingMs: number): Promise<Receipt | Failure> {
    // A start that is sent again must say when it first was, by the server's clock.
    const undated = letters.filter(
      ({ order, sentAt }) => order?.type === 'start' && sentAt && order.firstSentAt === undefined,
    )
    if (!undated.length) return this.#exchange(letters, failingMs)
    const answer = await this.#exchange([], failingMs)
    if ('error' in answer) return answer
    for (const { order, age } of undated) (order as StartOrder).firstSentAt = answer.now - age!()
    const wanted = letters.filter((letter) => !letter.isVoid?.())
    return this.#exchange(wanted, failingMs)
  }

  #heed(failure: Failure, lane: LaneName) {
    const { error, owner, request, ms, waitMs, isTooLarge, isUnanswered } = failure
    if (!request) return
    const page = this.#page
    const wasCurrent = page.link === this
    this.#suspectsRedirect = !!isUnanswered
    if (waitMs! > 0) page.holdFor(waitMs!, error)
    const next = owner ? page.noteOwner(owner, request) : undefined
    // A link with no owner cannot tell whether the next login is the same user's.
    if (next || (!this.#owner && error.code === 'UNAUTHORIZED')) {
      const since = ms! < SAME_LOGIN_MS ? request : Infinity
      this[lane].handOver(since, error, next && { route: next, lane: next[lane] })
    }
    const isHarmless =
      next && ![...this.#watchers.values()].some(({ watcher }) => watcher.isAccepted)
    if (wasCurrent && !isTooLarge) page.tell(isHarmless ? undefined : error)
  }

  #exchange(letters: Letter[], failingMs: number): Promise<Receipt | Failure> | Failure {
    const page = this.#page
    if (page.hold) return page.hold
    const number = ++page.count
    const isReopening = letters.includes(this.#reopening)
    const join = isReopening ? undefined : this.#stream?.number
    const sent = letters.filter((letter) => letter.order)
    const starts = new Set(letters.filter(({ order }) => order?.type === 'start'))
    const watched = [...(isReopening || starts.size ? this.#watchers : [])].filter(
      ([, { watcher, stream }]) =>
        starts.has(watcher.start!) || (watcher.isAccepted && (!join || stream !== join)),
    )
    const body = JSON.stringify({
      meanwhile: VERSION,
      page: page.id,
      number,
      join,
      owner: this.#owner,
      ownerId: page.ownerId,
      url: page.target.url,
      orders: sent.map(({ order }) => order!),
      watch: watched.map(([watch, { watcher }]) => [watch, watcher.id, watcher.received]),
    } satisfies RequestBody)
    const fresh = letters.filter((letter) => !letter.sentAt)
    const age = startAging()
    for (const letter of fresh) Object.assign(letter, { sentAt: number, age })

    return new Promise((resolve) => {
      let extraMs = failingMs + body.length / SLOWEST_UPLOAD
      let hasReceipt = false
      const onReceipt = (receipt: Receipt) => {
        const { replies, stream, heartbeat, owner } = receipt
        hasReceipt = true
        resolve(receipt)
        extraMs = 0
        this.#suspectsRedirect = false
        page.heartbeat = heartbeat
        page.receipt = receipt
        this.#owner ??= owner
        page.noteOwner(owner, number)
        if (stream === number && number < (this.#stream?.number ?? 0)) abort()
        else if (stream === number) {
          this.#drop()
          this.#stream = { number, abort }
        }
        for (const [, entry] of watched) entry.stream = stream
        // The answer to a question for the time says too little: a proxy that buffers lets it through.
        if (letters.length && page.link === this) page.tell()
        for (const letter of letters) {
          try {
            letter.delivered?.(replies[sent.indexOf(letter)] ?? null)
          } catch (error) {
            letter.failed?.(toError(error))
          }
        }
        // Not at once, or a server that has no stream to give, or ends each, would be asked without pause.
        if (watched.length) this.#reviewIn(stream === null || this.#cutFor ? backOff(1000) : 10)
      }
      const onUpdates = (updates: Updates) => {
        this.#stopCounting()
        for (const [watch, state] of updates) this.#watchers.get(watch)?.watcher.receive(state)
      }
      const bytes = sent[0]?.bytes?.()
      const abort = () => {
        this.#requests.delete(abort)
        abortPost()
      }
      this.#requests.add(abort)
      const abortPost = post(
        page.target,
        bytes ? new Blob([body, '\n', bytes]) : body,
        () => 3 * page.heartbeat + extraMs,
        this.#suspectsRedirect,
        (event) => (hasReceipt ? onUpdates(event as Updates) : onReceipt(event as Receipt)),
        (trouble) => {
          const { receipt } = page
          this.#requests.delete(abort)
          if (this.#stream?.number === number) this.#streamEnded()
          if (trouble && !trouble.isTooLarge) {
            ownTimer(OUTAGE_MS, () => receipt === page.receipt && this.#tellOfOutage(), false)
          }
          if (hasReceipt) return
          trouble ??= { error: unreachable('it hung up.') }
          if (trouble.isUndone) for (const letter of fresh) letter.sentAt = undefined
          resolve({ ...trouble, request: number, ms: age() })
        },
      )
    })
  }

  #tellOfOutage() {
    if (this.#stream) return
    for (const { watcher } of this.#watchers.values()) watcher.wait({ for: 'connection' })
  }

  #streamEnded() {
    this.#stream = undefined
    if (!this.#watchers.size) return
    // A server that cannot reach its queue ends each stream in order, before it has brought anything.
    if (this.#cutFor) this.#tellOfOutage()
    const failingMs = this.#cutFor?.read() ?? 0
    this.#cutFor ??= new Stopwatch()
    this.#reviewIn(backOff(failingMs))
    if (failingMs <= this.#page.giveUpAfter) return
    this.#stopCounting()
    this.#reopening.failed!(silence('each stream is cut before it brings anything.'))
  }

  #stopCounting() {
    this.#cutFor?.stop()
    this.#cutFor = undefined
  }
}
