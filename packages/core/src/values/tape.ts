// The fast path for data. Structured clone spells out the keys of every row, and reads a message all
// at once. A tape names each key once for the life of a thread, is about twice as quick on rows, fits
// in shared memory, and can be cut anywhere and read a slice at a time.

/** Values, laid end to end. */
export interface Tape {
  /** Each value is a word, with its kind in the lowest bits and a number in the rest, and then its parts. */
  readonly words: Int32Array
  /** The short strings, joined. */
  readonly text: string
  /** What stays apart: long strings, which to join would only copy, bigints and the names of keys. */
  readonly extras: (string | bigint)[]
}

export const KIND_BITS = 4

/** One of `CONSTANTS`. */
export const CONSTANT = 0
export const INTEGER = 1
/** Two more words hold it, and a date's time. */
export const NUMBER = 2
export const DATE = 3
/** So many characters of `text`. */
export const STRING = 4
/** The next of `extras`. */
export const EXTRA = 5
/** The name of its class follows, as a key does, and then so many bytes. */
export const BYTES = 6
/** The nth object of this value, once more. */
export const SEEN = 7
/** The nth of the parts that travel beside the tape, by structured clone. */
export const OTHER = 8
/** The items of these four follow, up to `END`. In an object and a map, each comes after its key. */
export const ARRAY = 9
export const OBJECT = 10
export const MAP = 11
export const SET = 12

/** Any other word in the place of a key is its number, or that negated if its name is the next of `extras`. */
export const END = -1
/** The number of a key that is not remembered, so that its name comes each time. */
export const ODD_KEY = 2

export const CONSTANTS = [undefined, null, false, true] as unknown[]

/** Splits a number into two words, and joins them again. */
export const number = /* @__PURE__ */ new Float64Array(1)
export const halves = /* @__PURE__ */ (() => new Int32Array(number.buffer))()
