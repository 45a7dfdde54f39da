import type { JobSource, LaunchOptions, Outcome, Waiting } from '@meanwhile/core'
import type { RunHandle, RunObserver } from '@meanwhile/core'
import { guarded, isThenable, isWorkerObject, noAnswer, toError } from '@meanwhile/core/internal'
import type { Encoded, End, Order, Reply, RunState, StartOrder } from '../wire/messages.js'
import { decode, encode, write } from '../wire/values.js'
import type { Letter } from './lane.js'
import type { Route, Watcher } from './route.js'
import { pieces } from './pieces.js'
import { readEnd } from './read-end.js'
import { isOutOfReach, search } from './search.js'

export type Observer = RunObserver<unknown, unknown, unknown, unknown>

/** What the runs of one job have in common. */
export interface RemoteJob extends Pick<StartOrder, 'job' | 'key'> {
  readonly readFailure: (error: Encoded) => Error
}

/** A job whose launch starts nothing, and follows a run that is there already. */
export const following = (
  id: string,
  job: RemoteJob,
  route: Route,
): JobSource<unknown, unknown, unknown, unknown> => ({
  launch(_, observer) {
    const run = new RemoteRun(id, job, observer, route)
    route.review()
    return run
  },
})

/** JSON has no Infinity. */
const finite = (value: number | undefined) => value && Math.max(-1e15, Math.min(value, 1e15))

/** One run on a server or a queue, as one caller sees it. Core's list of runs reads its `id`, `job` and `route`. */
export class RemoteRun implements Watcher, RunHandle {
  isAccepted = true
  received = 0
  start: Letter | undefined
  /** Undefined once it has ended or is detached. */
  #observer: Observer | undefined
  #unwatch: (isActive: boolean) => void
  #stopSearch: (() => void) | undefined
  /** It is there from the beginning of an upload. */
  #nextPiece: ((at: number) => number) | undefined
  #isOwn = false
  #isListed = false
  #isOver = false
  #isStarted = false
  #isCancelled = false
  /** For a cancel that names none. */
  #defaultForceAfter: number | undefined
  /** The least that a cancel has named, since a later one replaces it in the lane. */
  #forceAfter: number | undefined
  #toggles = 0
  #restedAt = 0
  #progress = ''
  #waiting: string | undefined
  #asked = 0
  #taken = 0
  /** An IWorker, which gets its fields back. */
  #worker: Record<string, unknown> | undefined

  constructor(
    readonly id: string,
    readonly job: RemoteJob,
    observer: Observer,
    public route: Route,
  ) {
    this.#observer = observer
    this.#unwatch = route.watch(this)
  }

  get hasKey(): boolean {
    return this.job.key !== undefined
  }

