// The memory that a thread shares with its caller. Through it the caller can take back a run that has
// not started, command one that has, and read its status, all while the thread is busy.
import { MAX_HELD, type RunId } from './messages.js'

/** The longest status text, in UTF-16 units. */
export const MAX_TEXT = 1000
/** Status texts go round a ring. With room for only one, a job that writes without rest would spoil every read. */
export const TEXT_RING = 8

// The places of `words`.
/** The `keyOf` the run whose status is in `numbers` and `texts`, or 0. */
export const REPORTER = 0
/** How many status texts have been written. */
export const TEXT_COUNT = 1
/** Which item of its batch the thread is at, in case it crashes there. */
export const BATCH_AT = 2

/** Each run that a thread holds has a slot: the same one on both sides, and in shared memory. */
export const slotOf = (id: RunId) => id % MAX_HELD

/** A run's id as shared memory holds it: in 32 bits, never 0, and with the same slot. */
export const keyOf = (id: RunId) => (id % 0x20000000) + 0x20000000

/** Where a status text's length is in `texts`. Its characters follow. */
export const textOffsetOf = (count: number) => (count & (TEXT_RING - 1)) * (MAX_TEXT + 1)

export function memoryOf(buffer: ArrayBufferLike = new SharedArrayBuffer(6 << 13)) {
  return {
    buffer,
    words: new Int32Array(buffer, 0, 3),
    /** The status's percent, done and total, which is -1 while unknown. */
    numbers: new Float64Array(buffer, 16, 3),
    /** A slot holds its run's key until one side claims the run. */
    offers: new Int32Array(buffer, 1 << 13, MAX_HELD),
    commands: new Int32Array(buffer, 2 << 13, MAX_HELD),
    /** Twice the chunks that were taken and that the thread has not counted, plus 1 if it awaits more. */
    credits: new Int32Array(buffer, 3 << 13, MAX_HELD),
    texts: new Uint16Array(buffer, 4 << 13),
  }
}

export type Memory = Readonly<ReturnType<typeof memoryOf>>

/** The thread claims a run to start it, and the caller to take it back. Only the first gets true. */
export function claim(memory: Memory | undefined, id: RunId): boolean {
  const key = keyOf(id)
  return !!memory && Atomics.compareExchange(memory.offers, key % MAX_HELD, key, 0) === key
}

export const isClaimed = ({ offers }: Memory, id: RunId) => !Atomics.load(offers, slotOf(id))
