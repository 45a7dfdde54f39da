import { invalid } from '../errors/checks.js'
import { toError } from '../errors/thrown.js'
import type { Outcome } from '../seams/job.js'
import type { Port } from '../seams/transport.js'
import { sendError } from '../values/error-codec.js'
import type { IThread } from './interfaces.js'
import type { Registry } from './register.js'
import type { Sender } from './sender.js'

/** After a trap, a WebAssembly instance's memory may be in any state. */
const isTrap = (error: unknown) =>
  typeof WebAssembly === 'object' && error instanceof WebAssembly.RuntimeError

/** A thread's life apart from its runs: its set-up, its wish to retire, and its orderly stop. */
export class ThreadLife {
  /** It starts no more runs that could go elsewhere. */
  isRetiring = false
  /** A job has had a WebAssembly trap, so it starts no run at all. */
  hasTrapped = false
  readonly #registry: Registry
  readonly #port: Port
  readonly #sender: Sender
  readonly #heapMb: number | undefined
  readonly #stopHooks: (() => unknown)[] = []
  #settingUp: Promise<void> | undefined

  /** @param heapMb It retires once it holds this much after a run. */
  constructor(registry: Registry, port: Port, sender: Sender, heapMb: number | undefined) {
    this.#registry = registry
    this.#port = port
    this.#sender = sender
    this.#heapMb = heapMb
  }

  /** Runs the factories. A throw of theirs goes to `fail`. */
  setUp(index: number, value: unknown, fail: (cause: unknown) => void): void {
    const thread: IThread = {
      index,
      onStop: (hook) => {
        if (typeof hook !== 'function') throw invalid('The argument of onStop', 'a function')
        this.#stopHooks.push(hook)
      },
      // Not before the set-up is done, so that every thread is sent a run, and none is started in vain.
      retire: () => void (this.#settingUp?.then(this.retire) ?? this.retire()),
    }
    const registry = this.#registry
    const makeJobs = async () => {
      for (const make of registry.factories) registry.addTable(await make(value, thread))
      this.#settingUp = undefined
      this.#sender.send(['mw:set-up', 0])
    }
    this.#settingUp = Promise.resolve().then(makeJobs).catch(fail)
  }

  /** Retires a thread that a run has left unfit, or too full. */
  afterRun(outcome: Outcome<unknown>): void {
    const error = outcome.status === 'failed' && outcome.error
    if (error) this.hasTrapped ||= isTrap(error) || isTrap(error.cause)
    const isFull = this.#heapMb && (this.#port.heapMb?.() ?? 0) >= this.#heapMb
    if (this.hasTrapped || isFull) this.retire()
  }

  readonly retire = (): void => {
    if (this.isRetiring) return
    this.isRetiring = true
    this.#sender.send(['mw:retiring', 0])
  }

  async stop(): Promise<void> {
    await this.#settingUp
    // Last first, since what was opened later may use what was opened before.
    for (let hook; (hook = this.#stopHooks.pop());) {
      try {
        await hook()
      } catch (error) {
        sendError(toError(error), (packed) => this.#sender.send(['mw:fault', 0, packed], 'error'))
      }
    }
    this.#sender.send(['mw:stopped', 0, !!this.#port.exit])
    this.#port.exit?.()
  }
}
