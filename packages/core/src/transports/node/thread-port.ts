import {
  getEnvironmentData,
  MessageChannel,
  parentPort,
  setEnvironmentData,
} from 'node:worker_threads'
import type { Port } from '../../seams/transport.js'
import { exitSoon } from './exit.js'
import { freeBytes, heapMb } from './heap.js'
import { process } from './own-process.js'
import { printThrough, STREAMS } from './print.js'
import { takeOnce, THREAD_SIGN } from './signs.js'
import type { Link } from './thread-link.js'
import { spareCancels } from './uncaught.js'

function takeMemory() {
  const memory = getEnvironmentData(THREAD_SIGN)
  if (!(memory instanceof SharedArrayBuffer)) return
  setEnvironmentData(THREAD_SIGN, false)
  return memory
}

/** This thread's end of `nodeThreads`, if a pool started it. */
export function threadPort(): Port | undefined {
  const port = parentPort
  const memory = port && takeOnce(THREAD_SIGN, takeMemory)
  if (!memory) return

  // In Deno, a port that is posted arrives without Node's methods, so there all goes by Node's own.
  const channel = process.versions.deno ? undefined : new MessageChannel()
  const link = channel?.port1 ?? port
  const posts = new Int32Array(new SharedArrayBuffer(4))
  function send(message: unknown, moved?: readonly object[]) {
    // The handshake goes by Node's own port, where a caller of any version listens.
    if ((message as unknown[])[0] === 'mw:ready') return port!.postMessage(message)
    link.postMessage(message, moved as ArrayBuffer[])
    Atomics.add(posts, 0, 1)
  }
  return {
    send,
    heapMb,
    freeBytes,
    beforeExit: (callback) => void process.on('exit', callback),
    exit() {
      port.unref()
      exitSoon()
    },
    listen(message, unreadable) {
      spareCancels()
      if (channel) {
        port.postMessage(['mw:link', channel.port2, posts] satisfies Link, [channel.port2])
      }
      for (const name of STREAMS) {
        // Bun and Deno write straight to the descriptor.
        if (!('fd' in process[name])) printThrough(name, memory, send)
      }
      port.on('messageerror', unreadable)
      port.on('message', message)
    },
  }
}
