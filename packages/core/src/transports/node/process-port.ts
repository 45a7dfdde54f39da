import type { Port } from '../../seams/transport.js'
import { writeNow } from './direct-print.js'
import { exitSoon } from './exit.js'
import { freeBytes, heapMb } from './heap.js'
import { takeLifeline } from './lifeline.js'
import { process } from './own-process.js'
import { printThrough, STREAMS } from './print.js'
import { decode, encode, toFrame, unwrapper } from './process-codec.js'
import { DIRECT, PROCESS_SIGN, takeOnce } from './signs.js'
import { spareCancels, watchFatal } from './uncaught.js'

/**
 * Node's channel leaves what does not fit in its pipe to the event loop, which a busy job holds up
 * and an exit never reaches. This waits for the parent to read instead.
 */
function blockingWriter(fd: number) {
  const { writeSync } = process.getBuiltinModule('node:fs')
  return (bytes: Buffer) => {
    for (let at = 0; at < bytes.length;) {
      try {
        at += writeSync(fd, bytes, at)
      } catch (error) {
        // Nobody can hear this process any more.
        if ((error as { code?: string }).code !== 'EAGAIN') process.kill(process.pid, 'SIGKILL')
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
      }
    }
  }
}

/** This process's end of `nodeProcesses`, if a pool started it. */
export function processPort(): Port | undefined {
  const lifeline = process.send && takeOnce(PROCESS_SIGN, takeLifeline)
  if (!lifeline) return
  const { revoked, pauses } = lifeline
  const send = process.send!.bind(process)
  const write = blockingWriter(lifeline.fd + 1)
  let fatal: ((cause: unknown) => void) | undefined
  watchFatal((error) => fatal?.(error))

  let pauseTokens = 0
  const revokedAt = (id: string) => Atomics.load(revoked, Number(id) % revoked.length)
  return {
    isOfPool: true,
    send(message) {
      // The handshake goes by Node's channel, where a pool of any version listens.
      const isHandshake = /^mw:(ready|unfit)$/.test((message as string[])[0]!)
      if (isHandshake) send({ meanwhile: encode(message) }, () => {})
      else write(toFrame(message))
    },
    listen(message, unreadable) {
      spareCancels()
      for (const name of STREAMS) {
        // A terminal or a file is written at once, and needs no help.
        const isPipe = Reflect.get(process[name], '_type') === 'pipe'
        if (!isPipe || !lifeline.prints.includes(name)) continue
        const { fd } = process[name]
        const isDirect = lifeline.prints.includes(name + DIRECT)
        const writeDirect = isDirect ? (bytes: Uint8Array) => writeNow(fd, bytes) : undefined
        printThrough(name, lifeline.memory, (print) => write(toFrame(print)), writeDirect)
      }
      process.on(
        'message',
        unwrapper((bytes) => decode(bytes, message, unreadable)),
      )
    },
    heapMb,
    freeBytes,
    beforeExit: (callback) => void process.on('exit', callback),
    exit() {
      process.channel?.unref()
      exitSoon()
    },
    watch: (listener) => void (fatal = listener),
    probe: (id) => Math.abs(revokedAt(id)) !== Number(id),
    isInterrupted: (id) => revokedAt(id) < 0,
    createPauseToken() {
      const number = ++pauseTokens
      return {
        id: `${number}`,
        isLive: () => Atomics.load(pauses, 0) < number,
        sleep: () => void Atomics.wait(pauses, 0, number - 1),
      }
    },
  }
}
