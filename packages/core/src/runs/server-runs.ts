// An owner's runs with a title on a server. This is in core so that the bindings can reach it, and a
// page that only calls `connect` does not carry it.
import { codeOf, MeanwhileError, type ErrorCode, type ErrorReason } from '../errors/errors.js'
import type { Waiting } from '../seams/job.js'
import { LIST_ID, type ListedError, type ListUpdate } from '../seams/list.js'
import { ownTimer, type Stop } from '../time/timers.js'
import { isToggle, type Command, type Entry } from './entry.js'

/** What `connect` gives. */
export interface RunServer {
  readonly connected: boolean
  readonly subscribe: (listener: () => void) => () => void
}

/** The answer to who is signed in. */
export interface Login {
  readonly owner: string
  /** Since when nobody else is known to have been. */
  readonly since: number
  /** It came so soon that it holds for the moment of the question. */
  readonly isPrompt: boolean
}

/** One owner's connection, as `@meanwhile/remote` makes it. */
export interface Link {
  readonly owner: string | undefined
  /** That of whoever is signed in now. */
  readonly current: Link
  readonly reason: Error | undefined
  readonly heartbeat: number
  readonly commands: { add(letter: object, subject: string): void }
  askOwner(): Promise<Login | undefined>
  watch(watcher: object): (isActive: boolean) => void
  review(): void
}

export interface ServerRuns {
  readonly entries: Map<string, Entry>
  /** Stands for who is signed in. */
  owner?: string | undefined
  /** It is there while the list is cut off. */
  waiting?: Waiting | undefined
  askOwner(): Promise<Login | undefined>
  look(): void
  stop(): void
}

const isClosed = (link: Link) => codeOf(link.reason) === 'POOL_CLOSED'

/** Whether the server's last word was that this link's owner is signed in. */
export const isSignedIn = (link: Link) =>
  link === link.current && codeOf(link.reason) !== 'UNAUTHORIZED' && !isClosed(link)

function errorOf({ name, message, code, reason }: ListedError) {
  const error = code
    ? new MeanwhileError(code as ErrorCode, message, { reason: reason as ErrorReason })
    : new Error(message)
  return Object.assign(error, { name })
}

export function serverRuns(changed: () => void, server: RunServer, first: Link) {
  const entries = new Map<string, Entry>()
  let link = first.current
  let unwatch: ((isActive: boolean) => void) | undefined
  let stopTimer: Stop | undefined
  let isStopped = false

  function put(run: Omit<Entry, 'steer'>) {
    const { id } = run
    function steer(command: Command) {
      const entry = entries.get(id)
      if (!entry) return
      const toggles = entry.toggles + 1
      const send = (order: { type: string; [field: string]: unknown }) =>
        link.commands.add({ order: { ...order, id } }, order.type + id)
      if (command === 'dismiss') {
        // A list asks at each of its changes, which would cut short every wait in an outage.
        if (!source.waiting) send({ type: command })
      } else if (command === 'cancel') {
        send({ type: command, isEarly: false })
        put({ ...entry, isCancelled: true })
      } else if (isToggle(entry, command)) {
        send({ type: 'toggle', toggles })
        put({ ...entry, toggles, isAtRest: false })
      }
    }
    entries.set(id, { ...run, steer })
    changed()
  }

  function letGo() {
    unwatch?.(true)
    unwatch = undefined
  }

  const watcher = {
    id: LIST_ID,
    isAccepted: true,
    received: 0,
    receive({ list }: { list: ListUpdate }) {
      if (!isSignedIn(link)) return
      source.owner = link.owner
      watcher.wait()
      if (list.isWhole) entries.clear()
      for (const id of list.gone) entries.delete(id)
      for (const run of list.runs) {
        // A pause or a resume of this page's may still be on its way.
        const toggles = Math.max(run.toggles, entries.get(run.id)?.toggles ?? 0)
        const end = run.end && { ...run.end, error: run.end.error && errorOf(run.end.error) }
        put({ ...run, toggles, end })
      }
      // A hidden tab holds no stream for its list, since HTTP/1.1 allows all tabs together only six.
      if (globalThis.document?.hidden) letGo()
    },
    wait(waiting?: Waiting) {
      source.waiting = waiting
      changed()
    },
    fail(error: MeanwhileError) {
      // After any other error, the next look may do better.
      if (error.code !== 'PROTOCOL_MISMATCH') return
      for (const entry of entries.values()) {
        if (!entry.end) put({ ...entry, end: { status: 'failed', error } })
      }
    },
  }

  function checkOwner() {
    if (isSignedIn(link)) return
    entries.clear()
    changed()
    // A stream that was opened before would go on as the last owner's.
    const mustMove = source.owner || link !== link.current
    source.owner = undefined
    if (!mustMove) return
    letGo()
    link = link.current
    look()
  }

  /** A stream does not notice a change of login, so an empty request asks now and then. */
  function look() {
    stopTimer?.()
    if (isClosed(link)) return
    stopTimer = ownTimer(link.heartbeat, look)
    checkOwner()
    if (globalThis.document?.hidden) letGo()
    if (unwatch) link.commands.add({ hasOneTry: true }, 'owner')
    unwatch ??= link.watch(watcher)
    link.review()
  }

  const source: ServerRuns = {
    entries,
    look,
    async askOwner() {
      if (isClosed(link)) return
      const login = await link.current.askOwner()
      if (isStopped) return login
      checkOwner()
      if (login && login.owner === link.owner && isSignedIn(link)) source.owner = login.owner
      return login
    },
    stop() {
      isStopped = true
      stopTimer?.()
      unsubscribe()
      globalThis.removeEventListener?.('visibilitychange', look)
      letGo()
    },
  }
  const unsubscribe = server.subscribe(checkOwner)
  globalThis.addEventListener?.('visibilitychange', look)
  return source
}
