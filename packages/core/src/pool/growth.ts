import { now } from '../time/clock.js'
import { nextTurn, ownTimer, type Stop } from '../time/timers.js'

/** This many threads start as soon as there are runs for them. */
const AT_ONCE = 4
/**
 * More start once runs have waited this long beside a thread that works, so they cannot be trivial.
 * If that thread has only just started, they wait for at least half as long as that took.
 */
const BACKLOG_MS = 20
/** Or this long for the first thread, so that a slow worker file is not waited for twice. */
const FIRST_START_MS = 500

/** Holds back a large pool's threads until a backlog shows that they are needed. */
export class Growth {
  readonly #onProof: () => void
  #isProven = false
  #wait: { isForStart: boolean; since: number; stop: Stop } | undefined

  constructor(onProof: () => void) {
    this.#onProof = onProof
  }

  /** How many threads there may be now, if `wanted` could be kept busy and `live` exist. */
  allow(wanted: number, live: number, isAnyReady: () => boolean): number {
    const free = Math.max(live, AT_ONCE)
    if (wanted <= free) this.reset()
    else if (!this.#isProven) {
      this.#awaitProof(!isAnyReady())
      return free
    }
    return wanted
  }

  #awaitProof(isForStart: boolean) {
    if (this.#wait?.isForStart === isForStart) return
    const since = now()
    const startMs = since - (this.#wait?.since ?? since)
    const ms = isForStart ? FIRST_START_MS : Math.max(BACKLOG_MS, startMs / 2)
    this.reset()
    const prove = () => {
      if (this.#wait !== wait) return
      this.#isProven = true
      this.#onProof()
    }
    // The results that are waiting to be read may end the backlog.
    const wait = (this.#wait = {
      isForStart,
      since,
      stop: ownTimer(ms, () => nextTurn(prove), false),
    })
  }

  reset(): void {
    this.#wait?.stop()
    this.#wait = undefined
    this.#isProven = false
  }
}
