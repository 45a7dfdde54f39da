import { tagOf } from '../errors/thrown.js'
import { bufferOf, isBinary, isObject, nodeBuffer, type Binary, type Fields } from './kinds.js'
import * as kinds from './tape.js'
import { END, halves, KIND_BITS, number, ODD_KEY, type Tape } from './tape.js'

/** The size of a full tape, which takes about a millisecond to read. A size counts in words. */
export const FULL = 1 << 15
/** A clone is quicker for more bytes than this, since it copies them less often. */
const MAX_BYTES = 1 << 14
const MAX_STRING = 256
const MAX_KEYS = 1024
const MAX_DEPTH = 100

// eslint-disable-next-line @typescript-eslint/unbound-method -- V8 knows this very call in a for-in loop.
const { hasOwnProperty } = Object.prototype

/** Made once, since a stack trace takes longer than most clones. */
const REFUSAL = /* @__PURE__ */ new TypeError()

/** Gives up on a value. Whoever catches this sends it by structured clone. */
export function refuse(): never {
  throw REFUSAL
}

let lastPlainPrototype: unknown = null

/** Whether an instance is cloned as a plain object. Node's own classes have a symbol that says otherwise. */
function isOfPlainClass(value: object) {
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === lastPlainPrototype) return true
  for (let level = prototype; level; level = Object.getPrototypeOf(level)) {
    const symbols = Object.getOwnPropertySymbols(level)
    if (symbols.some(({ description }) => /clone|transfer/i.test(description!))) return false
  }
  lastPlainPrototype = prototype
  return true
}

/** Writes values so that a `TapeReader` gives exactly what `sendAlone` would, or throws. */
export class TapeWriter {
  /** The parts of the value since `begin` that no tape can hold. Each is a leaf. */
  others: object[] = []
  readonly #words = new Int32Array(FULL + MAX_BYTES)
  readonly #onFull: () => void
  readonly #mayHold: (parts: number) => boolean
  readonly #keys = new Map<string, number>()
  readonly #names = new Array<string>(ODD_KEY + 1)
  #lastKey = 0
  #length = 0
  #text = ''
  #extras: Tape['extras'] = []
  /** How much of the size is in strings. */
  #stringSize = 0
  /** Those four, as they were at `begin`. */
  #before = { length: 0, text: '', extras: 0, stringSize: 0 }
  /** Most values hold one object at most, and need no map. */
  #firstSeen: object | undefined
  #seen: Map<object, number> | undefined
  /** For each buffer, where its last view on the tape ended. It is Infinity for one among `others`. */
  #ends: Map<object, number> | undefined

  /**
   * @param onFull Has to take the tape, or the part of it before `begin`.
   * @param mayHold Whether a value may have so many parts. It is asked only of more than fit on a tape.
   */
  constructor(onFull: () => void, mayHold: (parts: number) => boolean) {
    this.#mayHold = mayHold
    this.#onFull = onFull
  }

  get size(): number {
    return this.#length + this.#stringSize
  }

  /** How much was written since `begin`. */
  get sizeOfValue(): number {
    return this.size - this.#before.length - this.#before.stringSize
  }

  /** Starts on one value, which may stand among primitives. It shares no object with an earlier one. */
  begin(moved?: readonly object[]): void {
    const before = this.#before
    before.length = this.#length
    before.text = this.#text
    before.extras = this.#extras.length
    before.stringSize = this.#stringSize
    this.#ends = moved && new Map(moved.map((buffer) => [buffer, Infinity]))
  }

  /** Lets go of the value since `begin`. */
  end(): void {
    this.#firstSeen = this.#seen = this.#ends = undefined
    if (this.others.length) this.others = []
  }

  /** Takes back what was written since `begin`. */
  undo(): void {
    const before = this.#before
    this.#length = before.length
    this.#text = before.text
    this.#extras.length = before.extras
    this.#stringSize = before.stringSize
    // The reader may not have seen some of the names.
    this.#forgetKeys()
  }

