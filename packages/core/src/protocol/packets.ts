// A packet is what a transport carries. Its tag keeps it apart from a user's own messages on the same
// worker. `Outbox` makes packets.
import { unpackValue, type Notes } from '../values/value-codec.js'

/** Messages with small, plain values, as JSON. To post costs more than a quick run, so these can share a packet. */
export const TEXT = 'mw'
/** One message with any value, and the notes that mend that value. */
export const CLONE = 'mw clone'
/** One slice of a large value, on its way up. */
export const SLICE = 'mw slice'
/** The message of the value whose slices have come. */
export const JOINED = 'mw joined'

/** The packets of one sender are numbered from 1. */
export type Packet =
  | [tag: typeof TEXT, number: number, text: string]
  | [tag: typeof CLONE, number: number, head: unknown[], value: unknown, notes: Notes | undefined]
  | [tag: typeof SLICE, number: number, index: number, slice: unknown, notes: Notes | undefined]
  | [tag: typeof JOINED, number: number, head: unknown[], slices: number]

const TAGS: unknown[] = [TEXT, CLONE, SLICE, JOINED]

export const isPacket = (data: unknown): data is Packet =>
  Array.isArray(data) && TAGS.includes(data[0])

/** Each message in a text follows a comma, so that a text can be cut between any two. */
export const parseText = (text: string) => JSON.parse(`[${text.slice(1)}]`) as unknown[][]

/** Gives the messages of a `TEXT` or a `CLONE`, and none for anything else. */
export function messagesOf(packet: Packet): unknown[][] {
  if (packet[0] === TEXT) return parseText(packet[2])
  return packet[0] === CLONE ? [[...packet[2], unpackValue(packet[3], packet[4])]] : []
}
