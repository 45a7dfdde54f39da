import { guarded, ownTimer, toError } from '@meanwhile/core/internal'
import { overLimit } from '../wire/failures.js'
import { VERSION } from '../wire/messages.js'
import type { RequestBody, Receipt, Updates } from '../wire/messages.js'
import { backOff, Lane, type Letter } from './lane.js'
import { post, unreachable, type Target, type Trouble } from './post.js'
import type { Route, Watcher } from './route.js'

export type Listener = (connected: boolean, reason?: Error) => void

/** An upload is given up if it is slower than this, in characters a millisecond. */
const SLOWEST_UPLOAD = 16
/** How long a stream that has no runs left is kept for the next. */
const LINGER_MS = 50

/**
 * A page's connection to a server: one stream for all of its runs, and two lanes of requests. So it
 * takes three of the six connections that HTTP/1.1 allows at most, and one while nothing is sent.
 */
export class Link implements Route {
  readonly values: Lane
  readonly commands: Lane
  readonly listeners = new Set<Listener>()
  /** Why the last request came to nothing, if it did. */
  reason: Error | undefined
  readonly #target: Target
  readonly #giveUpAfter: number
  /** By the number of its watch, each with the stream that carries it. */
  readonly #watchers = new Map<number, { watcher: Watcher; stream?: number | null }>()
  #page: string | undefined
  #count = 0
  #heartbeat = 5000
  #maxBody = Infinity
  /** The server's clock is ahead of ours by at least this. */
  #clockLead = -Infinity
  #stream: { number: number; abort: () => void } | undefined
  /** Since when streams have ended without bringing anything. */
  #cutSince: number | undefined
  #nextReview: { at: number; stop: () => void } | undefined

  constructor(target: Target, giveUpAfter: number) {
    this.#target = target
    this.#giveUpAfter = giveUpAfter
    this.values = new Lane(this.#send, giveUpAfter)
    this.commands = new Lane(this.#send, giveUpAfter)
  }

  /** Made at the first use, since some hosts allow no randomness while a module loads. */
  get page(): string {
    const words = () => [...crypto.getRandomValues(new Uint32Array(4))]
    return (this.#page ??= words()
      .map((word) => word.toString(36))
      .join(''))
  }

  newId(): string {
    return `${this.page}-${++this.#count}`
  }

  watch(watcher: Watcher): (isActive: boolean) => void {
    const number = ++this.#count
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
    if (!this.#watchers.size) this.#drop()
    else if (this.#unwatched().length) this.commands.add(this.#reopening)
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

  #tell(reason?: Error) {
    const isNews = reason?.message !== this.reason?.message
    this.reason = reason
    if (isNews) for (const listener of [...this.listeners]) guarded(() => listener(!reason, reason))
  }

  /** To read a huge Blob first would freeze the page, or worse. */
  readonly checkRoom = async (bytes: number): Promise<void> => {
    if (bytes < 1e6) return
    await new Promise((delivered, failed) => this.commands.add({ isNew: true, delivered, failed }))
    const room = Math.floor(this.#maxBody * 0.75)
    if (bytes > room)
      throw overLimit(`Files may have ${room} bytes in all, and not ${bytes}.`, 'body')
  }

  readonly #send = async (letters: Letter[], failingMs: number) => {
    const starts = new Set(letters.filter(({ order }) => order?.type === 'start'))
    // A start that is sent again must say when it first was, by the server's clock.
    const needsClock = this.#clockLead === -Infinity && [...starts].some(({ sentAt }) => sentAt)
    const trouble = needsClock && (await this.#exchange([], new Set(), failingMs))
    return trouble || this.#exchange(letters, starts, failingMs)
  }

  #exchange(letters: Letter[], starts: Set<Letter>, failingMs: number) {
    const number = ++this.#count
    const isReopening = letters.includes(this.#reopening)
    const join = isReopening ? undefined : this.#stream?.number
    const sent = letters.filter((letter) => letter.order)
    const orders = sent.map((letter) =>
      letter.sentAt && starts.has(letter)
        ? { ...letter.order!, firstSentAt: letter.sentAt + this.#clockLead }
        : letter.order!,
    )
    const watched = [...(isReopening || starts.size ? this.#watchers : [])].filter(
      ([, { watcher, stream }]) =>
        starts.has(watcher.start!) || (watcher.isAccepted && (!join || stream !== join)),
    )
    const body = JSON.stringify({
      meanwhile: VERSION,
      page: this.page,
      number,
      join,
      orders,
      watch: watched.map(([watch, { watcher }]) => [watch, watcher.id, watcher.received]),
    } satisfies RequestBody)

    return new Promise<Trouble | undefined>((resolve) => {
      let extraMs = failingMs + body.length / SLOWEST_UPLOAD
      let hasReceipt = false
      const onReceipt = ({ replies, stream, heartbeat, maxBody, now }: Receipt) => {
        hasReceipt = true
        resolve(undefined)
        extraMs = 0
        this.#heartbeat = heartbeat
        this.#maxBody = maxBody ?? Infinity
        this.#clockLead = Math.max(this.#clockLead, now - Date.now())
        if (stream === number && number < (this.#stream?.number ?? 0)) abort()
        else if (stream === number) {
          this.#drop()
          this.#stream = { number, abort }
        }
        for (const [, entry] of watched) entry.stream = stream
        this.#tell()
        for (const letter of letters) {
          try {
            letter.delivered?.(replies[sent.indexOf(letter)] ?? null)
          } catch (error) {
            letter.failed?.(toError(error))
          }
        }
        // Not at once, or a server that has no stream to give would be asked without pause.
        if (watched.length) this.#reviewIn(stream === null ? backOff(1000) : 10)
      }
      const onUpdates = (updates: Updates) => {
        this.#cutSince = undefined
        for (const [watch, state] of updates) this.#watchers.get(watch)?.watcher.receive(state)
      }
      const abort = post(
        this.#target,
        body,
        () => 3 * this.#heartbeat + extraMs,
        (event) => (hasReceipt ? onUpdates(event as Updates) : onReceipt(event as Receipt)),
        (trouble) => {
          if (this.#stream?.number === number) this.#streamEnded()
          if (hasReceipt) return
          trouble ??= { error: unreachable('it hung up.') }
          if (!trouble.isTooLarge) this.#tell(trouble.error)
          resolve(trouble)
        },
      )
    })
  }

  #streamEnded() {
    this.#stream = undefined
    if (!this.#watchers.size) return
    const failingMs = Date.now() - (this.#cutSince ??= Date.now())
    this.#reviewIn(backOff(failingMs))
    if (failingMs <= this.#giveUpAfter) return
    this.#cutSince = undefined
    this.#reopening.failed!(unreachable('each stream is cut before it brings anything.'))
  }
}
