/// <reference lib="es2024.sharedmemory" />
import { nextTurn } from '../../time/timers.js'
import { MailboxReader } from '../mailbox/reader.js'
import { BY_BELL, BY_NOTIFY, WAKE, type ReadText, type WriteText } from '../mailbox/ring.js'
import { MailboxWriter } from '../mailbox/writer.js'

/** To post is quicker for a longer string. */
const MAX_TEXT = 1 << 14
/** After this long with nothing to read, a reader goes back to the bell, and leaves nothing pending. */
const LISTEN_MS = 100

// Browsers encode to, and decode from, only memory that is not shared. So both ways take a copy.
let copy: Uint8Array | undefined
let encoder: TextEncoder | undefined
let decoder: TextDecoder | undefined
const copyFor = ({ length }: Uint8Array) => (copy ??= new Uint8Array(MAX_TEXT)).subarray(0, length)

const writeAscii: WriteText = (text, to) => {
  if (text.length > MAX_TEXT) return false
  const bytes = copyFor(to)
  const isAscii = (encoder ??= new TextEncoder()).encodeInto(text, bytes).read === text.length
  if (isAscii) to.set(bytes)
  return isAscii
}

const readAscii: ReadText = (from) => {
  const bytes = copyFor(from)
  bytes.set(from)
  return (decoder ??= new TextDecoder()).decode(bytes)
}

/** Only in Chromium, which this property gives away. WebKit has `waitAsync` too, but loses wake-ups. */
const canListen = () => globalThis.crossOriginIsolated && 'userAgentData' in navigator

interface End {
  postMessage(message: unknown, transferables?: object[]): void
}

/** The `send` of either end of the link between a pool and a Web Worker. */
export function sender(end: End) {
  const writer = new MailboxWriter(end.postMessage.bind(end), writeAscii)
  // A user's own messages are counted too, or a run could overtake one that was posted before it.
  if (globalThis.crossOriginIsolated !== false) end.postMessage = (...args) => writer.post(...args)
  return Object.assign(writer.post, { tape: writer.write })
}

/**
 * The other half of that end. After a bell it waits on the mailbox itself for a while, since even an
 * empty message takes a fifth of a round trip.
 */
export function receiver(deliver: (data: unknown) => void) {
  const reader = new MailboxReader(deliver, readAscii)
  let isListening = false

  function listen(news?: string) {
    isListening = news !== 'timed-out'
    reader.read(isListening ? BY_NOTIFY : BY_BELL)
    if (!isListening) return
    const wait = Atomics.waitAsync(reader.words!, WAKE, BY_NOTIFY, LISTEN_MS)
    // More has come already. To read it in this turn could keep a page from ever painting.
    if (wait.async) void wait.value.then(listen)
    else nextTurn(listen)
  }

  return {
    receive(data: unknown) {
      reader.receive(data)
      if (reader.words && !isListening && canListen()) listen()
    },
    /** Reads what was written ahead of a message that could not be deserialised. */
    catchUp: () => void reader.read(),
  }
}
