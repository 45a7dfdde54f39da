// A Node thread's messages come up by a port of their own. Node reads up to 1,000 messages in one turn,
// which for slices would stall the caller, and only a port that is ours can be stopped without loss.
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { process } from './own-process.js'

/** The first thing that a thread posts. It counts each later post in `posts`. */
export type Link = [tag: 'mw:link', port: MessagePort, posts: Int32Array]

const { setImmediate } = process.getBuiltinModule('node:timers')

/**
 * An event costs more than a small message takes to read. So up to this many that wait are read in one.
 * Only Node is known to keep their order if they are read in both ways.
 */
const READ_TOGETHER = process.versions.bun ? 0 : 32

/** Passes on the link's messages, and takes a turn after each slice. Gives a way to read all that waits now. */
export function readLink(
  [, port, posts]: Link,
  message: (data: unknown[]) => void,
  unreadable: () => void,
): () => void {
  let read = 0
  let isResting = false
  const countWaiting = () => (Atomics.load(posts, 0) - read) | 0

  function listen() {
    isResting = false
    // The thread itself keeps the process alive, or does not.
    port.on('message', onMessage).unref()
  }
  function onMessage(data: unknown[]) {
    take(data)
    for (let left = Math.min(countWaiting(), READ_TOGETHER); left > 0 && !isResting; left--) {
      takeNext()
    }
  }
  function take(data: unknown[]) {
    if (data[0] === 'mw:slice' && !isResting) {
      isResting = true
      port.off('message', onMessage)
      setImmediate(listen)
    }
    read++
    message(data)
  }
  function takeUnreadable() {
    read++
    unreadable()
  }
  function takeNext() {
    let next
    try {
      next = receiveMessageOnPort(port)
    } catch {
      takeUnreadable()
    }
    if (next) take(next.message as unknown[])
  }
  port.on('messageerror', takeUnreadable)
  listen()

  // It leaves what comes meanwhile, which may never end. A post is counted just after it is made.
  return () => {
    for (let left = countWaiting() + 1; left > 0; left--) takeNext()
  }
}
