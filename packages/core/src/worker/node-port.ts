import type { Writable } from 'node:stream'
import {
  getEnvironmentData,
  parentPort,
  setEnvironmentData,
  Worker,
  type MessagePort,
} from 'node:worker_threads'
import { Linger } from '../protocol/linger.js'
import { Outbox } from '../protocol/mailbox.js'
import { PROCESS_MARK, THREAD_MARK, type Print } from '../protocol/node.js'
import { decoder, encode } from '../protocol/process-codec.js'
import type { Port } from '../seams/transport.js'

/**
 * The end of `nodeThreads` or `nodeProcesses`, if a pool started this code. The mark is removed,
 * so that the threads and processes that a job starts do not inherit it.
 */
export function nodePort(): Port | undefined {
  const port = parentPort
  const memory = getEnvironmentData(THREAD_MARK)
  if (port && memory instanceof SharedArrayBuffer) {
    const linger = new Linger(memory)
    const outbox = new Outbox(memory, (message, moved) =>
      port.postMessage(message, moved as ArrayBuffer[]),
    )
    setEnvironmentData(THREAD_MARK, false)
    printThrough(port)
    return {
      send: (message, transferables) => outbox.post(message, transferables),
      sendInBurst: (result) => outbox.write(result),
      listen: (message, unreadable) =>
        port.on('messageerror', unreadable).on('message', (data) => {
          const posted = outbox.posted
          linger.arrived()
          message(data)
          if (outbox.posted !== posted) linger.wait()
        }),
    }
  }
  const lifeline = process.env[PROCESS_MARK]
  if (lifeline && process.send) {
    delete process.env[PROCESS_MARK]
    return processPort(Number(lifeline))
  }
}

/**
 * Node sends a thread's output one write at a time, each after an answer to the last. So a busy job
 * prints nothing, and the last lines are lost when an idle pool lets the program end. Sent with the
 * other messages, output is prompt, and ahead of the job's result.
 */
function printThrough(port: MessagePort) {
  for (const name of ['stdout', 'stderr'] as const) {
    // Bun and Deno write straight to the descriptor.
    const stream: Writable = process[name]
    if ('fd' in stream) continue
    stream._writev = (writes, done) => {
      for (const { chunk, encoding } of writes) {
        // A copy, since a small Buffer would take its whole pool along.
        const bytes = new Uint8Array(Buffer.from(chunk as string, encoding))
        port.postMessage(['mw:print', name, bytes] satisfies Print)
      }
      done()
    }
  }
}

// A child in a synchronous loop would not notice its parent's death, so a second thread holds a pipe
// from the parent. The pipe's end kills the process, and each byte on it revokes one probe token.
const LIFELINE = `
const { fd, revoked } = require('node:worker_threads').workerData
const die = () => process.kill(process.pid, 'SIGKILL')
new (require('node:net').Socket)({ fd, readable: true })
  .on('data', (bytes) => Atomics.add(revoked, 0, bytes.length))
  .on('error', die)
  .on('close', die)`

function processPort(fd: number): Port {
  const revoked = new Int32Array(new SharedArrayBuffer(4))
  new Worker(LIFELINE, { eval: true, execArgv: [], workerData: { fd, revoked } }).unref()
  return {
    // The callback takes the error of a closed channel, which the lifeline is about to act on.
    send: (message) => process.send!(encode(message), () => {}),
    listen: (message, unreadable) => process.on('message', decoder(message, unreadable)),
    watch: (fatal) =>
      process.on('uncaughtExceptionMonitor', (error) => {
        if (!process.listenerCount('uncaughtException')) fatal(error)
      }),
    probe: (tokenId) => Atomics.load(revoked, 0) < Number(tokenId),
  }
}
