import { TimeLeft } from '../controller/time-left.js'
import { invalid } from '../errors/checks.js'
import { guarded } from '../errors/thrown.js'
import { hasLocks } from '../lasting/tabs.js'
import type { Waiting } from '../seams/job.js'
import { MAX_LISTED } from '../seams/list.js'
import { ownTimer, soon } from '../time/timers.js'
import type { Command, Entry } from './entry.js'
import { lastingRuns, storeOwner, type LastingEntry } from './lasting-runs.js'
import { listedRunOf, type ListedRun } from './listed-run.js'
import { dropOwnRun, ownListeners, ownRuns, tellLists, type OwnRun } from './own-runs.js'
import { NOBODY, Owners, type Owned } from './owners.js'
import { isSignedIn, serverRuns, type Link, type RunServer } from './server-runs.js'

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
const lists = new Map<RunServer | undefined, (listener: Listener) => () => void>()
/** These leave at once, though the place that keeps them may take a while to hear. */
const dismissed = new Set<string>()

/** A queue's own runs have a route too, but that knows of no owners. */
const serverLinkOf = ({ link }: OwnRun) => link?.current && link

/** Gives the way to subscribe. The list closes when its last listener leaves. */
function openList(server: RunServer | undefined, link: Link) {
  const listeners = new Set<Listener>()
  let rows = new Map<string, Row>()
  let runs: readonly ListedRun[] = []
  let isDue = false
  let isResting = false
  /** By id, the `lasting` runs whose record had no owner. */
  const unowned = new Map<string, Owned>()

  function changed() {
    isDue = true
    if (isResting) return
    isResting = true
    soon(publish)
  }

  function ownChanged(started?: OwnRun) {
    if (started && !serverLinkOf(started)) owners?.started(started)
    changed()
  }

  function isOwners(entry: LastingEntry) {
    if (!owners || entry.owner) return !remote || entry.owner === remote.owner
    const run: Owned = ownRuns.get(entry.id) ?? unowned.get(entry.id) ?? { entry }
    unowned.set(entry.id, run)
    if (run.owner && run.owner !== NOBODY) storeOwner(entry.id, run.owner)
    return owners.isShown(run)
  }

  /** Gives each run once, from whichever place knows best. */
  function gather() {
    const owner = remote?.owner
    const entries = new Map(remote?.entries)
    for (const entry of lasting?.entries.filter(isOwners) ?? []) entries.set(entry.id, entry)
    for (const [id, own] of ownRuns) {
      const kept = entries.get(id)
      const { end } = own.entry
      if (kept) {
        own.isKept = true
        own.letGo?.()
        // This page hears of the end first. A failure may only say that the run is out of reach.
        const knowsBetter = own.consumerError || (!end?.error && !kept.end)
        if (end && knowsBetter) entries.set(id, { ...kept, end })
        continue
      }
      const ownLink = serverLinkOf(own)
      // A server that has restarted has no word of the runs that it lost.
      const isGone = own.isKept && (remote || !ownLink) && end?.error?.code !== 'RUN_LOST'
      const isShown = ownLink
        ? isSignedIn(ownLink) && (!remote || (ownLink === link.current && ownLink.owner === owner))
        : !owners || owners.isShown(own)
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
    if (command !== 'dismiss') return rows.get(id)?.entry.steer?.(command)
    dismissed.add(id)
    dropOwnRun(id)
    tellLists()
  }

  function publish() {
    isResting = isDue && listeners.size > 0
    if (!isResting) return
    isDue = false
    ownTimer(CHANGE_MS, publish)
    // The place that keeps a dismissed run is told for as long as it lists it.
    const entries = gather().filter((entry) => !dismissed.has(entry.id) || entry.steer!('dismiss'))
    // Newest first, so the active ones that are left out come first.
    let spare = entries.filter(({ end }) => !end).length - MAX_LISTED
    let room = MAX_LISTED
    const shown = entries.reverse().filter(({ end }) => (end ? room-- > 0 : spare-- <= 0))
    rows = new Map(shown.map((entry) => [entry.id, rowOf(entry)]))
    const next = [...rows.values()].map(({ run }) => run)
    if (next.length === runs.length && next.every((run, at) => run === runs[at])) return
    runs = next
    for (const listener of listeners) guarded(() => listener(runs))
  }

  const remote = server && serverRuns(changed, server, link)
  const lasting = hasLocks() ? lastingRuns(changed, !!remote) : undefined
  const owners = remote && new Owners(remote, changed)
  for (const own of ownRuns.values()) if (own.isNew && !serverLinkOf(own)) owners?.started(own)
  ownListeners.add(ownChanged)

  return (listener: Listener) => {
    // A wrapper, so that two subscriptions of one function stay apart.
    const subscription: Listener = (latest) => listener(latest)
    const before = runs
    listeners.add(subscription)
    remote?.look()
    isDue = true
    if (!isResting) publish()
    if (runs === before) guarded(() => listener(runs))
    return () => {
      if (!listeners.delete(subscription) || listeners.size) return
      lists.delete(server)
      ownListeners.delete(ownChanged)
      if (!ownListeners.size) ownRuns.forEach((own) => own.letGo?.())
      remote?.stop()
      lasting?.stop()
    }
  }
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
  if (!lists.has(server)) lists.set(server, openList(server, link!))
  return lists.get(server)!(listener)
}
