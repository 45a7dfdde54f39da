import { toError } from '../errors/thrown.js'
import { PROTOCOL_VERSION, SLICED } from '../protocol/messages.js'
import type { Down, Hello, Ready } from '../protocol/messages.js'
import { mend } from '../protocol/post.js'
import { memoryOf } from '../protocol/shared-memory.js'
import type { InContext, Port } from '../seams/transport.js'
import { sendError } from '../values/error-codec.js'
import { unreadable } from '../values/send-value.js'
import { channelOpener } from './open-channel.js'
import type { Registry } from './register.js'
import { Runner } from './runner.js'
import { Sender } from './sender.js'
import { SlicedInput } from './sliced-input.js'
import { ThreadLife } from './thread-life.js'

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
  const sender = new Sender(port)
  const slicedInput = new SlicedInput()
  // These two are there from the handshake on.
  let life: ThreadLife
  let runner: Runner | undefined
  let isDying = false
  /** It comes just ahead of its run. */
  let brief: Down | undefined

  function die(cause: unknown) {
    if (isDying) return
    isDying = true
    runner!.stop()
    sendError(toError(cause), (error) => sender.send(['mw:dying', 0, error, runner!.lastStarted]))
  }

  function greet([, version, buffer, tokenId, heapMb]: Hello) {
    if (registry.isAnnounced) return
    registry.isAnnounced = true
    if (version !== PROTOCOL_VERSION) return port.send(['mw:ready', PROTOCOL_VERSION])

    const memory = buffer && memoryOf(buffer)
    // A strict CSP fails every probe, which would look like a cancel. So try a live token first.
    const probePort = tokenId && port.probe?.(tokenId) ? port : undefined
    const openChannel = channelOpener(memory, probePort)
    life = new ThreadLife(registry, port, sender, heapMb)
    runner = new Runner({ registry, sender, isolate, life, memory, openChannel })
    port.watch?.(die)
    port.beforeExit?.(() => runner!.stop())
    const channel = memory ? 'shared-memory' : probePort ? 'probe' : 'messages'
    const hasFactory = registry.factories.length > 0
    port.send(['mw:ready', PROTOCOL_VERSION, channel, hasFactory] satisfies Ready)
  }

  function receive(message: Down, runner: Runner): void {
    const id = message[1]
    const run = runner.runs.get(id)
    switch (message[0]) {
      case 'mw:runs':
        for (const each of message[2]) runner.add(each)
        return runner.work()
      case 'mw:run':
        if (message[4] & SLICED && !slicedInput.join(message))
          return void sender.send(['mw:missing', id])
        runner.add(message, brief?.[1] === id ? brief[2] : undefined)
        brief = undefined
        return runner.work()
      case 'mw:mended':
        return receive(mend(message) as Down, runner)
      case 'mw:items':
        return slicedInput.add(message[2])
      case 'mw:command':
        return run?.obey(message[2])
      case 'mw:taken':
        return run?.grant(message[2])
      case 'mw:answer':
        return run?.questions?.settle(message[2])
      case 'mw:brief':
        brief = message
        return
      case 'mw:stored':
        return run?.point?.hear(message[2])
      case 'mw:file':
        return run?.files?.hear(message[2])
      case 'mw:recall':
        return runner.recall()
      case 'mw:check':
        return run ? run.questions?.check(message[2]) : void sender.send(['mw:missing', id])
      case 'mw:setup':
        if (message[3] & SLICED && !slicedInput.join(message)) return die(unreadable('setup'))
        return life.setUp(id, message[2], die)
      case 'mw:stop':
        return void life.stop()
    }
  }

  port.listen(
    (data) => {
      if (!Array.isArray(data)) return
      if (runner) receive(data as Down, runner)
      else if (data[0] === 'mw:hello') greet(data as Hello)
    },
    () => runner && sender.send(['mw:unreadable', 0]),
  )
  return () => runner?.cancelAll()
}
