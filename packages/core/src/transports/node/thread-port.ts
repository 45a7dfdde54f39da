import { getEnvironmentData, parentPort, setEnvironmentData } from 'node:worker_threads'
import type { Port } from '../../seams/transport.js'
import { exitSoon } from './exit.js'
import { heapMb } from './heap.js'
import { Linger } from './linger.js'
import { MailboxWriter } from './mailbox.js'
import { printThrough, STREAMS } from './print.js'
import { takeOnce, THREAD_SIGN } from './signs.js'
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

  const linger = new Linger(memory)
  const mailbox = new MailboxWriter(memory, port)
  return {
    send: (message, transferables) => mailbox.post(message, transferables),
    sendPlain: (message) => mailbox.write(message),
    heapMb,
    exit() {
      port.unref()
      exitSoon()
    },
    listen(message, unreadable) {
      spareCancels()
      for (const name of STREAMS) {
        // Bun and Deno write straight to the descriptor.
        if (!('fd' in process[name])) printThrough(name, memory, (print) => mailbox.post(print))
      }
      port.on('messageerror', () => (linger.arrived(), unreadable()))
      port.on('message', (data) => {
        const { sent } = mailbox
        linger.arrived()
        message(data)
        if (mailbox.sent !== sent) linger.wait()
      })
    },
  }
}
