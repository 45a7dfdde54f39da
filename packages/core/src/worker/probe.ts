// Without shared memory, a busy job hears of commands by testing tokens. The caller makes the one that
// cancels. A token can be revoked only once, so the thread makes a new one for each pause and resume.
import { CANCEL, INTERRUPT, isPause, WANTS_STATUS } from '../protocol/messages.js'
import type { Command } from '../protocol/messages.js'
import type { PauseToken, Port } from '../seams/transport.js'
import { now } from '../time/clock.js'
import type { WorkerRun } from './worker-run.js'

/** After this long the caller has a pause token, and revokes it for a cancel too. One probe then does for both. */
const DELIVERY_MS = 1000

/** Gives 0 until the run is cancelled. */
export const probeCancel = (port: Port, { token }: WorkerRun): Command =>
  port.probe!(token!) ? 0 : port.isInterrupted?.(token!) ? INTERRUPT : CANCEL

/** The probe of a run that has its thread to itself, and so may block that. */
export class PausingProbe {
  readonly #port: Port
  readonly #run: WorkerRun
  /** The newest command that a token has shown. */
  #command: Command = 0
  /** Revoking the token means the command after this one. */
  #watched: { token: PauseToken; command: Command; sentAt: number } | undefined

  constructor(port: Port, run: WorkerRun) {
    this.#port = port
    this.#run = run
  }

  /** Gives the newest command that is known. */
  readonly read = (): Command => {
    const run = this.#run
    let command = Math.max(this.#command, run.command)
    const watched = this.#watched
    if (watched?.command === command) {
      if (!watched.token.isLive()) command++
      else if (now() - watched.sentAt > DELIVERY_MS) return command
    }
    // Second, since a cancel revokes the pause token after its own.
    command = Math.max(command, probeCancel(this.#port, run))
    this.#command = command
    const mayBePaused = run.flags & WANTS_STATUS && command < INTERRUPT && !isPause(command)
    if (mayBePaused && watched?.command !== command) this.#watch(command)
    return command
  }

  /** Blocks a paused job until it is resumed or cancelled. */
  readonly block = (): void => {
    const run = this.#run
    const token = this.#watch(run.command)
    do token.sleep()
    while (token.isLive())
    this.#command = run.command + 1
    run.obey(this.read())
  }

  #watch(command: Command) {
    const { sender, id } = this.#run
    const token = this.#port.createPauseToken!()
    this.#watched = { token, command, sentAt: now() }
    sender.send(['mw:pause-token', id, { id: token.id, isPaused: isPause(command) }])
    return token
  }
}