  /** Without this, it follows a run that the server has already. */
  launch(
    job: Pick<StartOrder, 'job' | 'key'>,
    input: unknown,
    encoded: Encoded | Promise<Encoded>,
    blobs: Blob[],
    { priority, timeout, forceAfter, affinity, title }: LaunchOptions,
  ): void {
    this.isAccepted = false
    this.#isOwn = true
    this.#isListed = !!title
    this.#defaultForceAfter = forceAfter
    if (isWorkerObject(input)) this.#worker = input
    const order: StartOrder = {
      type: 'start',
      id: this.id,
      ...job,
      input: '',
      wantsChunks: !!this.#observer?.chunk,
      toggles: 0,
      priority: finite(priority),
      timeout: finite(timeout),
      forceAfter: finite(forceAfter),
      affinity,
      title,
    }
    const delivered = (reply: Reply) => {
      if (typeof reply !== 'number') {
        return reply ? this.fail(this.job.readFailure(reply)) : this.#accept()
      }
      // Nothing has started. The start is sent as new once the server has all of its files.
      start.sentAt = undefined
      order.firstSentAt = undefined
      order.hasPieces = true
      this.#nextPiece ??= pieces(this.id, new Blob(blobs), start, (letter) =>
        this.route.values.add(letter),
      )
      this.wait({ for: 'upload', percent: this.#nextPiece(reply) })
    }
    const start: Letter = {
      order,
      size: null,
      isNew: true,
      isVoid: () => this.#isOver || this.isAccepted,
      delivered,
      failed: (error) => {
        if (this.isAccepted) return
        this.fail(error)
        if (this.#nextPiece && !isOutOfReach(error)) this.forget()
      },
      moved: (route) => this.#move(route),
    }
    const fill = (text: Encoded) => {
      order.input = text
      start.size = text.length
    }
    const flush = () => this.route.values.flush()
    if (typeof encoded === 'string') fill(encoded)
    else void encoded.then(fill, (error) => this.fail(toError(error))).then(flush)
    this.start = start
    this.route.values.add(start)
  }

  #move(route: Route) {
    this.route = route
    if (this.#observer) {
      this.#unwatch(false)
      this.#unwatch = route.watch(this)
    }
    if (this.#isCancelled) this.#stop()
  }

  #accept() {
    if (this.isAccepted) return
    this.isAccepted = true
    this.start = undefined
    this.wait()
    if (this.#toggles) this.#sendToggles()
  }

  #command(order: Order, delivered = () => {}) {
    const letter = { order, delivered, isVoid: () => this.#isOver, failed: this.fail }
    this.route.commands.add(letter, order.type + this.id)
  }

  cancel(forceAfter = this.#defaultForceAfter): void {
    if (!this.#observer) return
    this.#isCancelled = true
    this.#forceAfter = finite(Math.min(forceAfter ?? Infinity, this.#forceAfter ?? Infinity))
    this.#stop()
  }

  #stop() {
    if (this.start && !this.start.sentAt) {
      this.#isOver = true
      if (this.#nextPiece) this.forget()
      const outcome = { status: 'cancelled', result: undefined } as const
      return void Promise.resolve().then(() => this.#end(outcome))
    }
    const { id, isAccepted } = this
    this.#command(
      { type: 'cancel', id, isEarly: !isAccepted, forceAfter: this.#forceAfter },
      () => {
        this.#accept()
        if (!isAccepted) this.route.review()
      },
    )
  }

  pause(): void {
    if (this.#toggles % 2 === 0) this.#toggle()
  }

  resume(): void {
    if (this.#toggles % 2) this.#toggle()
  }

  #toggle() {
    if (!this.#observer) return
    this.#toggles++
    if (this.start) (this.start.order as StartOrder).toggles = this.#toggles
    else this.#sendToggles()
  }

  #sendToggles() {
    this.#command({ type: 'toggle', id: this.id, toggles: this.#toggles })
  }

  /** What was asked for before still goes out, even the start. */
  detach(): void {
    this.#stopSearch?.()
    if (this.#observer) this.#unwatch(true)
    this.#observer = undefined
  }

  forget(): void {
    this.#stopSearch?.()
    if (this.#isOver) this.route.values.add({ order: { type: 'forget', id: this.id } })
  }

  receive(state: RunState): void {
    this.#accept()
    try {
      this.#take(state)
    } catch (error) {
      // Such as a kind of value that this platform lacks. No chunk may follow the gap.
      if (!this.hasKey) this.cancel()
      this.#end({ status: 'failed', error: toError(error) })
    }
  }

  wait(waiting?: Waiting): void {
    const text = JSON.stringify(waiting)
    if (text === this.#waiting) return
    this.#waiting = text
    this.#tell((observer) => observer.waiting?.(waiting))
  }

  #take({ toggles = 0, progress, from = 0, chunks = [], questions = [], end, ...flags }: RunState) {
    if (flags.isStarted && !this.#isStarted) {
      this.#isStarted = true
      this.#tell((observer) => observer.started?.())
    }
    const report = JSON.stringify(progress)
    if (progress && report !== this.#progress) {
      this.#progress = report
      this.#tell((observer) => observer.progress?.(progress))
    }
    this.wait(flags.waiting)
    for (const chunk of chunks.slice(this.received - from)) this.#chunk(chunk)
    if (end) return this.#finish(end)

    if (flags.isCancelled && !this.#isCancelled) {
      this.#isCancelled = true
      this.#tell((observer) => observer.steered?.('cancel'))
    }
    if (toggles > this.#toggles) {
      this.#toggles = toggles
      this.#tell((observer) => observer.steered?.(toggles % 2 ? 'pause' : 'resume'))
    }
    if (flags.isAtRest && toggles === this.#toggles && toggles > this.#restedAt) {
      this.#restedAt = toggles
      this.#tell((observer) => observer.paused?.())
    }
    for (const [number, question] of questions) {
      if (number > this.#asked) void this.#answer((this.#asked = number), decode(question))
    }
  }

  #tell(call: (observer: Observer) => unknown) {
    return guarded(() => this.#observer && call(this.#observer))
  }

  #chunk(encoded: Encoded) {
    this.received++
    const value = decode(encoded)
    const consuming = this.#tell((observer) => observer.chunk?.(value))
    // The server keeps all chunks of a run with a key, for whoever attaches later.
    if (this.hasKey) return
    if (isThenable(consuming)) consuming.then(this.#took, this.#took)
    else this.#took()
  }

  readonly #took = () => {
    this.#command({ type: 'taken', id: this.id, count: ++this.#taken })
  }

  async #answer(number: number, question: unknown) {
    const send = (answer: Encoded, isError: boolean) => {
      if (!this.#observer || this.#isCancelled) return
      this.route.values.add({
        order: { type: 'answer', id: this.id, number, answer, isError },
        size: answer.length,
        isVoid: () => this.#isOver,
        failed: isError ? this.fail : reject,
      })
    }
    const reject = (error: Error) => {
      // A tab that only looks on leaves the question to the others.
      if (this.#isOwn || (error as { code?: string }).code !== 'NO_ANSWER') {
        send(write(error, 'ask.error'), true)
      }
    }
    try {
      if (!this.#observer?.ask || this.#isCancelled) throw noAnswer()
      send(
        await encode(await this.#observer.ask(question), 'ask.answer', this.route.checkRoom),
        false,
      )
    } catch (error) {
      reject(toError(error))
    }
  }

  #finish(end: End) {
    const outcome = readEnd(end, this.job.readFailure, this.#worker)
    this.#isOver = true
    if (!this.hasKey) {
      // It gets one try, since the server also forgets by itself.
      const isUnread = (this.#observer?.ignoresResult && !this.#isListed) || undefined
      const order = { type: 'forget', id: this.id, isUnread } as const
      const letter: Letter = {
        order,
        canWait: true,
        isVoid: () => !!letter.sentAt || !!this.route.reason,
      }
      this.route.values.add(letter)
    }
    this.#end(outcome)
  }

  readonly fail = (error: Error): void => {
    this.#isOver = true
    const mayGoOn = this.hasKey && (this.isAccepted || this.start?.sentAt) && isOutOfReach(error)
    if (mayGoOn && this.#observer?.found) this.#search(this.#observer)
    this.#end({ status: 'failed', error })
  }

  #search(observer: Observer) {
    const { id } = this
    const route = this.route
    this.#stopSearch = search(route, this.job.job, this.job.key!, (found) => {
      // If a run that was accepted is not found, to follow it gives the reason.
      if (found !== id && !this.isAccepted) return
      if (this.#isCancelled) {
        const order = { type: 'cancel', id, isEarly: false, forceAfter: this.#forceAfter } as const
        route.commands.add({ order, isVoid: () => false }, order.type + id)
      }
      observer.found!(following(id, this.job, route))
    })
  }

  #end(outcome: Outcome<unknown>) {
    const observer = this.#observer
    if (!observer) return
    this.#observer = undefined
    this.#unwatch(false)
    guarded(() => observer.end(outcome))
  }
}
