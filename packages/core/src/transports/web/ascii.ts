// Browsers encode to, and decode from, only memory that is not shared. So both ways take a copy.
import type { ReadText, WriteText } from '../mailbox.js'

let encoder: TextEncoder | undefined
let decoder: TextDecoder | undefined
let copy = /* @__PURE__ */ new Uint8Array()

function copyFor({ length }: Uint8Array) {
  if (copy.length < length) copy = new Uint8Array(length)
  return copy.subarray(0, length)
}

export const writeAscii: WriteText = (text, to) => {
  const bytes = copyFor(to)
  const isAscii = (encoder ??= new TextEncoder()).encodeInto(text, bytes).read === text.length
  if (isAscii) to.set(bytes)
  return isAscii
}

export const readAscii: ReadText = (from) => {
  const bytes = copyFor(from)
  bytes.set(from)
  return (decoder ??= new TextDecoder()).decode(bytes)
}
