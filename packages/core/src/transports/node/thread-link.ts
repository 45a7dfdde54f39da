// A Node thread's packets come up by a port of their own. Node reads up to 1,000 messages in one turn,
// which for slices would stall the caller, and only a port that is ours can be stopped without loss.
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { SLICE } from '../../protocol/packets.js'
import { Linger } from './linger.js'
import { process } from './own-process.js'

/** The first thing that a thread posts. */
export type Link = [type: 'mw:link', port: MessagePort, lingerMemory: SharedArrayBuffer]

export const isLink = (data: unknown): data is Link => Array.isArray(data) && data[0] === 'mw:link'

const { setImmediate } = process.getBuiltinModule('node:timers')

/** Passes on the link's messages, and takes a turn after each slice. */
export function readLink(
  [, port, memory]: Link,
  message: (data: unknown) => void,
  unreadable: () => void,
) {
  const linger = new Linger(memory, 0, message)
  // The thread itself keeps the process alive, or does not.
  const listen = () => port.on('message', takeInTurn).unref()
  function take(data: unknown) {
    linger.heardPost()
    message(data)
  }
  function takeInTurn(data: unknown[]) {
    if (data[0] === SLICE) {
      port.off('message', takeInTurn)
      setImmediate(listen)
    }
    take(data)
  }
  function takeUnreadable() {
    linger.heardPost()
    unreadable()
  }
  port.on('messageerror', takeUnreadable)
  listen()

  /** Reads all that waits now, but not what comes meanwhile, which may never end. */
  function catchUp() {
    for (let left = linger.mostUnread; left > 0; left--) {
      let next
      try {
        next = receiveMessageOnPort(port)
      } catch {
        takeUnreadable()
        continue
      }
      if (!next) break
      take(next.message)
    }
    linger.shut()
  }
  return { linger, catchUp }
}
