import { define, nodeBuffer, type Fields } from './kinds.js'
import * as kinds from './tape.js'
import { CONSTANTS, END, halves, KIND_BITS, number, ODD_KEY, type Tape } from './tape.js'

/** V8 copies a piece of a string up to this length. A longer one would keep the whole in memory. */
const COPIED = 12

/** An engine makes a store quick where it always meets the same key, so keys get places of their own. */
// prettier-ignore
function assign(fields: Fields, key: string, value: unknown, keyNumber: number) {
  switch (keyNumber & 15) {
    case 0: return (fields[key] = value)
    case 1: return (fields[key] = value)
    case 2: return (fields[key] = value)
    case 3: return (fields[key] = value)
    case 4: return (fields[key] = value)
    case 5: return (fields[key] = value)
    case 6: return (fields[key] = value)
    case 7: return (fields[key] = value)
    case 8: return (fields[key] = value)
    case 9: return (fields[key] = value)
    case 10: return (fields[key] = value)
    case 11: return (fields[key] = value)
    case 12: return (fields[key] = value)
    case 13: return (fields[key] = value)
    case 14: return (fields[key] = value)
    default: return (fields[key] = value)
  }
}

function binaryOf(type: string, buffer: ArrayBuffer) {
  if (type === 'ArrayBuffer') return buffer
  if (type !== 'Buffer') return new globalThis[type as 'Uint8Array'](buffer)
  const bytes = new Uint8Array(buffer)
  return Object.setPrototypeOf(bytes, nodeBuffer() ?? Uint8Array.prototype) as Uint8Array
}

/** Reads the tapes of one `TapeWriter`, in order. A value may go on from one tape into the next. */
export class TapeReader {
  readonly #keys: string[] = []
  /** The containers that are open. Each is four items: itself, its kind, its count and its last key. */
  readonly #open: unknown[] = []
  #seen: unknown[] = []

  /** Adds each value that begins on this tape to `values`. It is whole once its last tape is read. */
  read({ words, text, extras }: Tape, values: unknown[], others?: unknown[]): void {
    const keys = this.#keys
    const open = this.#open
    let seen = this.#seen
    let key = open.pop()
    let count = open.pop() as number
    let within = open.pop() as number | undefined
    let parent = open.pop()
    let textAt = 0
    let extraAt = 0

    for (let at = 0; at < words.length;) {
      let word = words[at++]!
      if (word === END) {
        key = open.pop()
        count = open.pop() as number
        within = open.pop() as number | undefined
        parent = open.pop()
        continue
      }
      const keyNumber = word
      if (within === kinds.OBJECT) {
        key = word > 0 ? keys[word] : (keys[-word] = extras[extraAt++] as string)
        word = words[at++]!
      }

      const kind = word & ((1 << KIND_BITS) - 1)
      const rest = word >> KIND_BITS
      let value: unknown
      switch (kind) {
        case kinds.CONSTANT:
          value = CONSTANTS[rest]
          break
        case kinds.INTEGER:
          value = rest
          break
        case kinds.NUMBER:
        case kinds.DATE:
          halves[0] = words[at++]!
          halves[1] = words[at++]!
          value = kind === kinds.DATE ? new Date(number[0]!) : number[0]
          break
        case kinds.STRING: {
          const piece = text.slice(textAt, (textAt += rest))
          value = rest > COPIED ? (' ' + piece).slice(1) : piece
          break
        }
        case kinds.EXTRA:
          value = extras[extraAt++]
          break
        case kinds.SEEN:
          value = seen[rest]
          break
        case kinds.BYTES: {
          const name = words[at++]!
          const type = name > 0 ? keys[name]! : (keys[-name] = extras[extraAt++] as string)
          const bytes = new Uint8Array(words.buffer, words.byteOffset + at * 4, rest)
          value = binaryOf(type, bytes.slice().buffer)
          at += (rest + 3) >> 2
          break
        }
        case kinds.OTHER:
          value = others![rest]
          break
        case kinds.ARRAY:
          value = new Array(rest)
          break
        case kinds.OBJECT:
          value = {}
          break
        default:
          value = kind === kinds.MAP ? new Map() : new Set()
      }

      if (within === kinds.OBJECT) {
        if (keyNumber === -ODD_KEY) define(parent as object, key as string, value)
        else assign(parent as Fields, key as string, value, keyNumber)
      } else if (within === kinds.ARRAY) (parent as unknown[])[count++] = value
      else if (!within) values.push(value)
      else if (within === kinds.SET) (parent as Set<unknown>).add(value)
      else if (count++ % 2) (parent as Map<unknown, unknown>).set(key, value)
      else key = value

      if (kind === kinds.DATE || (kind >= kinds.BYTES && kind !== kinds.SEEN)) {
        if (within) seen.push(value)
        else seen = [value]
        if (kind < kinds.ARRAY) continue
        open.push(parent, within, count, key)
        parent = value
        within = kind
        count = 0
      }
    }
    if (within) open.push(parent, within, count, key)
    this.#seen = within ? seen : []
  }
}
