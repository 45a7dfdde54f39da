// The fast path for one run after another on Node threads. Waking a thread that sleeps is most of a
// round trip, so a side that has just written looks for the answer for a moment, between the turns of
// its event loop, and needs no bell.
import type { MailboxReader } from '../mailbox/reader.js'
import { BY_BELL, NO_NEED } from '../mailbox/ring.js'
import { captureContext } from './async-context.js'
import { process } from './own-process.js'

/** About half a millisecond. It is a count, since a test may have stopped the clock. */
const LOOKS = 400
/** Each wait in vain doubles how many are skipped, up to this, so that a slow caller costs next to no CPU. */
const MAX_SKIPS = 63

const { setImmediate } = process.getBuiltinModule('node:timers')

/** Gives the function to call after each write to the other side. */
export function lingerer(mailbox: MailboxReader): () => void {
  // A job must not start in the async context of the one whose end began the wait.
  const inContext = captureContext()
  let looksLeft = 0
  let writes = 0
  let isAnswered = false
  let skips = 1
  let penalty = 0

  const again = () => setImmediate(look)
  function look() {
    if (--looksLeft) again()
    else if (!isAnswered) skips = penalty = Math.min(penalty * 2 + 1, MAX_SKIPS)
    const before = writes
    if (!mailbox.read(looksLeft ? NO_NEED : BY_BELL)) return
    penalty = 0
    if (writes !== before) return
    isAnswered = true
    // An answer is worth one more look, in which its promise may bring the next write.
    looksLeft = Math.min(looksLeft, 2)
  }

  return () => {
    writes++
    if (!looksLeft) {
      if (skips) return void skips--
      inContext(again)
    }
    looksLeft = LOOKS
    isAnswered = false
  }
}
