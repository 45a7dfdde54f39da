import {
  getEnvironmentData,
  MessageChannel,
  parentPort,
  setEnvironmentData,
} from 'node:worker_threads'
import type { Port } from '../../seams/transport.js'
import { exitSoon } from './exit.js'
import { freeBytes, heapMb } from './heap.js'
import { Linger } from './linger.js'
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

  const { port1: link, port2: callersEnd } = new MessageChannel()
  const linger = new Linger()
  return {
    send(message, moved) {
      // The handshake goes by Node's own port, where a caller of any version listens.
      const way = (message as unknown[])[0] === 'mw:ready' ? port : link
      way.postMessage(message, moved as ArrayBuffer[])
      linger.sent()
    },
    heapMb,
    freeBytes,
    exit() {
      port.unref()
      exitSoon()
    },
    listen(message, unreadable) {
      spareCancels()
      port.postMessage(['mw:link', callersEnd] satisfies Link, [callersEnd])
      for (const name of STREAMS) {
        // Bun and Deno write straight to the descriptor.
        if (!('fd' in process[name])) printThrough(name, memory, link.postMessage.bind(link))
      }
      port.on('messageerror', unreadable).on('message', (data) => {
        linger.heard()
        message(data)
      })
    },
  }
}
