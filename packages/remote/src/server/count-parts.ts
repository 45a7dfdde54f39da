const codes = [...'"\\,[{]}'].map((mark) => mark.charCodeAt(0))
const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, OPEN_OBJECT, CLOSE_ARRAY, CLOSE_OBJECT] = codes

/**
 * Whether JSON has more than `limit` items at its top, or more than that below. devalue lists each value
 * at the top, and refers to it below. This is asked before parsing, since `[{},{},…]` takes twenty times
 * its length in memory, and seconds for a few megabytes.
 */
export function hasMoreParts(json: string, limit: number): boolean {
  if (json.length <= limit) return false
  let isInString = false
  for (let at = 0, depth = 0, top = 0, below = 0; at < json.length; at++) {
    const code = json.charCodeAt(at)
    if (code === QUOTE) isInString = !isInString
    else if (isInString) at += Number(code === BACKSLASH)
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) depth--
    else if (code === COMMA || code === OPEN_ARRAY || code === OPEN_OBJECT) {
      if (code !== COMMA) depth++
      if ((depth === 1 ? ++top : ++below) > limit) return true
    }
  }
  return false
}
