import type { MessagePort, Worker } from 'node:worker_threads'
import type { Tape } from '../../values/tape.js'
import { MailboxReader } from '../mailbox/reader.js'
import type { ReadText, WriteText } from '../mailbox/ring.js'
import { MailboxWriter } from '../mailbox/writer.js'
import { lingerer } from './linger.js'

const bufferOn = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
// V8 answers the test at once for a string that it keeps as bytes.
const writeText: WriteText = (text, to) =>
  !/[\u0100-\uffff]/.test(text) && bufferOn(to).write(text, 'latin1') > 0
const readText: ReadText = (from) => bufferOn(from).toString('latin1')

/**
 * Either end of the link between a pool and a Node thread: a mailbox in each direction.
 *
 * @param hasSpareCore Whether to wait for an answer would take no time from a job.
 */
export function threadLink(port: Worker | MessagePort, hasSpareCore = () => true) {
  const post = (message: unknown, moved?: object[]) =>
    port.postMessage(message, moved as ArrayBuffer[])
  const writer = new MailboxWriter(post, writeText)
  let linger = () => {}
  function sendTape(tape: Tape) {
    writer.write(tape)
    if (hasSpareCore()) linger()
  }
  return {
    send: Object.assign(writer.post, { tape: sendTape }),
    listen: (message: (data: unknown) => void, unreadable: () => void): MailboxReader => {
      const reader = new MailboxReader(message, readText)
      linger = lingerer(reader)
      port.on('message', reader.receive)
      port.on('messageerror', () => (reader.read(), unreadable()))
      return reader
    },
  }
}
