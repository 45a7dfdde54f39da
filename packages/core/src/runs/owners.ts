// A run on a thread, or a `lasting` one, has no owner of its own. In a list with a server it belongs to
// whoever was signed in as it started, and only an answer that is newer than the run can say who that was.
import { ownTimer, soon } from '../time/timers.js'
import type { ServerRuns } from './server-runs.js'

/** The owner of a run that started at some time between two logins. No list with a server shows it. */
export const NOBODY = 'nobody'

/** How long after a question that got no answer it is asked again. */
const RETRY_MS = 2000

export interface Owned {
  readonly entry: { readonly startedAt: number }
  owner?: string | undefined
}

/** Finds the owners of runs for one list. */
export class Owners {
  readonly #server: ServerRuns
  readonly #changed: () => void
  /** The runs that were asked about, and have no answer or wait to be asked again. */
  readonly #asked = new WeakSet<Owned>()
  /** For a run that this list saw start: who was known to be signed in then. */
  readonly #startedUnder = new WeakMap<Owned, string | undefined>()
  /** The runs whose first question got no answer, so that somebody else may have signed in since. */
  readonly #unanswered = new WeakSet<Owned>()
  /** The runs of the next question, each with whether it has just started. */
  #batch: Map<Owned, boolean> | undefined

  constructor(server: ServerRuns, changed: () => void) {
    this.#server = server
    this.#changed = changed
  }

  /** For a run that has started in this turn. */
  started(run: Owned): void {
    this.#startedUnder.set(run, this.#server.owner)
    this.#ask(run, true)
  }

  /** Whether a run is the signed-in owner's. One that this list saw start counts so until the answer. */
  isShown(run: Owned): boolean {
    const { owner } = this.#server
    if (run.owner) return run.owner === owner
    this.#ask(run, false)
    if (!this.#startedUnder.has(run)) return false
    const under = this.#startedUnder.get(run)
    return under === owner || (!under && !this.#unanswered.has(run))
  }

  #ask(run: Owned, hasJustStarted: boolean) {
    if (this.#asked.has(run)) return
    this.#asked.add(run)
    if (!this.#batch) soon(() => void this.#askForBatch())
    this.#batch ??= new Map()
    this.#batch.set(run, hasJustStarted)
  }

  async #askForBatch() {
    const batch = this.#batch!
    this.#batch = undefined
    const login = await this.#server.askOwner()
    if (!login) {
      for (const run of batch.keys()) this.#unanswered.add(run)
      await new Promise<void>((resolve) => ownTimer(RETRY_MS, resolve, false))
    }
    for (const [run, hasJustStarted] of batch) {
      this.#asked.delete(run)
      if (!login) continue
      const isCertain = (hasJustStarted && login.isPrompt) || run.entry.startedAt >= login.since
      run.owner ??= isCertain ? login.owner : NOBODY
    }
    this.#changed()
  }
}
