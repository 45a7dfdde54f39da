/** Longer than the gap between two keystrokes, and short enough to wait for an answer. */
const QUIET_MS = 1500

/** Whether a change of status means that a new run has begun. A framework may skip statuses. */
const isNewRun = (before: string, status: string) =>
  /starting|running/.test(status) && !/starting|paus/.test(before)

/**
 * Keeps a mounted `JobStatus` from announcing a burst of runs, such as one for each keystroke. A run
 * that begins soon after a change of status turns the live region off, until the status has settled
 * or is `failed`. The region's text is never held back. Returns a function to call on unmounting.
 *
 * @param root The element that has the `root` attributes of `jobStatusAttributes`.
 */
export function quietRestarts(
  // Not `Element`, so that the types of this entry need no DOM.
  root: { querySelector(selectors: string): unknown } | null | undefined,
): () => void {
  const region = root?.querySelector('[data-part=announcement]') as HTMLElement | undefined
  if (!region) return () => {}
  const { dataset } = root as HTMLElement
  let before = dataset.status!
  let changedAt = -Infinity
  let timer: ReturnType<typeof setTimeout> | undefined

  const turnOn = () => {
    clearTimeout(timer)
    timer = undefined
    region.removeAttribute('aria-live')
  }
  const catchUp = () => {
    turnOn()
    // Only a change is announced. The framework's next text replaces this no-break space.
    if (region.lastChild) region.lastChild.nodeValue += '\xa0'
  }
  // An observer runs before the browser tells a screen reader of the text. An effect might not.
  const observer = new MutationObserver(() => {
    const status = dataset.status!
    const isRestart = isNewRun(before, status) && performance.now() - changedAt < QUIET_MS
    before = status
    changedAt = performance.now()
    if (status === 'failed') turnOn()
    else if (isRestart || timer) {
      region.setAttribute('aria-live', 'off')
      clearTimeout(timer)
      timer = setTimeout(catchUp, QUIET_MS)
    }
  })
  observer.observe(root as HTMLElement, { attributeFilter: ['data-status'] })
  return () => {
    observer.disconnect()
    turnOn()
  }
}
