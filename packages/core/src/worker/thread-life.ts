import { invalid } from '../errors/checks.js'
import { toError } from '../errors/thrown.js'
import { FAULT, NO_RUN, RETIRING, SET_UP, STOPPED, type Up } from '../protocol/messages.js'
import type { Outbox } from '../protocol/outbox.js'
import type { Port } from '../seams/transport.js'
import { sendError } from '../values/error-codec.js'
import type { IThread } from './interfaces.js'
import type { Registry } from './register.js'

/** A thread's life apart from its runs: its set-up, its wish to retire, and its orderly stop. */
export class ThreadLife {
  /** It starts no more runs that could go elsewhere. */
  isRetiring = false
  /** A job has had a WebAssembly trap, so it starts no run at all. */
  hasTrapped = false
  readonly #registry: Registry
  readonly #port: Port
  readonly #outbox: Outbox<Up>
  readonly #stopHooks: (() => unknown)[] = []
  #settingUp: Promise<void> | undefined

  constructor(registry: Registry, port: Port, outbox: Outbox<Up>) {
    this.#registry = registry
    this.#port = port
    this.#outbox = outbox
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
      this.#outbox.send([SET_UP, NO_RUN, 0])
    }
    this.#settingUp = Promise.resolve().then(makeJobs).catch(fail)
  }

  readonly retire = (): void => {
    if (this.isRetiring) return
    this.isRetiring = true
    this.#outbox.send([RETIRING, NO_RUN, 0])
  }

  async stop(): Promise<void> {
    await this.#settingUp
    // Last first, since what was opened later may use what was opened before.
    for (let hook; (hook = this.#stopHooks.pop());) {
      try {
        await hook()
      } catch (error) {
        sendError(toError(error), (packed) => this.#outbox.add([FAULT, NO_RUN, packed], 'error'))
      }
    }
    this.#outbox.send([STOPPED, NO_RUN, !!this.#port.exit])
    this.#port.exit?.()
  }
}
