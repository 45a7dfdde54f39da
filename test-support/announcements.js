// What a screen reader is told by `JobStatus`, in every binding.
import { IDLE } from '../packages/core/dist/ui.js'

const FIRST_RUN = ['starting', 'running']
const SLOW_RESTART = ['cancelling', 'cancelled', 'starting', 'running', 200]
const QUICK_RUN = ['starting', 'running', 'completed', 200]
const times = (count, steps) => Array(count).fill(steps).flat()

/** Statuses and the milliseconds between them, and what should be heard of it all. */
export const STORIES = [
  ['a single run', QUICK_RUN, ['Starting…', 'Working…', 'Done']],
  [
    'a pause and a cancel',
    ['running', 'pausing', 'paused', 'running', 'cancelling', 'cancelled'],
    ['Working…', 'Pausing…', 'Paused', 'Working…', 'Cancelling…', 'Cancelled'],
  ],
  [
    'runs that are far apart',
    ['running', 'completed', 5000, 'running', 'completed'],
    ['Working…', 'Done', 'Working…', 'Done'],
  ],
  [
    'a long run that each keystroke restarts',
    [...FIRST_RUN, ...times(20, SLOW_RESTART), 5000, 'completed'],
    ['Starting…', 'Working…', 'Cancelling…', 'Cancelled', 'Working…', 'Done'],
  ],
  [
    'a quick run at each keystroke',
    times(20, QUICK_RUN),
    ['Starting…', 'Working…', 'Done', 'Done'],
  ],
  [
    'restarts of which the framework renders only a part',
    [...times(10, ['running', 'starting', 'running', 'cancelling']), 'running', 'completed'],
    ['Working…', 'Done'],
  ],
  [
    'a failure among restarts',
    [...times(3, QUICK_RUN), 'running', 'failed', 200, ...times(3, QUICK_RUN)],
    ['Starting…', 'Working…', 'Done', 'Failed: <b>', 'Done'],
  ],
  [
    'a failure that ends the restarts',
    [...times(3, QUICK_RUN), 'running', 'failed'],
    ['Starting…', 'Working…', 'Done', 'Failed: <b>'],
  ],
]

export const stateOf = (status) => ({ ...IDLE, status, error: new Error('<b>') })

/**
 * Plays a story on a fake clock. It gives each change of the region's text while that was live, and
 * the statuses for which the region's text lagged behind what is shown.
 *
 * @param show Renders a state in the `JobStatus` that `container` holds.
 */
export async function listenTo(steps, { container, show, vi }) {
  const region = container.querySelector('[role=status]')
  const heard = []
  const lagged = []
  let text = region.textContent
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  try {
    for (const step of [...steps, 60_000]) {
      const isWait = typeof step === 'number'
      if (!isWait) await show(stateOf(step))
      await vi.advanceTimersByTimeAsync(isWait ? step : 0)
      const isLive = region.getAttribute('aria-live') !== 'off'
      if (isLive && region.textContent !== text) heard.push(region.textContent.trim())
      text = region.textContent
      const shown = container.querySelector('[data-part=text]').textContent
      if (!isWait && text !== shown) lagged.push(step)
    }
  } finally {
    vi.useRealTimers()
  }
  return { heard, lagged }
}
