import { toError } from '../errors/thrown.js'
import * as messages from '../protocol/messages.js'
import { NO_RUN, PROTOCOL_VERSION } from '../protocol/messages.js'
import type { Down, Hello, Ready, Up } from '../protocol/messages.js'
import { Outbox, type Link } from '../protocol/outbox.js'
import { PacketReader } from '../protocol/packet-reader.js'
import { isPacket, postTape, quickWayOf, TAPE } from '../protocol/packets.js'
import { SharedMemory } from '../protocol/shared-memory.js'
import { Slicer } from '../protocol/slicer.js'
import type { InContext, Port } from '../seams/transport.js'
import { sendError } from '../values/error-codec.js'
import { unreadable } from '../values/send-value.js'
import type { SlicedValue } from '../values/transfer.js'
import { openChannel } from './open-channel.js'
import type { Registry } from './register.js'
import { Runner } from './runner.js'
import { SlicedInput } from './sliced-input.js'
import { ThreadLife } from './thread-life.js'
import { WorkerRun } from './worker-run.js'

/**
 * Answers a pool through `port`. It sends nothing until a pool says hello. Returns a way to stop, for
 * a thread that cannot be killed.
 *
 * @param isolate Gives each job an async context of its own, where the platform has such a thing.
 */
export function serve(
  registry: Registry,
  port: Port,
  isolate: InContext = (callback) => callback(),
): () => void {
  const link: Link = {
    send: (packet, transferables) => port.send(packet, transferables),
    sendTape: (tape) => postTape(link.send, TAPE, tape),
  }
  const outbox = new Outbox<Up>(link, new Slicer(link, port.freeBytes?.bind(port)))
  const slicedInput = new SlicedInput()
  const life = new ThreadLife(registry, port, outbox)
  /** There from the handshake on. */
  let runner: Runner
  let isDying = false
  let token = ''

  function die(cause: unknown) {
    if (isDying) return
    isDying = true
    runner.stop()
    sendError(toError(cause), (error) =>
      outbox.addValue('error', undefined, messages.DYING, runner.lastStarted, error),
    )
    outbox.flush()
  }

  function greet([, version, buffer, tokenId, rules]: Hello) {
    if (registry.isAnnounced) return
    registry.isAnnounced = true
    if (version !== PROTOCOL_VERSION) return port.send(['mw:ready', PROTOCOL_VERSION])

    const { overlaps, heapMb } = rules
    const memory = buffer && new SharedMemory(buffer)
    if (memory) link.sendTape = quickWayOf(port) ?? link.sendTape
    // A strict CSP fails every probe, which would look like a cancel. So try a live token first.
    const canProbe = !memory && tokenId && port.probe?.((token = tokenId))
    const settings = { memory, overlaps, probe: canProbe ? port.probe!.bind(port) : undefined }
    const claim = (run: WorkerRun) => openChannel(run, settings)
    const isFull = heapMb && port.heapMb ? () => port.heapMb!() >= heapMb : undefined
    runner = new Runner({ registry, outbox, isolate, life, overlaps, claim, isFull })
    port.watch?.(die)
    port.beforeExit?.(() => outbox.flush())
    const channel = memory ? 'shared-memory' : canProbe ? 'probe' : 'messages'
    const hasFactory = registry.factories.length > 0
    port.send(['mw:ready', PROTOCOL_VERSION, channel, hasFactory] satisfies Ready)
  }

  function accept(id: number, input: unknown, job: string, flags: number) {
    if (flags & messages.SLICED) {
      if (!slicedInput.fill(input as SlicedValue)) return outbox.send(messages.MISSING, id, 0)
      input = (input as SlicedValue)[0]
    }
    runner.add(new WorkerRun(outbox, id, input, job, flags, token))
  }

  const receive: (...message: Down) => void = (type, id, value, job?: string, flags?: number) => {
    switch (type) {
      case messages.RUN:
        return accept(id, value, job!, flags!)
      case messages.ITEMS:
        return slicedInput.add(value)
      case messages.COMMAND:
        return runner.find(id)?.obey(value)
      case messages.TAKEN:
        return runner.find(id)?.grant(value)
      case messages.ANSWER:
        return runner.find(id)?.questions?.settle(value)
      case messages.TOKEN:
        return void (token = value)
      case messages.CHECK: {
        const run = runner.find(id)
        return run ? run.questions?.check(value) : outbox.send(messages.MISSING, id, 0)
      }
      case messages.SETUP:
        return life.setUp(id, value, die)
      case messages.SLICED_SETUP:
        return slicedInput.fill(value) ? life.setUp(id, value[0], die) : die(unreadable('setup'))
      case messages.STOP:
        return void life.stop()
    }
  }

  const reader = new PacketReader(receive)
  port.listen(
    (data) => {
      if (!Array.isArray(data)) return
      if (data[0] === 'mw:hello') return greet(data as Hello)
      if (!isPacket(data) || !runner) return
      reader.read(data)
      runner.work()
    },
    () => runner && outbox.send(messages.UNREADABLE, NO_RUN, 0),
  )
  return () => runner?.cancelAll()
}
