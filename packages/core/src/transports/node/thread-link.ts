import type { MessagePort, Worker } from 'node:worker_threads'
import type { Tape } from '../../values/tape.js'
import { MailboxReader, MailboxWriter, type QuickText } from '../mailbox.js'
import { lingerer } from './linger.js'

const LATIN_1: QuickText = {
  // V8 answers at once for a string that it keeps as bytes.
  fits: (text) => text.length > 24 && !/[\u0100-\uffff]/.test(text),
  on(memory) {
    const bytes = Buffer.from(memory)
    return {
      write: (text, at) => bytes.write(text, at, 'latin1'),
      read: (at, length) => bytes.toString('latin1', at, at + length),
    }
  },
}

/** Either end of the link between a pool and a Node thread: a mailbox in each direction. */
export function threadLink(port: Worker | MessagePort) {
  const post = (message: unknown, moved?: object[]) =>
    port.postMessage(message, moved as ArrayBuffer[])
  const writer = new MailboxWriter(post, LATIN_1)
  let linger = () => {}
  return {
    send: writer.post,
    sendTape: (tape: Tape) => {
      writer.write(tape)
      linger()
    },
    listen: (message: (data: unknown) => void, unreadable: () => void): MailboxReader => {
      const reader = new MailboxReader(message, LATIN_1)
      linger = lingerer(reader)
      port.on('message', reader.receive)
      port.on('messageerror', () => (reader.read(), unreadable()))
      return reader
    },
  }
}
