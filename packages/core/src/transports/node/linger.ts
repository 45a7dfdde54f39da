// The fast path for one run after another on Node threads. Waking a thread that sleeps is most of a
// round trip, so a side that has just written looks for the answer for a moment, between the turns of
// its event loop, and needs no bell.
import type { MailboxReader } from '../mailbox.js'
import { Patience } from '../patience.js'
import { captureContext } from './async-context.js'

/** About half a millisecond. It is a count, since a test may have stopped the clock. */
const LOOKS = 400

const { setImmediate } = process.getBuiltinModule('node:timers')

/** Gives the function to call after each write to the other side. */
export function lingerer(mailbox: MailboxReader): () => void {
  // A job must not start in the async context of the one whose end began the wait.
  const inContext = captureContext()
  let looksLeft = 0
  let isAnswered = false
  const patience = new Patience()

  const again = () => setImmediate(look)
  function look() {
    if (mailbox.read(false)) {
      isAnswered = true
      patience.waited(true)
    }
    if (--looksLeft) return void again()
    if (!isAnswered) patience.waited(false)
    mailbox.read(true)
  }

  return () => {
    if (!looksLeft) {
      if (!patience.mayWait()) return
      inContext(again)
    }
    looksLeft = LOOKS
    isAnswered = false
  }
}
