import { getEnvironmentData, parentPort, setEnvironmentData } from 'node:worker_threads'
import type { Port } from '../../seams/transport.js'
import { exitSoon } from './exit.js'
import { freeBytes, heapMb } from './heap.js'
import { process } from './own-process.js'
import { printThrough, STREAMS } from './print.js'
import { takeOnce, THREAD_SIGN } from './signs.js'
import { threadLink } from './thread-link.js'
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

  const { send, listen } = threadLink(port)
  return {
    send,
    heapMb,
    freeBytes,
    exit() {
      port.unref()
      exitSoon()
    },
    listen(message, unreadable) {
      spareCancels()
      for (const name of STREAMS) {
        // Bun and Deno write straight to the descriptor.
        if (!('fd' in process[name])) printThrough(name, memory, send)
      }
      listen(message, unreadable)
    },
  }
}
