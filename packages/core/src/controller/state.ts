import type { Outcome, Progress, Waiting } from '../seams/job.js'

/** What every state holds, whatever its status. */
export interface StateProgress extends Progress {
  /** A whole number from 0 to 100, rounded down. It is 0 at each start and 100 on completion. */
  readonly percent: number
  /** The time left, not counting pauses. Null until it means something, and after the end. */
  readonly remainingMs: number | null
  /** It is there while the run waits for its turn, its upload, a worker or the connection. */
  readonly waiting?: Waiting | undefined
}

interface StateOf<Status, Active, Result = undefined, Failure = undefined> extends StateProgress {
  readonly status: Status
  /** True until the job has stopped. */
  readonly active: Active
  /** After a cancel, what the job returned, if anything. */
  readonly result: Result
  readonly error: Failure
}

/** The state of a run that has ended. */
export type FinalState<Result = unknown> =
  | StateOf<'completed', false, Result>
  | StateOf<'cancelled', false, Result | undefined>
  | StateOf<'failed', false, undefined, Error>

/** An immutable snapshot of a Controller. It narrows on `status`. */
export type State<Result = unknown> =
  | StateOf<'idle', false>
  | StateOf<'starting' | 'running' | 'pausing' | 'paused' | 'cancelling', true>
  | FinalState<Result>

export type Status = State['status']

export type StateEvent =
  | { type: 'start' | 'started' | 'pause' | 'paused' | 'cancel' | 'reset' | 'detach' }
  | { type: 'resume'; started: boolean }
  | { type: 'progress'; progress: Partial<StateProgress> }
  | { type: 'end'; outcome: Outcome<unknown> }

export const IDLE: State<never> = /* @__PURE__ */ Object.freeze({
  status: 'idle',
  active: false,
  percent: 0,
  done: 0,
  total: null,
  text: '',
  remainingMs: null,
  result: undefined,
  error: undefined,
})

// Every run passes through these two, so they are made once.
const STARTING = /* @__PURE__ */ change(IDLE, { status: 'starting', active: true })
const RUNNING = /* @__PURE__ */ change(STARTING, { status: 'running' })

/** Every transition. An event that does not apply, or changes nothing, gives the same object back. */
export function transition(state: State, event: StateEvent): State {
  const from = (statuses: Status[], status: Status) =>
    statuses.includes(state.status) ? change(state, { status }) : state

  switch (event.type) {
    case 'start':
      return state.active ? state : STARTING
    case 'started':
      return state === STARTING ? RUNNING : from(['starting'], 'running')
    case 'pause':
      return from(['starting', 'running'], 'pausing')
    case 'paused':
      return from(['pausing'], 'paused')
    case 'resume':
      return from(['pausing', 'paused'], event.started ? 'running' : 'starting')
    case 'cancel':
      return from(['starting', 'running', 'pausing', 'paused'], 'cancelling')
    case 'progress':
      return state.active ? change(state, event.progress) : state
    case 'end': {
      const { status, result, error } = event.outcome as Partial<State>
      const percent = status === 'completed' ? 100 : state.percent
      const end = { status, result, error, active: false, percent, remainingMs: null }
      return state.active ? change(state, end) : state
    }
    case 'reset':
      return state.active ? state : IDLE
    case 'detach':
      return IDLE
  }
}

export function change(state: State, fields: Partial<Record<keyof State, unknown>>): State {
  const keys = Object.keys(fields) as (keyof State)[]
  if (keys.every((key) => state[key] === fields[key])) return state
  // Spelled out, since to spread a frozen object is slow in V8.
  const { status, active, percent, done, total, text, remainingMs, result, error } = state
  const copy = { status, active, percent, done, total, text, remainingMs, result, error }
  // These two are absent unless they apply, and never outlast a run.
  if (!('active' in fields)) {
    if (state.waiting) (copy as typeof fields).waiting = state.waiting
    if (state.cannotPause) (copy as typeof fields).cannotPause = true
  }
  return Object.freeze(Object.assign(copy, fields)) as State
}
