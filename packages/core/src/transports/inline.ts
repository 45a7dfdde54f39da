import type { Transport } from '../seams/transport.js'
import { nextTurn } from '../values/time.js'
import type { JobTable } from '../worker/interfaces.js'
import { register } from '../worker/register.js'
import { serve } from '../worker/serve.js'

/**
 * Runs jobs on the calling thread, for tests where there is no Worker, as under jsdom. Values are
 * cloned and moved as on a real thread. A job sees a cancel only after it awaits or yields.
 *
 * @example
 * const pool = createPool<typeof jobs>(inline(jobs))
 */
export function inline(jobs: JobTable): Transport {
  const registry = register(jobs)
  return {
    cores: 2,
    open(events) {
      let isOpen = true
      let toJob: (data: unknown) => void
      const sender = (deliver: (data: unknown) => void) => (message: unknown, moved?: object[]) => {
        const copy = structuredClone(message, { transfer: (moved ?? []) as Transferable[] })
        nextTurn(() => isOpen && deliver(copy))
      }
      const stop = serve(registry, {
        send: sender(events.message),
        listen: (message) => (toJob = message),
      })
      return {
        send: sender((data) => toJob(data)),
        terminate() {
          isOpen = false
          stop()
        },
      }
    },
  }
}
