import { FRAME_MS, now } from './clock.js'
import { nextTurn, ownTimer, userTimer, type Stop } from './timers.js'

/** The most that a deadline is put off because the page was blocked. */
const MAX_GRACE_MS = 1000

let isListening = false
let frozenBefore = 0
let frozenAt: number | undefined

/** How long the page has been frozen in all, as in the back-forward cache, and its workers with it. */
function frozenMs() {
  if (!isListening && typeof document === 'object') {
    isListening = true
    const note = (isFrozen: boolean) => {
      frozenBefore = frozenMs()
      frozenAt = isFrozen ? now() : undefined
    }
    document.defaultView?.addEventListener('pagehide', ({ persisted }) => note(persisted))
    document.defaultView?.addEventListener('pageshow', () => note(false))
    document.addEventListener?.('freeze', () => note(true))
    document.addEventListener?.('resume', () => note(false))
  }
  return frozenBefore + (frozenAt === undefined ? 0 : now() - frozenAt)
}

/**
 * A timer for giving up on another thread. It leaves out the time that the page is frozen, and fires
 * only after the messages that are already waiting, since one of them may make it needless.
 *
 * A blocked page can keep a worker from hearing anything: WebKit holds its messages back, and both
 * WebKit and Firefox its probe. So if the page is blocked when the time runs out, the thread gets it again.
 *
 * @param options.hasHeard The thread needs nothing more from this one, so it gets no time again.
 */
export function deadline(
  delay: number,
  callback: () => void,
  { keepsAlive = true, hasHeard = false } = {},
): Stop {
  const grace = hasHeard || typeof document !== 'object' ? 0 : Math.min(delay, MAX_GRACE_MS)
  let isStopped = false
  let stop: Stop
  const fire = () => nextTurn(() => isStopped || callback())
  function wait(left: number) {
    const frozen = frozenMs()
    const dueAt = now() + left
    const onTimer = () => {
      const lost = frozenMs() - frozen
      const late = now() - dueAt
      if (lost > Math.max(late, 0)) wait(lost - late)
      // This thread was blocked, and what waits for it may take more than a turn to read.
      else if (late > FRAME_MS) stop = ownTimer(FRAME_MS + grace, fire, keepsAlive)
      else fire()
    }
    stop = userTimer(left, onTimer, keepsAlive)
  }
  wait(delay)
  return () => {
    isStopped = true
    stop()
  }
}
