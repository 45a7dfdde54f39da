import { TimeLeft } from '../controller/time-left.js'
import { invalid } from '../errors/checks.js'
import { guarded } from '../errors/thrown.js'
import { hasLocks } from '../lasting/tabs.js'
import type { Waiting } from '../seams/job.js'
import { MAX_LISTED } from '../seams/list.js'
import { ownTimer, soon } from '../time/timers.js'
import { lastingRuns } from './lasting-runs.js'
import { listedRunOf, type ListedRun } from './listed-run.js'
import { ownListeners, ownRuns } from './own-runs.js'
import { isSignedIn, serverRuns, type Link, type RunServer } from './server-runs.js'
import type { Command, Entry } from './source.js'

type Listener = (runs: readonly ListedRun[]) => void

/** A list changes no more often than this. */
const CHANGE_MS = 100

/** A run and what it was made from, so that one which has not changed stays the same object. */
interface Row {
  readonly run: ListedRun
  readonly entry: Entry
  readonly waiting: Waiting | undefined
  readonly timeLeft: TimeLeft
}

/** All who watch the runs of one server share its list. */
const lists = new Map<RunServer | undefined, ReturnType<typeof openList>>()
/** These leave at once, though the place that keeps them may take a while to hear. */
const dismissed = new Set<string>()

function openList(server: RunServer | undefined, link: Link) {
  let rows = new Map<string, Row>()
  let isDue = false
  let isResting = false

  function changed() {
    isDue = true
    if (isResting) return
    isResting = true
    soon(publish)
  }

  /** Gives each run once, from whichever place knows best. */
  function gather() {
    const owner = remote?.owner
    const isOwners = (run: { owner?: string | undefined }) =>
      !remote || (run.owner ??= owner) === owner
    const entries = new Map(remote?.entries)
    for (const entry of lasting?.entries.filter(isOwners) ?? []) entries.set(entry.id, entry)
    for (const [id, own] of ownRuns) {
      const kept = entries.get(id)
      const { end } = own.entry
      if (kept) {
        own.isKept = true
        own.letGo?.()
        // This page hears of the end first. A failure may only say that the run is out of reach.
        if (end && !end.error && !kept.end) entries.set(id, own.entry)
        continue
      }
      // A server that has restarted has no word of the runs that it lost.
      const isGone = own.isKept && (remote || !own.link?.current) && end?.error?.code !== 'RUN_LOST'
      const isShown = own.link?.current
        ? isSignedIn(own.link) && (!remote || own.link === link.current)
        : isOwners(own)
      if (isShown && !isGone) entries.set(id, own.entry)
    }
    return [...entries.values()].sort((a, b) => a.startedAt - b.startedAt)
  }

  function rowOf(entry: Entry): Row {
    const { id } = entry
    const last = rows.get(id)
    const waiting = (remote?.entries.has(id) && remote.waiting) || entry.waiting
    if (last?.entry === entry && last.waiting === waiting) return last
    const timeLeft = last?.timeLeft ?? new TimeLeft()
    return { run: listedRunOf(entry, waiting, timeLeft, steerer(id)), entry, waiting, timeLeft }
  }

  const steerer = (id: string) => (command: Command) => {
    rows.get(id)?.entry.steer(command)
    if (command !== 'dismiss') return
    dismissed.add(id)
    for (const tell of ownListeners) tell()
  }

  function publish() {
    isResting = isDue && list.listeners.size > 0
    if (!isResting) return
    isDue = false
    ownTimer(CHANGE_MS, publish, false)
    const all = gather()
    for (const entry of all) if (dismissed.has(entry.id)) entry.steer('dismiss')
    const entries = all.filter(({ id }) => !dismissed.has(id))
    const active = entries.filter(({ end }) => !end).slice(0, MAX_LISTED)
    const ended = entries.filter(({ end }) => end).slice(-MAX_LISTED)
    const shown = new Set([...active, ...ended])
    rows = new Map(entries.flatMap((entry) => (shown.has(entry) ? [[entry.id, rowOf(entry)]] : [])))
    const runs = [...rows.values()].map(({ run }) => run).reverse()
    if (runs.length === list.runs.length && runs.every((run, at) => run === list.runs[at])) return
    list.runs = runs
    for (const listener of list.listeners) guarded(() => listener(runs))
  }

  const remote = server && serverRuns(changed, server, link)
  const lasting = hasLocks() ? lastingRuns(changed, () => remote?.owner) : undefined
  const list = {
    runs: [] as readonly ListedRun[],
    listeners: new Set<Listener>(),
    add(listener: Listener) {
      list.listeners.add(listener)
      remote?.look()
      isDue = true
      if (!isResting) publish()
    },
    close() {
      lists.delete(server)
      ownListeners.delete(changed)
      remote?.stop()
      lasting?.stop()
    },
  }
  ownListeners.add(changed)
  lists.set(server, list)
  return list
}

/**
 * Calls `listener` now and on each change, with the runs that have a `title`, newest first. Those are
 * the page's own and its `lasting` ones. Returns the unsubscriber.
 *
 * @param server What `connect` gave. The owner's runs there are then listed too.
 * @example
 * const stop = watchRuns((runs) => (badge.textContent = `${runs.length}`))
 */
export function watchRuns(listener: Listener, server?: RunServer): () => void {
  const link = (server as { '~link'?: Link } | undefined)?.['~link']
  if (typeof listener !== 'function') throw invalid('listener', 'a function')
  if (server && !link) throw invalid('server', 'what connect gave')
  const list = lists.get(server) ?? openList(server, link!)
  const before = list.runs
  // A wrapper, so that two subscriptions of one function stay apart.
  const subscription: Listener = (runs) => listener(runs)
  list.add(subscription)
  if (list.runs === before) guarded(() => listener(before))
  return () => {
    if (list.listeners.delete(subscription) && !list.listeners.size) list.close()
  }
}
