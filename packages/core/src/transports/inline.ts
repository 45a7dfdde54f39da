import type { Port, Transport } from '../seams/transport.js'
import { nextTurn } from '../time/timers.js'
import type { JobTable } from '../worker/interfaces.js'
import { Registry } from '../worker/register.js'
import { serve } from '../worker/serve.js'
import { captureContext, isolate } from './node/async-context.js'

/**
 * Runs jobs on the calling thread, for tests where there is no Worker, as under jsdom. Values are
 * cloned and moved as on a real thread. A synchronous job holds up the test itself, so it sees only a
 * cancel that was asked for before it began.
 *
 * @example
 * const pool = createPool<typeof jobs>(inline(jobs))
 */
export function inline(jobs: JobTable | object): Transport {
  // Bad jobs are refused at once, and not at the first run.
  new Registry().add(jobs)
  // Jest's jsdom environment leaves it out.
  globalThis.structuredClone ??= process
    .getBuiltinModule('node:vm')
    .runInThisContext('structuredClone') as typeof structuredClone
  return {
    cores: 2,
    captureContext,
    open(events) {
      let isOpen = true
      const tokens = new Set<string>()
      let tokenCount = 0
      // As on a real thread, a message does not bring its sender's async context along.
      const inContext = captureContext()
      let toJob: (data: unknown) => void
      const sender = (deliver: (data: unknown) => void) => (message: unknown, moved?: object[]) => {
        const copy = structuredClone(message, { transfer: (moved ?? []) as Transferable[] })
        nextTurn(() => isOpen && inContext(() => deliver(copy)))
      }
      const port: Port = {
        send: sender(events.message),
        listen: (message) => (toJob = message),
        probe: (id) => tokens.has(id),
      }
      const stop = serve(new Registry().add(jobs), port, isolate)
      return {
        send: sender((data) => toJob(data)),
        // A cancel that follows a start at once must not wait in line behind the whole job.
        createToken() {
          const id = String(++tokenCount)
          tokens.add(id)
          return { id, revoke: () => tokens.delete(id) }
        },
        terminate() {
          isOpen = false
          stop()
        },
      }
    },
  }
}
