import { packError } from '../protocol/error-codec.js'
import { SharedMemory } from '../protocol/memory.js'
import {
  IN_BURST,
  nextTicket,
  PROTOCOL_VERSION,
  WATCHED,
  type Down,
  type Up,
} from '../protocol/messages.js'
import type { Progress } from '../seams/job.js'
import type { Port } from '../seams/transport.js'
import { toError } from '../values/errors.js'
import { GROUP_MS } from '../values/small.js'
import { nextTurn, now } from '../values/time.js'
import { execute, type Registry } from './engine.js'
import { Execution, TURN_MS } from './execution.js'
import type { Line } from './line.js'
import { PostedLine } from './posted-line.js'
import { sharedLine } from './shared-line.js'

/**
 * Answers a pool through `port`, one job at a time. It sends nothing until a pool says hello.
 * Returns a way to stop, for a thread that cannot be killed.
 */
export function serve(registry: Registry, port: Port): () => void {
  let greeted = false
  let stopped = false
  let memory: SharedMemory | undefined
  let shared: Line | undefined
  let token = ''
  let probe: (() => boolean) | undefined
  let current: Execution | undefined
  let firstUnstarted = 1
  let turnAt = 0

  const send = (message: Up) => port.send(message)
  const post = (progress: Progress) => send(['mw:progress', progress])

  function fatal(cause: unknown) {
    if (greeted && !stopped) send(['mw:fatal', packError(toError(cause)), firstUnstarted])
    stopped = true
  }

  function greet(buffer: ArrayBufferLike | undefined, tokenId: string | undefined) {
    greeted = true
    port.watch?.(fatal)
    if (buffer) shared = sharedLine((memory = new SharedMemory(buffer)))
    // A strict CSP fails every probe, which would look like a cancel. So try a live token first.
    else if (tokenId && port.probe?.((token = tokenId))) probe = () => port.probe!(token)
    send(['mw:ready', PROTOCOL_VERSION, memory ? 'shared-memory' : probe ? 'probe' : 'messages'])
  }

  const claim = (ticket: number) => !stopped && (!memory || memory.claim(ticket))

  function run(ticket: number, name: string, flags: number, input: unknown) {
    firstUnstarted = nextTicket(ticket)
    const watched = flags & WATCHED
    if (watched) send(['mw:started'])
    const line = shared ?? new PostedLine(watched ? post : undefined, probe)
    current = new Execution(ticket, flags, port, line)
    return execute(registry, current, name, input)
  }

  /** The thread's half of `pool/send-ahead.ts`. */
  async function runGroup(ticket: number, names: (string | 0)[], inputs: unknown[]) {
    const leaseEnd = now() + GROUP_MS
    let name = ''
    for (let i = 0; i < names.length && claim(ticket); i++, ticket = nextTicket(ticket)) {
      if (names[i] !== 0) name = names[i] as string
      const isLast = i + 1 === names.length
      const ending = run(ticket, name, isLast ? 0 : IN_BURST, inputs[i])
      if (ending) await ending
      if (isLast) return
      const time = now()
      // Without shared memory the pool cannot take runs back, so they are only lent for a moment.
      if (!memory && time > leaseEnd) return send(['mw:returned'])
      // Node reads up to 1,000 messages in a turn. Were they all groups, timers would starve.
      if (time - turnAt > TURN_MS) {
        await new Promise<void>(nextTurn)
        turnAt = now()
      }
    }
  }

  function receive(data: unknown) {
    if (!Array.isArray(data)) return
    const message = data as Down
    switch (message[0]) {
      case 'mw:run':
        if (claim(message[1])) void run(message[1], message[2], message[3], message[4])
        return
      case 'mw:group':
        return void runGroup(message[1], message[2], message[3])
      case 'mw:command':
        if (current?.ticket !== message[1]) return
        // Shared memory already holds the newest command. The message only wakes a job that awaits.
        return memory ? current.line.poll(current) : current.obey(message[2], message[3])
      case 'mw:taken':
        if (current?.ticket === message[1]) current.grant(message[2])
        return
      case 'mw:check':
        if (current?.ticket !== message[1]) send(['mw:missing', message[1]])
        return
      case 'mw:token':
        token = message[1]
        return
      case 'mw:hello':
        if (message[1] !== PROTOCOL_VERSION) send(['mw:ready', PROTOCOL_VERSION, 'messages'])
        else if (!greeted) greet(message[2], message[3])
    }
  }

  port.listen(receive, () => greeted && send(['mw:unreadable']))
  return () => {
    stopped = true
    current?.obey('cancel', current.serial)
  }
}
