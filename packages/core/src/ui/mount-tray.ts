import { jobStatusAttributes } from './job-status.js'
import { nextPanel, type TrayPanel } from './tray-rows.js'
import type { JobTrayProps } from './tray.js'

/** What a binding calls on a tray that is in the page. */
export interface MountedTray {
  /** After each render. */
  readonly update: (props: JobTrayProps, panel: TrayPanel) => void
  readonly unmount: () => void
}

/** The least distance between the panel and the edge of the window, in pixels. */
const MARGIN = 8
/** Of ends that come together, only so many are read out. The button's name has the count. */
const MAX_ANNOUNCED = 5

/**
 * Does what a tray needs the DOM for. It announces ends, fills the panel, keeps that in the window and the
 * focus in the tray, and closes it on Escape and when the user turns elsewhere.
 *
 * @param element The element that has the `root` attributes of `trayAttributes`.
 */
export function mountTray(
  // Not `Element`, so that the types of this entry need no DOM.
  element: { querySelector(selectors: string): unknown },
  setPanel: (panel: TrayPanel) => void,
): MountedTray {
  const root = element as HTMLElement
  const button = root.querySelector('button')!
  const region = root.lastElementChild!
  const panelOf = () => root.querySelector<HTMLElement>('[data-part=panel]')
  /** By id, whether its end is still to be announced. */
  const awaited = new Map<string, boolean>()
  const mountedAt = Date.now()
  /** What has the focus in the panel, and the place of its row. */
  let focus: { target: Element; at: number } | undefined
  let announced: string[] = []
  let frame = 0
  let placed: HTMLElement | null

  function close() {
    cancelAnimationFrame(frame)
    setPanel(undefined)
  }

  function place() {
    placed = panelOf()
    if (!placed) return
    const { style } = placed
    const { left, right, top, bottom } = button.getBoundingClientRect()
    const { clientWidth, clientHeight } = document.documentElement
    const width = placed.offsetWidth
    const wanted = left + right > clientWidth ? right - width : left
    const opensUp = top + bottom > clientHeight
    style.left = `${Math.max(Math.min(wanted, clientWidth - width - MARGIN), MARGIN) - left}px`
    style.top = opensUp ? 'auto' : ''
    style.bottom = opensUp ? '100%' : ''
    style.maxHeight = `${(opensUp ? top : clientHeight - bottom) - 2 * MARGIN}px`
  }

  function turnTo(event: Event) {
    // Inside a shadow root, the window is told only of its host.
    const path = event.composedPath() as Element[]
    const isInside = path.includes(root)
    const at = [...root.querySelectorAll('li')].findIndex((row) => path.includes(row))
    focus = at < 0 ? undefined : { target: path[0]!, at }
    if (!isInside) close()
  }

  function escape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !panelOf()) return
    // Or a dialog around the tray would close too.
    event.preventDefault()
    button.focus()
    close()
  }

  /** A button that goes would drop the focus to the top of the page. */
  function keepFocus() {
    if (!focus || focus.target.isConnected) return
    const rows = root.querySelectorAll('li')
    const row = rows[Math.min(focus.at, rows.length - 1)]
    const next = row?.querySelector<HTMLElement>('a, button') ?? button
    next.focus()
  }

  const listening = new AbortController()
  addEventListener('focusin', turnTo, listening)
  addEventListener('pointerdown', turnTo, listening)
  addEventListener('keydown', escape, listening)
  addEventListener('resize', place, listening)

  return {
    update({ runs, words }, panel) {
      const next = panel && nextPanel(runs, panel)
      cancelAnimationFrame(frame)
      if (next) frame = requestAnimationFrame(() => panelOf() && setPanel(next))
      if (placed !== panelOf()) place()
      keepFocus()
      const ended = runs.filter(({ id, startedAt, state }) => {
        // One that had ended when it was first seen is news only if it began since the tray is there.
        const isAwaited = awaited.get(id) ?? (state.active || startedAt >= mountedAt)
        awaited.set(id, isAwaited && state.active)
        return isAwaited && !state.active
      })
      // A title must not stay in the page after its run, since the next owner may be there.
      const isListed = (id: string) => runs.some((run) => run.id === id)
      if (!ended.length && announced.every(isListed)) return
      announced = ended.map(({ id }) => id)
      const lines = ended.slice(0, MAX_ANNOUNCED).map(({ title, state }) => {
        const [{ text }] = jobStatusAttributes({ state, words }).parts as unknown as [
          { text: string },
        ]
        // A new element is read out even if the last said the same.
        return Object.assign(document.createElement('p'), { textContent: `${title}: ${text}` })
      })
      region.replaceChildren(...lines)
    },
    unmount: () => listening.abort(),
  }
}
