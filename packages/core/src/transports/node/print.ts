// Node sends a thread's output one write at a time, each after an answer to the last. So a busy job
// prints nothing, and the last lines are lost when an idle pool lets the program end. Sent with the
// other messages, output is prompt, and ahead of the job's result.
/// <reference lib="es2024.sharedmemory" />
import type { Writable } from 'node:stream'

/** What a thread wrote to its stdout or stderr. */
export type Print = [type: 'mw:print', stream: StreamName, bytes: Uint8Array]
export type StreamName = 'stdout' | 'stderr'

/** How many bytes a thread may be ahead of their reader before `write` asks it to wait. */
const WINDOW = 1 << 20

/** Counts the bytes of a stream that were sent and are not yet written. It is in the mailbox's header. */
const unwrittenIn = (memory: SharedArrayBuffer, name: StreamName) =>
  new Int32Array(memory, name === 'stdout' ? 96 : 100, 1)

/** The main thread's end: call it once the bytes of a `Print` are written. */
export function confirmPrint(memory: SharedArrayBuffer, name: StreamName, length: number): void {
  const unwritten = unwrittenIn(memory, name)
  Atomics.sub(unwritten, 0, length)
  Atomics.notify(unwritten, 0)
}

/** The thread's end. */
export function printThrough(memory: SharedArrayBuffer, post: (print: Print) => void): void {
  for (const name of ['stdout', 'stderr'] as const) {
    // Bun and Deno write straight to the descriptor.
    const stream: Writable = process[name]
    if ('fd' in stream) continue
    const unwritten = unwrittenIn(memory, name)
    stream._writev = (writes, done) => {
      for (const { chunk, encoding } of writes) {
        // A copy, since a small Buffer would take its whole pool along.
        const bytes = new Uint8Array(
          typeof chunk === 'string' ? Buffer.from(chunk, encoding) : (chunk as Uint8Array),
        )
        Atomics.add(unwritten, 0, bytes.length)
        post(['mw:print', name, bytes])
      }
      done()
    }
    slowDown(stream, unwritten)
  }
}

/**
 * Gives back-pressure without holding any output back, as delaying `done` would: a busy job would
 * then fall silent, and its result would overtake its last lines.
 */
function slowDown(stream: Writable, unwritten: Int32Array) {
  type Callback = (error?: Error | null) => void
  let waiting: Callback[] | undefined

  async function drain() {
    for (let count; (count = Atomics.load(unwritten, 0)) > WINDOW / 2;) {
      await Atomics.waitAsync(unwritten, 0, count).value
    }
    const callbacks = waiting!
    waiting = undefined
    for (const callback of callbacks) callback()
    stream.emit('drain')
  }

  // Or the stream would emit a `drain` of its own after each large write.
  Object.assign(Reflect.get(stream, '_writableState'), { highWaterMark: Infinity })
  Object.defineProperty(stream, 'writableNeedDrain', { get: () => !!waiting, configurable: true })
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean
  stream.write = (...args: unknown[]) => {
    const callback = args.at(-1)
    if (typeof callback === 'function' && args.length > 1) {
      const done = callback as Callback
      args[args.length - 1] = (error?: Error) =>
        waiting && !error ? waiting.push(done) : done(error)
    }
    write(...args)
    if (!waiting && Atomics.load(unwritten, 0) > WINDOW) {
      waiting = []
      process.nextTick(drain)
    }
    return !waiting
  }
}
