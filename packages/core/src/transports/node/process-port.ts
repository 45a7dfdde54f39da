import { Worker } from 'node:worker_threads'
import type { Port } from '../../seams/transport.js'
import { exitSoon } from './exit.js'
import { heapMb } from './heap.js'
import { decode, encode, toFrame, unwrapper } from './process-codec.js'
import { GROUP_SIGNALS, PROCESS_SIGN, takeOnce } from './signs.js'
import { spareCancels, watchFatal } from './uncaught.js'

// A child in a synchronous loop would not notice its parent's death, so a second thread holds a pipe
// from the parent. The pipe's end kills the process, and each line on it is the id of a probe token
// that is revoked.
const LIFELINE = `
const { fd, revoked } = require('node:worker_threads').workerData
const die = () => process.kill(process.pid, 'SIGKILL')
let rest = ''
new (require('node:net').Socket)({ fd, readable: true })
  .on('data', (bytes) => {
    const ids = (rest + bytes).split('\\n')
    rest = ids.pop()
    for (const id of ids) Atomics.store(revoked, id % revoked.length, Number(id))
  })
  .on('error', die)
  .on('close', die)`

function takeLifeline() {
  const fd = Number(process.env[PROCESS_SIGN])
  if (!fd) return
  delete process.env[PROCESS_SIGN]
  const workerData = { fd, revoked: new Int32Array(new SharedArrayBuffer(1 << 16)) }
  // With the process's flags or environment, the user's preloads would run here again.
  new Worker(LIFELINE, { eval: true, execArgv: [], env: {}, workerData }).unref()
  for (const signal of GROUP_SIGNALS) process.on(signal, () => {})
  return workerData
}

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
  const { revoked } = lifeline
  const send = process.send!.bind(process)
  const write = blockingWriter(lifeline.fd + 1)
  let fatal: ((cause: unknown) => void) | undefined
  watchFatal((error) => fatal?.(error))

  return {
    isOfPool: true,
    send(message) {
      // The handshake goes by Node's channel, where a pool of any version listens.
      const isHandshake = /^mw:/.test((message as string[])[0]!)
      if (isHandshake) send({ meanwhile: encode(message) }, () => {})
      else write(toFrame(message))
    },
    listen(message, unreadable) {
      spareCancels()
      process.on(
        'message',
        unwrapper((bytes) => decode(bytes, message, unreadable)),
      )
    },
    heapMb,
    exit() {
      process.channel?.unref()
      exitSoon()
    },
    watch: (listener) => void (fatal = listener),
    probe: (id) => Atomics.load(revoked, Number(id) % revoked.length) !== (Number(id) | 0),
  }
}
