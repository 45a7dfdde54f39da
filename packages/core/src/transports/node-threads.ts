import { setEnvironmentData, Worker, type WorkerOptions } from 'node:worker_threads'
import { announcer } from '../protocol/linger.js'
import { Inbox } from '../protocol/mailbox.js'
import { THREAD_MARK, type Print } from '../protocol/node.js'
import type { Transport } from '../seams/transport.js'
import { inheritedFlags, nodeTraits, toFileUrl } from './node-common.js'
import { entryUnderTsx } from './tsx-entry.js'

/**
 * Runs a worker file on Node's `worker_threads`.
 *
 * @param workerOptions Passed to each `new Worker`: `resourceLimits`, `workerData`, `env` and so on.
 * @example
 * createPool(nodeThreads(new URL('./primes.worker.js', import.meta.url)))
 */
export function nodeThreads(file: string | URL, workerOptions?: WorkerOptions): Transport {
  const url = toFileUrl(file)
  const entry = entryUnderTsx(url) ?? url
  // Left to Node where possible: a list that is spelled out may not hold V8 flags.
  const flags = process.execArgv.some((flag) => flag.startsWith('--input-type')) && {
    execArgv: inheritedFlags(),
  }
  return {
    ...nodeTraits(),
    sharesMemory: true,
    open(events) {
      const inbox = new Inbox(events.message)
      const announce = announcer(inbox.memory)
      let worker: Worker
      // Environment data is copied as the thread is made, and leaves `workerData` to the user.
      setEnvironmentData(THREAD_MARK, inbox.memory)
      try {
        worker = new Worker(entry, { ...flags, ...workerOptions })
      } finally {
        setEnvironmentData(THREAD_MARK, false)
      }
      let cause: unknown
      worker
        .on('message', (data: Print | null) => {
          if (data?.[0] !== 'mw:print') inbox.receive(data)
          else if (!workerOptions?.[data[1]]) process[data[1]].write(data[2])
        })
        .on('messageerror', () => inbox.deliver(events.unreadable))
        .on('error', (error) => (cause ??= error))
        // Node delivers the last messages before `exit`, but not before `error`.
        .on('exit', (code) => {
          inbox.read()
          events.failure(cause ?? new Error(`It exited with code ${code}.`))
        })
      return {
        send: (message, transferables) => {
          worker.postMessage(message, transferables as ArrayBuffer[])
          announce()
        },
        terminate: () => worker.terminate(),
        keepAlive: (on) => (on ? worker.ref() : worker.unref()),
      }
    },
  }
}
