// A packet is what a transport carries. Its tag keeps it apart from a user's own messages on the same
// worker. `Outbox` makes packets, and `PacketReader` gives their messages back.
import type { Tape } from '../values/tape.js'
import type { Notes } from '../values/value-codec.js'

/** Messages, laid end to end. To post anything costs several times a quick run, so both sides gather what they can. */
export const TAPE = 'mw'
/** One message whose value no tape can hold, and the notes for that value. */
export const CLONE = 'mw clone'
/** The start or the middle of a message that is too large for one tape. A `TAPE` ends it. */
export const SLICE = 'mw slice'
/** The parts that the slices which follow refer to. */
export const OTHERS = 'mw others'
/** The message whose slices have come will not be finished. */
export const DROP = 'mw drop'

export type Packet =
  | [tag: typeof TAPE | typeof SLICE, Int32Array | number[], Tape['text'], Tape['extras']]
  | [tag: typeof CLONE, notes: Notes | undefined, message: unknown[]]
  | [tag: typeof OTHERS, notes: Notes | undefined, parts: unknown]
  | [tag: typeof DROP]

const TAGS: unknown[] = [TAPE, CLONE, SLICE, OTHERS, DROP]

export const isPacket = (data: unknown[]): data is Packet => TAGS.includes(data[0])

type Send = (packet: Packet, transferables?: object[]) => void

/** A few words travel quicker as a plain array, and many quicker if they are moved. */
const FEW = 64
const MANY = 2048

/** The words are copied, since a clone would take the writer's whole buffer along. */
export function postTape(send: Send, tag: typeof TAPE | typeof SLICE, tape: Tape): void {
  const { words, text, extras } = tape
  if (words.length < FEW) return send([tag, Array.from(words), text, extras])
  const copy = words.slice()
  send([tag, copy, text, extras], copy.length > MANY ? [copy.buffer] : undefined)
}

/**
 * A transport's quicker way to send a tape, if it has one. That hangs on its `send`, so that whoever
 * wraps the transport with a `send` of their own still sees every packet.
 */
export const quickWayOf = (end: { send: unknown }) =>
  (end.send as { tape?: (tape: Tape) => void }).tape
