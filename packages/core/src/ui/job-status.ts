import type { State, Status } from '../controller/state.js'
import { reasonOf, type ErrorWords } from './error-words.js'

/** Every word that `JobStatus` shows or says. */
export interface StatusWords extends Record<Exclude<Status, 'failed'>, string> {
  /** `reason` is the message of a job's own error, or what `errors` has for one of the library's. */
  failed: string | ((error: Error, reason?: string) => string)
  errors?: ErrorWords
  uploading?: string
  /** While the run waits for its turn. `place` counts from 1, and may be absent. */
  turn?: (place: number | undefined) => string
  /** Between two attempts. */
  worker?: string
  /** While the server cannot be reached. */
  connection?: string
  percent: (percent: number) => string
  timeLeft: (ms: number) => string
}

export interface JobStatusProps {
  state: State
  /** Replaces any of the English defaults. */
  words?: Partial<StatusWords> | undefined
}

const ENGLISH: StatusWords = {
  idle: 'Ready',
  starting: 'Starting…',
  running: 'Working…',
  pausing: 'Pausing…',
  paused: 'Paused',
  cancelling: 'Cancelling…',
  completed: 'Done',
  cancelled: 'Cancelled',
  failed: (_, reason) => `Failed: ${reason}`,
  uploading: 'Uploading…',
  turn: (place) => (place ? `Waiting, number ${place} in line` : 'Waiting in line'),
  worker: 'Waiting for a worker…',
  connection: 'Reconnecting…',
  percent: (percent) => `${percent}%`,
  timeLeft(ms) {
    const seconds = Math.max(Math.ceil(ms / 1000), 1)
    const minutes = Math.round(seconds / 60)
    if (seconds < 90) return `${seconds} s left`
    return minutes < 90
      ? `${minutes} min left`
      : `${Math.floor(minutes / 60)} h ${minutes % 60} min left`
  },
}

/**
 * The attributes of a `<div root>`, and the attributes and text of each `<span>` in it. What is
 * shown changes every frame, so it is not live. A hidden part announces each status and each quarter.
 */
export function jobStatusAttributes({ state, words }: JobStatusProps) {
  const word = <Key extends keyof StatusWords>(key: Key) => words?.[key] ?? ENGLISH[key]
  const { status, remainingMs, error } = state
  // A pause is the user's own doing, and says more.
  const waiting = /paus/.test(status) ? undefined : state.waiting
  const { percent, place } = { ...state, ...waiting } as { percent: number; place?: number }
  const key = waiting?.for === 'upload' ? 'uploading' : (waiting?.for ?? status)
  const named = word(key) as string | ((...details: unknown[]) => string)
  const nameAt = (at?: number) =>
    typeof named === 'function'
      ? named(error ?? at, error && reasonOf(error, words?.errors))
      : named
  // Each move in a long line would be too much to hear.
  const name = nameAt()
  const isRunning = status === 'running' && !waiting
  const hasPercent = percent > 0 || state.total !== null
  const quarter = isRunning ? percent - (percent % 25) : 0

  const part = (id: string, text: string, role?: 'status') => ({
    id,
    attributes: { 'data-part': id, role },
    text,
  })
  return {
    root: { 'data-meanwhile': 'status', 'data-status': status },
    parts: [
      part('text', (isRunning && state.text) || nameAt(place)),
      part('time-left', isRunning && remainingMs !== null ? word('timeLeft')(remainingMs) : ''),
      part('percent', hasPercent ? word('percent')(percent) : ''),
      part('announcement', quarter ? `${name} ${word('percent')(quarter)}` : name, 'status'),
    ],
  }
}
