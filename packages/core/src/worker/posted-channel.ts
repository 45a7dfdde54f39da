import { INTERRUPT, type Command } from '../protocol/messages.js'
import type { Progress } from '../seams/job.js'
import { FRAME_MS, now } from '../time/clock.js'
import { ownTimer, type Stop } from '../time/timers.js'
import type { Commanded, RunChannel } from './channel.js'
import { UrgentTexts } from './urgent-texts.js'

/** At most this many calls go by between two looks at the clock, which cost 50 ns or more. */
const MAX_STRIDE = 16
/** How many changes of the numbers go out at once in a frame, unless the job is flooding. */
const CALM_REPORTS = 4
/** A probe takes 0.1 to 3 ms. The gap grows with that cost, but keeps a cancel under 100 ms. */
const MIN_PROBE_GAP = 30
const MAX_PROBE_GAP = 70
/** A job that reads `running` for this long, and gets to no checkpoint, is taken to have none. */
const NO_CHECKPOINT_MS = 300

interface Probe {
  /** Gives the newest command that it has found, or 0. */
  readonly read: () => Command
  readonly block?: () => void
}

/**
 * The channel of one run that has no status board. Status goes up in messages, and commands come
 * down by the probe, if there is one. No timer fires in a busy thread, so the job's own calls pace both.
 */
export class PostedChannel implements RunChannel {
  readonly block: (() => void) | undefined
  readonly #post: ((progress: Progress) => void) | undefined
  readonly #probe: Probe | undefined
  readonly #shared: RunChannel | undefined
  // Each kind of call counts down by itself, so that a stride is so many iterations of any loop.
  #pollsLeft = 1
  #numbersLeft = 1
  #textsLeft = 1
  #stride = 1
  #calls = 0
  #millisecond = 0
  #probeAt = 0
  /** What the probe has found. */
  #command: Command = 0
  /** Undefined until that is first said. It is false for good once the job has proved that wrong. */
  #cannotPause: boolean | undefined
  #checkpoints = -1
  #checkpointAt = 0

  #percent = 0
  #done = 0
  #total = -1
  #text = ''
  #held = false
  #nextWhole = 1
  #reports = 0
  #frameAt = -Infinity
  #urgentTexts: UrgentTexts | undefined
  #stopTimer: Stop | undefined

  /**
   * @param post Missing if nobody wants the run's status.
   * @param shared Brings commands and the count of chunks, where memory is shared.
   */
  constructor(post?: (progress: Progress) => void, probe?: Probe, shared?: RunChannel) {
    this.#shared = shared
    this.#post = post
    this.#probe = probe
    this.block = probe?.block
  }

  poll(run: Commanded): void {
    if (--this.#pollsLeft <= 0) this.#tick()
    if (!this.block && this.#cannotPause !== false) this.#judgePausing(run)
    if (this.#command) run.obey(this.#command)
    this.#shared?.poll(run)
  }

  /** Here `running` cannot block. The caller is told, so that it claims no pause that will not come. */
  #judgePausing({ checkpoints, checksRunning }: Commanded) {
    if (checkpoints !== this.#checkpoints) {
      this.#checkpoints = checkpoints
      this.#checkpointAt = this.#millisecond
      if (this.#cannotPause) this.#sayCannotPause(false)
    } else if (checksRunning && !this.#cannotPause) {
      if (this.#millisecond - this.#checkpointAt > NO_CHECKPOINT_MS) this.#sayCannotPause(true)
    }
  }

  #sayCannotPause(cannotPause: boolean) {
    this.#cannotPause = cannotPause
    this.#send()
  }

  collect(wait: 'async' | 'sync'): number {
    return this.#shared?.collect?.(wait) ?? 0
  }

  writeNumbers(percent: number, done: number, total: number): void {
    if (!this.#post) return
    if (--this.#numbersLeft <= 0) this.#tick()
    // A new whole percent never waits. There are only 100 of them.
    const urgent = percent >= this.#nextWhole || this.#reports > 0
    this.#percent = percent
    this.#done = done
    this.#total = total
    if (urgent) {
      this.#reports--
      this.#nextWhole = Math.max(this.#nextWhole, Math.floor(percent) + 1)
      this.#send()
    } else if (!this.#held) this.#hold()
  }

  writeText(text: string): void {
    if (!this.#post || text === this.#text) return
    if (--this.#textsLeft <= 0) this.#tick()
    const urgent = (this.#urgentTexts ??= new UrgentTexts()).includes(text, this.#text)
    this.#text = text
    if (urgent) this.#send()
    else this.#hold()
  }

  flush(): void {
    this.#stopTimer?.()
    this.#stopTimer = undefined
    if (this.#held) this.#send()
  }

  /** The timer serves a job that goes on to await. In a busy one, the next tick sends. */
  #hold() {
    this.#held = true
    this.#stopTimer ??= ownTimer(FRAME_MS, () => this.flush())
  }

  #send() {
    this.#held = false
    const total = this.#total < 0 ? null : this.#total
    const status = { percent: this.#percent, done: this.#done, total, text: this.#text }
    this.#post?.(this.#cannotPause ? { ...status, cannotPause: true } : status)
  }

  #tick() {
    const time = now()
    // The count of calls falls to a quarter each millisecond, so a slow loop reads the clock every time.
    const millisecond = Math.floor(time)
    this.#calls =
      (this.#calls + this.#stride) >> Math.min(2 * (millisecond - this.#millisecond), 31)
    this.#millisecond = millisecond
    this.#stride = Math.min(1 + (this.#calls >> 3), MAX_STRIDE)
    this.#pollsLeft = this.#numbersLeft = this.#textsLeft = this.#stride

    const sinceFrame = time - this.#frameAt
    if (sinceFrame >= FRAME_MS) {
      const flooding = this.#held && sinceFrame < 2 * FRAME_MS
      this.#reports = flooding ? 0 : CALM_REPORTS
      this.#frameAt = time
      this.#urgentTexts = undefined
      if (this.#held) this.#send()
    }

    if (!this.#probe || this.#command >= INTERRUPT) return
    // A short job never pays for a probe.
    this.#probeAt ||= time + MIN_PROBE_GAP / 3
    if (time < this.#probeAt) return
    this.#command = this.#probe.read()
    const cost = now() - time
    this.#probeAt = time + Math.min(MIN_PROBE_GAP + cost * 30, MAX_PROBE_GAP)
  }
}
