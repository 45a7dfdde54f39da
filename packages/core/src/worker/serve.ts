import { toError } from '../errors/thrown.js'
import * as messages from '../protocol/messages.js'
import { NO_RUN, PROTOCOL_VERSION } from '../protocol/messages.js'
import type { Down, Hello, Ready } from '../protocol/messages.js'
import { messagesOf, type Packet } from '../protocol/packets.js'
import { memoryOf } from '../protocol/shared-memory.js'
import type { InContext, Port } from '../seams/transport.js'
import { sendError } from '../values/error-codec.js'
import { isObject } from '../values/kinds.js'
import { unreadable } from '../values/send-value.js'
import type { SlicedValue } from '../values/transfer.js'
import type { Registry } from './register.js'
import { Runner } from './runner.js'
import { Sender } from './sender.js'
import { SlicedInput } from './sliced-input.js'
import { ThreadLife } from './thread-life.js'
import { WorkerRun } from './worker-run.js'

/**
 * Answers a caller through `port`. It sends nothing until one says hello. Returns a way to stop, for
 * a thread that cannot be killed.
 *
 * @param isolate Gives each job an async context of its own, where the platform has such a thing.
 */
export function serve(
  registry: Registry,
  port: Port,
  isolate: InContext = (callback) => callback(),
): () => void {
  const slicedInput = new SlicedInput()
  // These three are there from the handshake on.
  let outbox: Sender
  let life: ThreadLife
  let runner: Runner | undefined
  let isDying = false
  let token = ''
  /** The keeper's message that came ahead of a run. */
  let ahead: Down | undefined

  function die(cause: unknown) {
    if (isDying) return
    isDying = true
    runner!.stop()
    runner!.flushSaves()
    sendError(toError(cause), (error) => outbox.send([messages.DYING, runner!.lastStarted, error]))
  }

  function greet([, version, buffer, tokenId, heapMb]: Hello) {
    if (registry.isAnnounced) return
    registry.isAnnounced = true
    if (version !== PROTOCOL_VERSION) return port.send(['mw:ready', PROTOCOL_VERSION])

    const memory = buffer && memoryOf(buffer)
    // A strict CSP fails every probe, which would look like a cancel. So try a live token first.
    const probePort = tokenId && port.probe?.(tokenId) ? port : undefined
    const isFull = heapMb && port.heapMb ? () => port.heapMb!() >= heapMb : undefined
    outbox = new Sender(port, memory)
    life = new ThreadLife(registry, port, outbox)
    runner = new Runner({ registry, outbox, isolate, life, memory, probePort, isFull })
    port.watch?.(die)
    port.beforeExit?.(() => {
      runner!.flushSaves()
      outbox.flush()
    })
    const channel = memory ? 'shared-memory' : probePort ? 'probe' : 'messages'
    const hasFactory = registry.factories.length > 0
    port.send(['mw:ready', PROTOCOL_VERSION, channel, hasFactory] satisfies Ready)
  }

  /** Gives a list of the one whole value, or nothing if a slice of it was lost. */
  function whole(value: unknown, flags: number) {
    if (!(flags & messages.SLICED)) return [value]
    if (slicedInput.fill(value as SlicedValue)) return value as SlicedValue
  }

  function receive(message: Down, runner: Runner) {
    const [type, id, value] = message
    const run = runner.runs.get(id)
    switch (type) {
      case messages.RUN: {
        const [, , job, flags, newToken, given] = message
        const input = whole(given, flags)
        token = newToken || token
        const brief = ahead?.[1] === id ? ahead[2] : undefined
        if (input) runner.add(new WorkerRun(outbox, id, input[0], job, flags, token, brief))
        else outbox.send([messages.MISSING, id, 0])
        return
      }
      case messages.ITEMS:
        return slicedInput.add(value)
      case messages.COMMAND:
        return run?.obey(value)
      case messages.TAKEN:
        return run?.grant(value)
      case messages.ANSWER:
        return run?.questions?.settle(value)
      case messages.FROM_KEEPER:
        ahead = message
        // A save point is told only true or false.
        return (isObject(value) ? run?.files : run?.point)?.hear(value as never)
      case messages.RECALL:
        return runner.recall()
      case messages.CHECK:
        return run ? run.questions?.check(value) : outbox.send([messages.MISSING, id, 0])
      case messages.SETUP: {
        const setup = whole(message[3], value)
        return setup ? life.setUp(id, setup[0], die) : die(unreadable('setup'))
      }
      case messages.STOP:
        return void life.stop()
    }
  }

  port.listen(
    (data) => {
      if (!Array.isArray(data)) return
      if (data[0] === 'mw:hello') return greet(data as Hello)
      if (!runner) return
      for (const message of messagesOf(data as Packet)) receive(message as Down, runner)
      runner.work()
    },
    () => runner && outbox.send([messages.UNREADABLE, NO_RUN, 0]),
  )
  return () => runner?.cancelAll()
}
