'use client'

import type { ListedRun } from '@meanwhile/core/runs'
import type * as ui from '@meanwhile/core/ui'
import { mountTray, trayAttributes, trayRowAttributes } from '@meanwhile/core/ui'
import { memo, useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react'
import { ActivityBar, ProgressBar, type WithAttributes } from './components.js'

export type JobTrayProps = WithAttributes<
  ui.JobTrayProps & {
    /** Gives what a row holds, in place of the title, bar, status and buttons. */
    row?: ((run: ListedRun) => ReactNode) | undefined
  }
>

const Row = /* @__PURE__ */ memo(
  ({ run, words }: { run: ListedRun } & Pick<JobTrayProps, 'words'>) => {
    const { bar, status, parts, links, buttons } = trayRowAttributes(run, words)
    return (
      <>
        <b dir="auto">{run.title}</b>
        <ProgressBar {...bar} />
        <div {...status}>
          {parts.map(({ id, attributes, text }) => (
            <span key={id} {...attributes}>
              {text}
            </span>
          ))}
        </div>
        {links.map(({ attributes, text }, at) => (
          <a key={at} {...attributes}>
            {text}
          </a>
        ))}
        {buttons.map(({ id, attributes, text, act }) => (
          <button key={id} {...attributes} onClick={act}>
            {text}
          </button>
        ))}
      </>
    )
  },
)

/** A button that opens a list of runs. It needs `styles.css` and `tray.css` from `@meanwhile/core`. */
export function JobTray({ runs, words, row, ...rest }: JobTrayProps): ReactElement {
  const [panel, setPanel] = useState<ui.TrayPanel>()
  const tray = trayAttributes({ runs, words }, panel)
  // The root's ref is left to the user.
  const button = useRef<HTMLButtonElement>(null)
  const mounted = useRef<ui.MountedTray>(undefined)
  useEffect(() => {
    mounted.current = mountTray(button.current!.parentElement!, setPanel)
    return mounted.current.unmount
  }, [])
  useEffect(() => mounted.current!.update({ runs, words }, panel))
  return (
    <div {...tray.root} {...rest}>
      <button {...tray.button} ref={button} onClick={() => setPanel(tray.toggled)}>
        <ActivityBar {...tray.activity} />
        {tray.count}
      </button>
      {tray.isOpen && (
        <div {...tray.panel}>
          {tray.empty}
          <ul {...tray.list}>
            {tray.rows.map((run) => (
              <li key={run.id}>{row ? row(run) : <Row run={run} words={words} />}</li>
            ))}
          </ul>
        </div>
      )}
      <div {...tray.announcement} />
    </div>
  )
}
