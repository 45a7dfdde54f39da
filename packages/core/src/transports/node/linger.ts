// The fast path for one run after another on Node threads. Waking a thread that sleeps is most of a
// round trip, so a side that has just written looks for the answer for a moment, between the turns of
// its event loop, and needs no bell.
import type { MailboxReader } from '../mailbox.js'
import { captureContext } from './async-context.js'

/** About a tenth of a millisecond. It is a count, since a test may have stopped the clock. */
const LOOKS = 64
/** After a wait in vain, this many are skipped, so that a slow caller costs next to no CPU. */
const SKIPS = 15

const { setImmediate } = process.getBuiltinModule('node:timers')

/** Gives the function to call after each write to the other side. */
export function lingerer(mailbox: MailboxReader): () => void {
  // A job must not start in the async context of the one whose end began the wait.
  const inContext = captureContext()
  let looksLeft = 0
  let isAnswered = false
  let skips = 1

  const again = () => setImmediate(look)
  function look() {
    if (mailbox.read(false)) isAnswered = true
    if (--looksLeft) return void again()
    if (!isAnswered) skips = SKIPS
    mailbox.read(true)
  }

  return () => {
    if (!looksLeft) {
      if (skips) return void skips--
      inContext(again)
    }
    looksLeft = LOOKS
    isAnswered = false
  }
}
