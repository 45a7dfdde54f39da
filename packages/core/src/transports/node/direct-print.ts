// A child shares its stdout and stderr with the programs that it runs. To keep their order, it writes
// to the descriptor itself, as plain Node does. Only what finds the pipe full goes by its parent.
import type { Readable, Writable } from 'node:stream'
import { process } from './own-process.js'
import type { StreamName } from './print.js'

/** More than a pipe holds. */
const READ_BYTES = 1 << 20
let scratch: Buffer | undefined

const fs = () => process.getBuiltinModule('node:fs')

/** The child's end. Gives how many of the bytes the descriptor took. */
export function writeNow(fd: number, bytes: Uint8Array): number {
  try {
    return fs().writeSync(fd, bytes)
  } catch {
    // It is full or broken. The parent can wait for the one, and report the other.
    return 0
  }
}

/** Whether this parent can keep both ways in order, with `readNow` or `afterFlush`. */
export function canKeepOrder(name: StreamName, isInherited: boolean): boolean {
  if (!isInherited) return process.platform !== 'win32'
  // A thread, or a pool's child, hands its own output on, and cannot tell when that is written.
  return 'fd' in process[name] && !Object.hasOwn(process[name], '_writev')
}

/** Has a child's pipe emit all that it holds, even if it is paused, so that no result overtakes that. */
export function readNow(pipe: Readable): void {
  const fd = (pipe as { _handle?: { fd?: number } | null })._handle?.fd
  scratch ??= Buffer.allocUnsafe(READ_BYTES)
  try {
    const count = fd === undefined ? 0 : fs().readSync(fd, scratch)
    if (count) pipe.push(Buffer.from(scratch.subarray(0, count)))
  } catch {
    // It is empty.
  }
  while (pipe.readableLength) pipe.read()
}

/** Calls back once all that was written to this process's stream has reached its descriptor. */
export function afterFlush(name: StreamName, callback: () => void): void {
  const stream = process[name]
  if (!stream.writableLength) return callback()
  // Past any tool that captures output, which may never call back.
  const original = Object.getPrototypeOf(stream) as Writable
  original.write.call(stream, '', 'utf8', callback)
}
