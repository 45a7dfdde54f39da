import type { TraceContext } from '@meanwhile/core/internal'

/** The option `trace`. */
export type TraceOf = (
  request: Request,
) => { traceparent?: unknown; tracestate?: unknown } | undefined

export const traceInHeaders: TraceOf = ({ headers }) => ({
  traceparent: headers.get('traceparent'),
  tracestate: headers.get('tracestate'),
})

// These follow W3C Trace Context. An id of only zeros is not valid, and only a later version may add fields.
const TRACEPARENT =
  /^(?!ff|00.{54})[\da-f]{2}-(?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2}(?=-|$)/
const STATE_ENTRY = /^[a-z\d][a-z\d_*/@-]{0,255}=[ -+\--<>-~]{1,256}$/
const STATE = { entries: 32, length: 512, longEntry: 128 }

/** To fit, it loses whole entries: first the long ones, and then the oldest, which stand last. */
function checkedState(tracestate: string) {
  const entries = tracestate
    .split(',')
    .map((entry) => entry.trim())
    .filter((entry) => STATE_ENTRY.test(entry))
    .slice(0, STATE.entries)
  while (entries.join().length > STATE.length) {
    const long = entries.findLastIndex(({ length }) => length > STATE.longEntry)
    entries.splice(long < 0 ? entries.length - 1 : long, 1)
  }
  return entries.join()
}

/** A client may have written it. What is not valid is dropped, as the standard asks. */
export function checkedTrace(given: ReturnType<TraceOf>): TraceContext | undefined {
  const { traceparent: parent, tracestate: state } = given ?? {}
  const traceparent = typeof parent === 'string' && TRACEPARENT.exec(parent)?.[0]
  if (!traceparent) return
  const tracestate = typeof state === 'string' && checkedState(state)
  return tracestate ? { traceparent, tracestate } : { traceparent }
}
