// The fast path where memory is shared. To post a message takes longer than all the rest of a quick run.
// So a tape is written to a ring, where it is as safe from a long job or a death that follows, and one
// posted bell makes the other side read all that has gathered.

/** A power of two. */
export const RING_WORDS = 1 << 16
/** These follow the ring, each on a cache line of its own. The first two count words, and wrap round at 32 bits. */
export const WRITTEN = RING_WORDS
export const READ = RING_WORDS + 16
/** How the reader is to be woken: one of the three below. */
export const WAKE = RING_WORDS + 32
export const BYTES = (RING_WORDS + 48) * 4

export const BY_BELL = 0
/** It is being woken already, or is looking by itself. */
export const NO_NEED = 1
export const BY_NOTIFY = 2

/** The words of a record ahead of its tape. */
export const HEAD = 4
/** Shared memory is copied byte by byte unless both places are a multiple of 8 bytes. */
export const even = (words: number) => words + (words & 1)

/** In place of a record: the next is at the start of the ring. */
export const WRAP = -1

/**
 * Written and posted messages must arrive in one order. So each written one notes how many were
 * posted before it, and is not read until a bell, which travels behind those, brings that count.
 */
export const BELL = 'mw:bell '
/** Posted once, with the ring. */
export const OPEN = 'mw:mailbox'

/** A string of more than the first many characters is tried as bytes. Past the second, it is that or a post. */
export const SHORT = 100
export const LONG = 2048

/** A platform's quick way to copy a string at one byte for each character. Gives false for one that has others. */
export type WriteText = (text: string, to: Uint8Array) => boolean
export type ReadText = (from: Uint8Array) => string

/** The memory of one mailbox. A string in it is its length, negated if it is in bytes, and then its characters. */
export const ringOf = (memory: SharedArrayBuffer) => ({
  words: new Int32Array(memory),
  chars: new Uint16Array(memory),
  bytesAt: (at: number, length: number) => new Uint8Array(memory, at * 4 + 4, length),
  /** How many words this side has passed. */
  passed: 0,
})
export type Ring = ReturnType<typeof ringOf>

export const wordsFor = (length: number) => 1 + (length < 0 ? (3 - length) >> 2 : (length + 1) >> 1)
export const roomFor = ({ length }: string) => wordsFor(length > LONG ? -length : length)
