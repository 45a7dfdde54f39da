import { MeanwhileError } from '@meanwhile/core'
import { guarded, randomId } from '@meanwhile/core/internal'
import type { OwnerTag, Receipt } from '../wire/messages.js'
import { Link } from './link.js'
import type { Target } from './post.js'
import type { Trouble } from './trouble.js'

export type Listener = (connected: boolean, reason?: Error) => void

/** By URL, who was signed in last, and since when if somebody else was before. It outlasts a `connect`. */
const logins = new Map<string, { owner: string; since: number }>()

/**
 * One call of `connect`. It has a link for each owner who has signed in, so that what was asked for
 * under one login is never sent under another. This is what the links share.
 */
export class Page {
  readonly listeners = new Set<Listener>()
  /** Why the last request came to nothing, if it did. */
  reason: Error | undefined
  /** The link of whoever was signed in at the server's last word. New work goes there. */
  link: Link
  /** Numbers the runs, watches and requests. */
  count = 0
  heartbeat = 5000
  /** The server's last word on what it takes. */
  receipt: Receipt | undefined
  readonly #links: Link[]
  #id: string | undefined
  #closing: Promise<void> | undefined
  /** The number of the request that named the owner last. */
  #ownerNamedAt = 0
  #hold: { until: number; trouble: Trouble } | undefined

  /** @param ownerId The option `owner`. */
  constructor(
    readonly target: Target,
    readonly giveUpAfter: number,
    readonly ownerId: string | undefined,
  ) {
    if (ownerId) this.#noteLogin(ownerId)
    this.link = new Link(this)
    this.#links = [this.link]
  }

  /** Made at the first use, since some hosts allow no randomness while a module loads. */
  get id(): string {
    return (this.#id ??= randomId())
  }

  get knowsOwner(): boolean {
    return !!this.link.owner
  }

  /** What a gateway said, for as long as it has asked to be left alone. */
  get hold(): Trouble | undefined {
    return this.#hold && performance.now() < this.#hold.until ? this.#hold.trouble : undefined
  }

  holdFor(ms: number, error: Trouble['error']): void {
    const until = performance.now() + Math.min(ms, this.giveUpAfter)
    this.#hold = { until, trouble: { error } }
  }

  /** Notes who was signed in at a request, and gives that owner's link. */
  noteOwner(owner: OwnerTag, request: number): Link {
    let link = this.#links.find((each) => each.owner === owner)
    if (!link) {
      link = new Link(this, owner)
      this.#links.push(link)
    }
    if (request < this.#ownerNamedAt) return link
    this.#ownerNamedAt = request
    if (link !== this.link) this.link.cut()
    this.link = link
    if (!this.ownerId) this.#noteLogin(owner)
    return link
  }

  #noteLogin(owner: string) {
    const url = String(this.target.url)
    const last = logins.get(url)
    if (last?.owner !== owner) logins.set(url, { owner, since: last ? Date.now() : 0 })
  }

  /** Since when nobody else is known to have been signed in. */
  signedInSince(owner: OwnerTag): number {
    const login = logins.get(String(this.target.url))
    return login?.owner === (this.ownerId ?? owner) ? login.since : Infinity
  }

  close(): Promise<void> {
    const error = new MeanwhileError('POOL_CLOSED', 'The connection is closed. Call connect again.')
    this.tell(error)
    return (this.#closing ??= Promise.all(this.#links.map((link) => link.close(error))).then(
      () => {},
    ))
  }

  tell(reason?: Error): void {
    if (this.#closing) return
    const isNews = reason?.message !== this.reason?.message
    this.reason = reason
    if (isNews) for (const listener of [...this.listeners]) guarded(() => listener(!reason, reason))
  }
}
