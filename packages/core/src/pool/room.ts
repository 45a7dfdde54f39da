import type { Waiters } from '../thread/waiters.js'
import { nextTurn } from '../time/timers.js'

/**
 * Makes `waitForRoom`. It lets callers through one at a time, so that two never count on the same
 * room. The next is let through when `used` changes, or a turn later if the last left its room unused.
 */
export function waitInTurn(waiters: Waiters, hasRoom: () => boolean, used: () => number) {
  let lastInLine: Promise<unknown> = Promise.resolve()

  function holdRoom() {
    const before = used()
    let isOver = false
    nextTurn(() => {
      isOver = true
      waiters.check()
    })
    return waiters.until(() => isOver || used() !== before)
  }

  return () => {
    const admitted = lastInLine.then(() => waiters.until(hasRoom))
    lastInLine = admitted.then(holdRoom, () => {})
    return admitted
  }
}
