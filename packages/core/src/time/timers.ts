// A user's test may replace the timers with fakes that never fire. So what the library needs in
// order to go on is taken at import.

/** Stops a timer. It does nothing once the timer has fired. */
export type Stop = () => void

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>

const atImport = { setTimeout, clearTimeout } as Timers
const immediate = /* @__PURE__ */ Reflect.get(globalThis, 'setImmediate') as
  ((run: () => void) => unknown) | undefined

function start(timers: Timers, delay: number, callback: () => void, keepsAlive: boolean): Stop {
  const { setTimeout, clearTimeout } = timers
  const timer = setTimeout(callback, delay)
  if (!keepsAlive) (timer as { unref?(): void }).unref?.()
  return () => clearTimeout(timer)
}

/** For a delay that a user chose. It follows a fake clock, and one too long for a timer means never. */
export const userTimer = (delay: number, callback: () => void, keepsAlive = true): Stop =>
  delay < 2 ** 31 ? start(globalThis, delay, callback, keepsAlive) : () => {}

/** For a delay of the library's own. It ends by the real clock or a fake one, whichever is first. */
export function ownTimer(delay: number, callback: () => void, keepsAlive = true): Stop {
  if (setTimeout === atImport.setTimeout) return start(atImport, delay, callback, keepsAlive)
  const stop = () => stops.forEach((each) => each())
  const fire = () => (stop(), callback())
  const stops = [atImport, globalThis].map((timers) => start(timers, delay, fire, keepsAlive))
  return stop
}

/** Calls back in a microtask. Jest's fake timers replace `queueMicrotask`, but not promises. */
export const soon = (callback: () => void) => void Promise.resolve().then(callback)

const waiting: (() => void)[] = []
let turns: MessageChannel | undefined

/** Calls back in a later task, without the 4 ms that browsers add to nested timeouts. */
export function nextTurn(callback: () => void): void {
  if (immediate) return void immediate(callback)
  if (typeof MessageChannel === 'undefined') return void ownTimer(0, callback)
  if (!turns) {
    turns = new MessageChannel()
    turns.port1.onmessage = () => waiting.shift()?.()
  }
  waiting.push(callback)
  turns.port2.postMessage(0)
}
