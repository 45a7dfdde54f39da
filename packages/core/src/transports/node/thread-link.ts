// A Node thread's messages come up by a port of their own. Node reads up to 1,000 messages in one turn,
// which for slices would stall the caller, and only a port that is ours can be stopped without loss.
import type { MessagePort } from 'node:worker_threads'
import { process } from './own-process.js'

/** The first thing that a thread posts. It counts each later post in `posts`. */
export type Link = [tag: 'mw:link', port: MessagePort, posts: Int32Array]

const { setImmediate } = process.getBuiltinModule('node:timers')
const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads')

/** Passes on the link's messages, and takes a turn after each slice. Gives a way to read all that waits now. */
export function readLink(
  [, port, posts]: Link,
  message: (data: unknown[]) => void,
  unreadable: () => void,
): () => void {
  let read = 0
  // The thread itself keeps the process alive, or does not.
  const listen = () => port.on('message', takeInTurn).unref()
  function takeInTurn(data: unknown[]) {
    if (data[0] === 'mw:slice') {
      port.off('message', takeInTurn)
      setImmediate(listen)
    }
    read++
    message(data)
  }
  function takeUnreadable() {
    read++
    unreadable()
  }
  port.on('messageerror', takeUnreadable)
  listen()

  // It leaves what comes meanwhile, which may never end. A post is counted just after it is made.
  return () => {
    for (let left = ((Atomics.load(posts, 0) - read) | 0) + 1; left > 0; left--) {
      let next
      try {
        next = receiveMessageOnPort(port)
      } catch {
        takeUnreadable()
        continue
      }
      if (!next) break
      read++
      message(next.message as unknown[])
    }
  }
}
