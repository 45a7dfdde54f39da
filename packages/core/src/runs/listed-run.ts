import type { State } from '../controller/state.js'
import type { TimeLeft } from '../controller/time-left.js'
import { NO_PROGRESS, type Waiting } from '../seams/job.js'
import { now } from '../time/clock.js'
import type { Download } from '../worker/download.js'
import type { Command, Entry } from './entry.js'

/** A run in a list. It is a new object after each change. */
export interface ListedRun {
  readonly id: string
  /** It is text, and may come from a user. */
  readonly title: string
  /** The name of its job. It is empty for a job that has none, such as one from `parallel`. */
  readonly job: string
  readonly key: string | undefined
  /** When it was asked for, in milliseconds since 1970. */
  readonly startedAt: number
  /** It has no result. An error from a server has only a name, a message and the library's code. */
  readonly state: State<undefined>
  /** The files that its result offers. */
  readonly downloads: readonly Download[]
  readonly cancel: () => void
  readonly pause: () => void
  readonly resume: () => void
  /** Takes it off the list, in every tab. A run that is active goes on. */
  readonly dismiss: () => void
}

function statusOf({ end, isCancelled, toggles, isAtRest, isStarted, progress }: Entry) {
  if (end) return end.status
  if (isCancelled) return 'cancelling'
  if (toggles % 2 && isAtRest) return 'paused'
  if (toggles % 2 && !progress?.cannotPause) return 'pausing'
  return isStarted ? 'running' : 'starting'
}

export function listedRunOf(
  entry: Entry,
  waiting: Waiting | undefined,
  timeLeft: TimeLeft,
  steer: (command: Command) => void,
): ListedRun {
  const { id, title, job, key, startedAt, end, progress = NO_PROGRESS } = entry
  const status = statusOf(entry)
  const exact = status === 'completed' ? 100 : progress.percent
  const isMoving = status === 'running' && !waiting
  timeLeft[isMoving ? 'resume' : 'pause'](now())
  const remainingMs = timeLeft.estimate(exact, now())
  const state = {
    ...progress,
    status,
    active: !end,
    percent: exact > 0 ? Math.min(Math.floor(exact + 1e-9), 100) : 0,
    remainingMs: isMoving ? remainingMs : null,
    waiting: end ? undefined : waiting,
    result: undefined,
    error: end?.error,
  } as State<undefined>
  return {
    id,
    title,
    job,
    key,
    startedAt,
    state,
    downloads: end?.downloads ?? [],
    cancel: () => steer('cancel'),
    pause: () => steer('pause'),
    resume: () => steer('resume'),
    dismiss: () => steer('dismiss'),
  }
}
