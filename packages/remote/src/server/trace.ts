import type { TraceContext } from '@meanwhile/core/internal'

/** The option `trace`. */
export type TraceOf = (
  request: Request,
) => { traceparent?: unknown; tracestate?: unknown } | undefined

export const traceInHeaders: TraceOf = ({ headers }) => ({
  traceparent: headers.get('traceparent'),
  tracestate: headers.get('tracestate'),
})

/** By W3C Trace Context. An id of only zeros is not valid, and a later version may add fields. */
const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2}(?=-|$)/
const TRACESTATE = /^[ -~]{1,512}$/

/** A client may have written it. What is not valid is dropped, as the standard asks. */
export function checkedTrace(given: ReturnType<TraceOf>): TraceContext | undefined {
  const { traceparent: parent, tracestate } = given ?? {}
  const traceparent = typeof parent === 'string' && TRACEPARENT.exec(parent)?.[0]
  if (!traceparent) return
  const hasState = typeof tracestate === 'string' && TRACESTATE.test(tracestate)
  return hasState ? { traceparent, tracestate } : { traceparent }
}
