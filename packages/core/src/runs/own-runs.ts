// The runs with a title that this page has started, wherever their jobs run.
import { listWith } from '../controller/list-hook.js'
import type { JobSource, LaunchOptions, Outcome, RunHandle, RunObserver } from '../seams/job.js'
import { MAX_LISTED } from '../seams/list.js'
import { nextTurn, ownTimer } from '../time/timers.js'
import { endOf, isToggle, releaseDownloads, type Command, type Entry } from './entry.js'
import { placeOf } from './place.js'
import type { Link } from './server-runs.js'

type AnyJob = JobSource<never, unknown, unknown, unknown>
type Observer = RunObserver<unknown, unknown, unknown>

/** What the handles of `lasting` and of a server's job have besides. */
interface KeptHandle extends RunHandle {
  /** A thread's run has a number here, which means nothing to a list. */
  readonly id?: string | number
  readonly job?: { readonly job?: string }
  readonly route?: Link
}

export interface OwnRun {
  entry: Entry
  /** The link that carries it, if its job is on a server. */
  link?: Link | undefined
  /** Who was signed in as it started, once a list with a server has found that out. */
  owner?: string | undefined
  /** It has started in this turn. */
  isNew: boolean
  /** A server or `lasting` lists it, and so is the one to say whether it is still there. */
  isKept?: boolean
  /** The consumer of its chunks has failed it, of which a server knows nothing. */
  consumerError?: Error
  /** It is there once the run's caller has let go. The list follows the run until it is kept, or no list is left. */
  letGo?: () => void
}

export const ownRuns = new Map<string, OwnRun>()
/** Each list that is being watched hears of every change, and is given a run that has just started. */
export const ownListeners = new Set<(started?: OwnRun) => void>()
export const tellLists = (started?: OwnRun) => ownListeners.forEach((changed) => changed(started))
export function dropOwnRun(id: string): void {
  releaseDownloads(ownRuns.get(id)?.entry.end)
  ownRuns.delete(id)
}
const endedIds: string[] = []
let count = 0

/** How often a run that waits for a thread looks at its place. */
const PLACE_MS = 400

const isKeptId = (id: unknown) => typeof id === 'string'

function launchListed(job: AnyJob, input: never, observer: Observer, options: LaunchOptions) {
  function note(news: Partial<Entry>) {
    run.entry = { ...run.entry, ...news }
    run.link = handle.route
    tellLists()
  }
  function noteEnd(outcome?: Outcome<unknown>) {
    const error = run.consumerError
    note({ end: endOf(error ? { status: 'failed', error } : outcome!), steer: undefined })
  }
  function consumerFailed(error: Error) {
    run.consumerError = error
    if (run.entry.end) noteEnd()
  }
  /** By way of the run's Controller, which then shows the same. A dismissal never comes here. */
  const steer = (command: Command) => observer.steered!(command as Exclude<Command, 'dismiss'>)
  const both: Observer = {
    ignoresResult: observer.ignoresResult!,
    started() {
      if (run.entry.waiting) both.waiting!(undefined)
      note({ isStarted: true })
      observer.started!()
    },
    progress(progress) {
      note({ progress })
      observer.progress!(progress)
    },
    waiting(waiting) {
      note({ waiting })
      observer.waiting!(waiting)
    },
    paused() {
      note({ isAtRest: true })
      observer.paused!()
    },
    steered: steer,
    // Once its caller has let go, a question stays open for whoever attaches.
    ask: (question) => (run.letGo ? new Promise(() => {}) : observer.ask!(question)),
    found: (found) => observer.found!(found),
    end(outcome) {
      noteEnd(outcome)
      delete run.letGo
      // The key's own run is in the list.
      if (key && run.entry.end!.error?.code === 'ALREADY_RUNNING') ownRuns.delete(id)
      else if (endedIds.push(id) > MAX_LISTED) dropOwnRun(endedIds.shift()!)
      observer.end(outcome)
    },
  }
  if (observer.chunk) both.chunk = (value) => observer.chunk!(value)

  const give = (command: Exclude<Command, 'dismiss'>) => (forceAfter?: number) => {
    if (command === 'cancel') note({ isCancelled: true })
    if (isToggle(run.entry, command)) note({ toggles: run.entry.toggles + 1, isAtRest: false })
    handle[command](forceAfter)
  }
  function detach() {
    if (run.entry.end) return handle.detach!()
    run.letGo = () => {
      ownRuns.delete(id)
      handle.detach!()
    }
    if (run.isKept || !ownListeners.size) run.letGo()
  }
  function lookAtPlace() {
    const { isStarted, end, waiting } = run.entry
    if (isStarted || end || isKeptId(handle.id)) return
    const turn = placeOf(handle)
    if (JSON.stringify(turn) !== JSON.stringify(waiting)) both.waiting!(turn)
    ownTimer(PLACE_MS, lookAtPlace, false)
  }

  const handle: KeptHandle = job.launch(input, both, options)
  const id = isKeptId(handle.id) ? handle.id : `${++count}`
  const [name, key] = job.lasting
    ? (JSON.parse(job.lasting.address) as string[]).slice(-2)
    : [job.origin?.[0] ?? handle.job?.job]
  const title = options.title!
  const run: OwnRun = {
    entry: { id, title, job: name ?? '', key, startedAt: Date.now(), toggles: 0, steer },
    link: handle.route,
    isNew: true,
  }
  ownRuns.set(id, run)
  tellLists(run)
  nextTurn(() => (run.isNew = false))
  ownTimer(PLACE_MS, lookAtPlace, false)
  const steering = { cancel: give('cancel'), pause: give('pause'), resume: give('resume') }
  if (!handle.detach) return { ...steering, consumerFailed }
  return { ...steering, detach, forget: () => handle.forget?.() }
}

listWith((job) => ({ launch: (...args) => launchListed(job, ...args) }))
