const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = [...'"\\,[{'].map((mark) => mark.charCodeAt(0))

/**
 * Whether JSON has more items, arrays and objects than `limit`. It is asked before parsing, since
 * `[{},{},…]` takes twenty times its length in memory, and seconds for a few megabytes.
 */
export function hasMoreParts(json: string, limit: number): boolean {
  if (json.length <= limit) return false
  let isInString = false
  for (let at = 0, parts = 0; at < json.length; at++) {
    const code = json.charCodeAt(at)
    if (code === QUOTE) isInString = !isInString
    else if (isInString) at += Number(code === BACKSLASH)
    else if (code === COMMA) parts++
    // A container costs several times what a number does.
    else if (code === BRACKET || code === BRACE) parts += 2
    if (parts > limit) return true
  }
  return false
}
