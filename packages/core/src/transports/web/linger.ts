// The fast path for one run after another on an isolated page. Waking a worker that sleeps is a third of
// a round trip, so one that has just answered stays awake for a moment, in case more is coming.
import { now } from '../../time/clock.js'
import type { MailboxWriter } from '../mailbox.js'
import { Patience } from '../patience.js'

const LINGER_MS = 0.5

export function lingerer(mailbox: MailboxWriter) {
  const patience = new Patience()
  let replies = 0
  return {
    /** Call it for each message, before that is answered. */
    arrived: () => void (replies = mailbox.replies),
    /** Returns when another message is on its way, or the moment has passed. */
    wait: () => {
      if (!patience.mayWait()) return
      for (const end = now() + LINGER_MS; mailbox.replies === replies && now() < end;);
      patience.waited(mailbox.replies !== replies)
    },
  }
}
