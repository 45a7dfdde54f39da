import { invalid } from '../../errors/checks.js'
import { checkOptions } from '../../errors/options.js'
import type { Transport } from '../../seams/transport.js'
import { ownTimer, type Stop } from '../../time/timers.js'
import { hasMethod } from '../../values/kinds.js'

export interface WebWorkersOptions {
  /**
   * Whether a page without shared memory tries the blob URL probe. Turn it off under a CSP that
   * forbids `connect-src blob:`, to be rid of one violation report for each thread. Default: true.
   */
  probe?: boolean | undefined
}

/**
 * A worker tells of its own death, with the whole error, so the page waits for that. Firefox does not
 * let it hear of a stack overflow.
 */
const LAST_WORDS_MS = 500

/** A Worker that served as two threads would hand one run's result to another. */
const used = new WeakSet<Worker>()

/** WebKit misses about one revocation in a hundred, if it meets a probe. So each is repeated. */
function revoke(url: string) {
  URL.revokeObjectURL(url)
  for (const delay of [20, 200]) ownTimer(delay, () => URL.revokeObjectURL(url), false)
}

const badFactory = () => invalid('The factory', 'a function that makes a new Worker on each call')

/**
 * Runs a worker file on Web Workers. Bundlers look for `new Worker(new URL(…))` written out, so the
 * factory is yours. It is not called until a thread is needed, which makes this safe on a server.
 *
 * @example
 * webWorkers(() => new Worker(new URL('./primes.worker.ts', import.meta.url), { type: 'module' }))
 */
export function webWorkers(factory: () => Worker, options: WebWorkersOptions = {}): Transport {
  if (typeof factory !== 'function') throw badFactory()
  checkOptions('webWorkers', options, ['probe'])
  const createToken = () => {
    const id = URL.createObjectURL(new Blob(['1']))
    return { id, revoke: () => revoke(id) }
  }
  return {
    cores: globalThis.navigator?.hardwareConcurrency || 2,
    // Bun and Deno share memory without being isolated, and do not define the flag.
    sharesMemory:
      globalThis.crossOriginIsolated !== false && typeof SharedArrayBuffer === 'function',
    announcesDeath: true,
    open(events) {
      const worker = factory()
      if (!hasMethod(worker, 'terminate') || used.has(worker)) throw badFactory()
      used.add(worker)
      let isReady = false
      let stopWaiting: Stop | undefined
      worker.addEventListener('message', ({ data }) => {
        isReady ||= Array.isArray(data) && data[0] === 'mw:ready'
        events.message(data)
      })
      worker.addEventListener('messageerror', events.unreadable)
      worker.addEventListener('error', (event) => {
        // The pool reports it, so it is no uncaught error of the page.
        event.preventDefault()
        const unloaded =
          'The browser could not load it: a 404, HTML in its place, a CSP block or a syntax error.'
        const fail = () => events.failure(new Error(event.message || unloaded))
        if (isReady) stopWaiting ??= ownTimer(LAST_WORDS_MS, fail)
        else fail()
      })
      return {
        send: (message, moved) => worker.postMessage(message, moved as Transferable[]),
        terminate() {
          stopWaiting?.()
          worker.terminate()
        },
        revokePauseToken: revoke,
        ...(options.probe !== false && { createToken }),
      }
    },
  }
}
