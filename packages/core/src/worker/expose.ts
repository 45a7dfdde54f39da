import { toError } from '../errors/thrown.js'
import type { Unfit } from '../protocol/messages.js'
import type { InContext, Port } from '../seams/transport.js'
import { keepClock } from '../time/clock.js'
import { packError } from '../values/error-codec.js'
import { Registry } from './register.js'
import { serve } from './serve.js'

/**
 * Makes `expose` for a thread with this port, or for a place that is no thread. It is called at
 * import, so that a set-up which fails on its way to `expose` can be reported too.
 */
export function exposer(port: Port | undefined, isolate?: InContext, clock?: () => number) {
  // One thread has one registry, so a worker file may import others that call `expose` too.
  let registry: Registry | undefined

  if (port) keepClock(clock)
  port?.watch?.((cause) => {
    const report = () => registry || port.send(['mw:unfit', packError(toError(cause))] as Unfit)
    if (port.isOfPool) report()
    else {
      const onMessage = (data: unknown) => (data as unknown[])?.[0] === 'mw:hello' && report()
      port.listen(onMessage, () => {})
    }
  })

  return <Jobs>(jobs: Jobs, ownPort?: Port): Jobs => {
    if (ownPort) serve(new Registry().add(jobs), ownPort, isolate)
    else if (registry) registry.add(jobs)
    else {
      registry = new Registry().add(jobs)
      if (port) serve(registry, port, isolate)
    }
    return jobs
  }
}
