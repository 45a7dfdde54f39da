import type { Controller } from '../controller/controller.js'

/**
 * Makes the browser ask before the page closes, but only while a run is active. Returns a way to
 * stop guarding. On a server it does nothing.
 */
export function guardUnload(controller: Pick<Controller, 'subscribe' | 'active'>): () => void {
  // A Controller that is disposed of tells nobody that its run has ended, so this looks again.
  const ask = (event: Event) => controller.active && event.preventDefault()
  // A standing listener would keep the page out of some browsers' back/forward cache.
  const guard = (on: boolean) =>
    globalThis[on ? 'addEventListener' : 'removeEventListener']?.('beforeunload', ask)
  const unsubscribe = controller.subscribe((state) => guard(state.active))
  return () => {
    unsubscribe()
    guard(false)
  }
}
