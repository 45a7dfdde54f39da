/** The least time between two status updates. Just over a 60 Hz frame, so no frame gets two. */
export const FRAME_MS = 17

// Node's global `performance` is a getter that loads a module, so it is used once, and late.
let clock: { now(): number } | undefined

export const now = () => (clock ??= performance).now()

export type Timer = ReturnType<typeof setTimeout> | undefined

/** `setTimeout` for a delay that a user chose: one too long for a timer means never, not now. */
export const after = (delay: number | undefined, callback: () => void): Timer =>
  delay !== undefined && delay < 2 ** 31 ? setTimeout(callback, delay) : undefined

/** Stops a timer from keeping Node alive. */
export function unref(timer: Timer): Timer {
  ;(timer as { unref?(): void } | undefined)?.unref?.()
  return timer
}

// Taken at import, so that a test's fake timers do not stall an inline job.
const { setImmediate: immediate } = globalThis as { setImmediate?: (run: () => void) => unknown }
const waiting: (() => void)[] = []
let turns: MessageChannel | undefined

/** Calls back in a later task, without the 4 ms that browsers add to nested timeouts. */
export function nextTurn(callback: () => void): void {
  if (immediate) return void immediate(callback)
  if (typeof MessageChannel === 'undefined') return void setTimeout(callback)
  if (!turns) {
    turns = new MessageChannel()
    turns.port1.onmessage = () => waiting.shift()?.()
  }
  waiting.push(callback)
  turns.port2.postMessage(0)
}
