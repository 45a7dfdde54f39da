// A Node thread's packets come up by a port of their own. Node reads up to 1,000 messages in one turn,
// which for slices would stall the caller, and only a port that is ours can be stopped without loss.
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { SLICE } from '../../protocol/packets.js'
import { process } from './own-process.js'

/** The first thing that a thread posts. */
export type Link = [type: 'mw:link', port: MessagePort]

export const isLink = (data: unknown): data is Link => Array.isArray(data) && data[0] === 'mw:link'

const { setImmediate } = process.getBuiltinModule('node:timers')

/** Passes on the port's messages, and takes a turn after each slice. Gives a way to read all that wait, now. */
export function readLink(
  port: MessagePort,
  message: (data: unknown) => void,
  unreadable: () => void,
): () => void {
  // The thread itself keeps the process alive, or does not.
  const listen = () => port.on('message', receive).unref()
  function receive(data: unknown[]) {
    if (data[0] === SLICE) {
      port.off('message', receive)
      setImmediate(listen)
    }
    message(data)
  }
  port.on('messageerror', unreadable)
  listen()

  return () => {
    for (;;) {
      let next
      try {
        next = receiveMessageOnPort(port)
      } catch {
        unreadable()
        continue
      }
      if (!next) return
      message(next.message)
    }
  }
}
