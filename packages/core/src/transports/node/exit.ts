import { ownTimer } from '../../time/timers.js'
import { process } from './own-process.js'

/** How long timers and open sockets may keep a thread that has been told to stop. */
const GRACE_MS = 100

const isWriting = () =>
  process.stdout.writableLength + process.stderr.writableLength > 0 ||
  process.getActiveResourcesInfo?.().some((name) => /Req|Write|Shutdown/.test(name))

/**
 * For a thread or process that no longer listens to its pool. If something else keeps it alive, such
 * as an interval, it exits as soon as no write is under way. Either way its `exit` handlers run.
 */
export function exitSoon(): void {
  const check = () => (isWriting() ? ownTimer(10, check, false) : process.exit())
  ownTimer(GRACE_MS, check, false)
}