  #forgetKeys() {
    this.#keys.clear()
    this.#names.length = ODD_KEY + 1
  }

  /** Hands over what was written before `begin`, if anything. The words are valid only during the call. */
  takeEarlier(send: (tape: Tape) => void): boolean {
    const { length, text, extras, stringSize } = this.#before
    if (!length) return false
    this.#before = { length: 0, text: '', extras: 0, stringSize: 0 }
    send({ words: this.#words.subarray(0, length), text, extras: this.#extras.splice(0, extras) })
    this.#words.copyWithin(0, length, this.#length)
    this.#length -= length
    this.#text = this.#text.slice(text.length)
    this.#stringSize -= stringSize
    return true
  }

  /** Empties the tape. The words are valid until the next write. */
  take(): Tape {
    const words = this.#words.subarray(0, this.#length)
    const tape = { words, text: this.#text, extras: this.#extras }
    const before = this.#before
    before.length = before.extras = before.stringSize = this.#length = this.#stringSize = 0
    before.text = this.#text = ''
    this.#extras = []
    return tape
  }

  write(value: unknown, depth = 0): void {
    if (typeof value === 'number') {
      // -0 is no integer here, since the shift would make it 0.
      if ((value << KIND_BITS) >> KIND_BITS === value && (value || 1 / value > 0)) {
        this.#put(kinds.INTEGER, value)
      } else this.#number(kinds.NUMBER, value)
    } else if (typeof value === 'string') this.#string(value)
    else if (isObject(value)) this.#object(value, depth + 1)
    else if (typeof value === 'boolean') this.#put(kinds.CONSTANT, value ? 3 : 2)
    else if (value == null) this.#put(kinds.CONSTANT, value === null ? 1 : 0)
    else this.#extra(typeof value === 'bigint' ? value : refuse(), 2)
  }

  #put(kind: number, rest = 0) {
    this.#words[this.#length++] = (rest << KIND_BITS) | kind
  }

  #number(kind: number, value: number) {
    number[0] = value
    this.#put(kind)
    this.#words[this.#length++] = halves[0]!
    this.#words[this.#length++] = halves[1]!
  }

  #string(value: string) {
    const { length } = value
    if (length > MAX_STRING) return this.#extra(value, length >> 2)
    this.#put(kinds.STRING, length)
    this.#text += value
    this.#stringSize += length >> 2
  }

  #extra(value: string | bigint, size: number) {
    this.#put(kinds.EXTRA)
    this.#extras.push(value)
    this.#stringSize += size
  }

  #key(name: string) {
    const keys = this.#keys
    // Rows bring their keys in the order that they were numbered in.
    let key = this.#names[++this.#lastKey] === name ? this.#lastKey : keys.get(name)
    if (key) return void (this.#words[this.#length++] = this.#lastKey = key)
    // To assign a name that objects inherit, such as `__proto__`, may not make a field.
    if (name.length > MAX_STRING || name in {}) key = ODD_KEY
    else {
      if (keys.size === MAX_KEYS) this.#forgetKeys()
      keys.set(name, (key = this.#names.push(name) - 1))
    }
    this.#words[this.#length++] = -key
    this.#extras.push(name)
    this.#stringSize += name.length >> 2
  }

  #makeRoom() {
    if (this.#length + this.#stringSize <= FULL) return
    this.#checkParts(this.#seen?.size ?? 0)
    this.#onFull()
  }

  #checkParts(count: number) {
    if (count > FULL && !this.#mayHold(count)) refuse()
  }

  #object(value: Fields, depth: number) {
    if (!this.#firstSeen) this.#firstSeen = value
    else {
      const seen = (this.#seen ??= new Map<object, number>().set(this.#firstSeen, 0))
      const place = seen.get(value)
      if (place !== undefined) return this.#put(kinds.SEEN, place)
      seen.set(value, seen.size)
    }
    if (depth > MAX_DEPTH) refuse()

    if (Array.isArray(value)) {
      const { length } = value
      this.#checkParts(length)
      // It has holes or named properties. To list its keys would take far longer.
      if (Object.values(value).length !== length) return this.#other(value)
      this.#put(kinds.ARRAY, length)
      for (let at = 0; at < length; at++) {
        const item: unknown = value[at]
        if (item === undefined && !(at in value)) refuse()
        this.#makeRoom()
        this.write(item, depth)
      }
    } else {
      // To ask for the prototype takes several times as long.
      if (value.constructor !== Object || Symbol.toStringTag in value) {
        const tag = tagOf(value)
        if (tag !== 'Object' || !isOfPlainClass(value)) return this.#builtIn(value, tag, depth)
      }
      this.#put(kinds.OBJECT)
      for (const key in value) {
        if (!hasOwnProperty.call(value, key)) continue
        this.#makeRoom()
        this.#key(key)
        this.write(value[key], depth)
      }
    }
    this.#words[this.#length++] = END
  }

  /** The classes' own methods are called, which throw for whatever only claims to be of them. */
  #builtIn(value: object, tag: string, depth: number) {
    if (tag === 'Date') return this.#number(kinds.DATE, Date.prototype.getTime.call(value))
    if (tag !== 'Map' && tag !== 'Set') {
      return isBinary(value) ? this.#binary(value, tag) : this.#other(value)
    }
    this.#put(tag === 'Map' ? kinds.MAP : kinds.SET)
    ;(globalThis[tag].prototype as Map<unknown, unknown>).forEach.call(value, (item, key) => {
      this.#makeRoom()
      if (tag === 'Map') this.write(key, depth)
      this.write(item, depth)
    })
    this.#words[this.#length++] = END
  }

  /** Each view arrives on a buffer of its own, which is right only if it overlaps no other. */
  #binary(value: Binary, tag: string) {
    const buffer = bufferOf(value) as ArrayBuffer & { resizable?: boolean }
    const { byteLength, byteOffset = 0 } = value as Partial<ArrayBufferView> & Binary
    const ends = (this.#ends ??= new Map<object, number>())
    const end = ends.get(buffer) ?? 0
    const isBuffer = Object.getPrototypeOf(value) === nodeBuffer()
    // The tag of a subclass, or one of the value's own, may be anything.
    const isTagTrue = isBuffer || value.constructor === (globalThis as Fields)[tag]
    const isPlain = isTagTrue && !buffer.resizable && tagOf(buffer) === 'ArrayBuffer'
    if (!isPlain || !byteLength || byteLength > MAX_BYTES || byteOffset < end) {
      if (end && end < Infinity) refuse()
      ends.set(buffer, Infinity)
      return this.#put(kinds.OTHER, this.others.push(value) - 1)
    }
    ends.set(buffer, byteOffset + byteLength)
    this.#put(kinds.BYTES, byteLength)
    this.#key(isBuffer ? 'Buffer' : tag)
    const bytes = new Uint8Array(buffer, byteOffset, byteLength)
    new Uint8Array(this.#words.buffer, this.#length * 4).set(bytes)
    this.#length += (byteLength + 3) >> 2
  }

  /** What it held could also be on the tape, and would then arrive twice. */
  #other(value: object) {
    const { cause, data } = value as Fields
    if (value instanceof Map || value instanceof Set) refuse()
    if (Object.values(value).concat([cause, data]).some(isObject)) refuse()
    this.#put(kinds.OTHER, this.others.push(value) - 1)
  }
}
