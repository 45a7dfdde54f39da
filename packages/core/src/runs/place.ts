import type { RunHandle, Waiting } from '../seams/job.js'
import type { Run } from '../thread/run.js'

/** A run further back than this has no place, so that a long line stays cheap to look at. */
const MAX_PLACE = 1000

/** What a run of a thread or a pool waits for, until it has started. Any other handle gives nothing. */
export function placeOf(handle: RunHandle): Waiting | undefined {
  const run = handle as Run
  if (!('previous' in run) || run.thread) return
  let place = 1
  for (let ahead = run.previous; ahead && place <= MAX_PLACE; ahead = ahead.previous) place++
  // Runs of a higher priority wait in a list of their own.
  const isKnown = place <= MAX_PLACE && run.home.first?.priority === run.priority
  return { for: 'turn', place: isKnown ? place : undefined }
}
