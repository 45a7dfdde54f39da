// What a JobTray shows. `mount-tray.ts` has what it does.
import type { ListedRun } from '../runs/listed-run.js'
import { jobStatusAttributes, type StatusWords } from './job-status.js'
import { rowsOf, type TrayPanel } from './tray-rows.js'

/** Every word that `JobTray` shows or says, with those of `JobStatus`. */
export interface TrayWords extends StatusWords {
  /** The accessible name of the button and of its list. */
  tray: (active: number, ended: number) => string
  /** The number on the button. */
  count: (count: number) => string
  empty: string
  pause: string
  resume: string
  cancel: string
  dismiss: string
  download: (name: string) => string
}

export interface JobTrayProps {
  /** From `useRuns`. */
  runs: readonly ListedRun[]
  /** Replaces any of the English defaults. */
  words?: Partial<TrayWords> | undefined
}

const ENGLISH: Omit<TrayWords, keyof StatusWords> = {
  tray: (active, ended) => `Tasks: ${active} active, ${ended} ended`,
  count: String,
  empty: 'No tasks',
  pause: 'Pause',
  resume: 'Resume',
  cancel: 'Cancel',
  dismiss: 'Dismiss',
  download: (name) => `Download ${name}`,
}

const wordOf = <Key extends keyof typeof ENGLISH>(words: JobTrayProps['words'], key: Key) =>
  (words?.[key] ?? ENGLISH[key]) as TrayWords[Key]

/**
 * The attributes and texts of this, in which the panel is there only while it is open:
 *
 *     <div root>
 *       <button button><ActivityBar activity />{count}</button>
 *       <div panel>{empty}<ul list><li>…</li></ul></div>
 *       <div announcement />
 *     </div>
 */
export function trayAttributes({ runs, words }: JobTrayProps, panel: TrayPanel) {
  const isOpen = !!panel
  const active = runs.filter(({ state }) => state.active).length
  const label = wordOf(words, 'tray')(active, runs.length - active)
  return {
    isOpen,
    /** The state after a click on the button. */
    toggled: (isOpen ? undefined : new Map()) as TrayPanel,
    rows: rowsOf(runs, panel),
    root: {
      'data-meanwhile': 'tray',
      'data-active': active ? '' : undefined,
      'data-failed': runs.some(({ state }) => state.error) ? '' : undefined,
    },
    button: { type: 'button', 'aria-label': label, 'aria-expanded': isOpen },
    activity: { active: active > 0, label, 'aria-hidden': true },
    // Once all have ended, it says how many there are to look at.
    count: wordOf(words, 'count')(active || runs.length),
    panel: { 'data-part': 'panel', role: 'group', 'aria-label': label },
    empty: runs.length ? '' : wordOf(words, 'empty'),
    // Safari takes a list without bullets for no list.
    list: { role: 'list' },
    announcement: { 'data-part': 'ends', role: 'status' },
  } as const
}

/**
 * The attributes and texts of a row:
 *
 *     <b dir="auto">{run.title}</b>
 *     <ProgressBar bar />
 *     <div status><span parts /></div>
 *     <a links />
 *     <button buttons />
 */
export function trayRowAttributes(run: ListedRun, words: JobTrayProps['words']) {
  const { title, state, downloads } = run
  const { status, active, percent, total, waiting } = state
  const { root, parts } = jobStatusAttributes({ state, words })
  const known = percent > 0 || total !== null || waiting || /paus/.test(status) ? percent : null
  const toggle = /paus/.test(status) ? 'resume' : 'pause'
  const toggles = state.cannotPause && toggle === 'pause' ? [] : ([toggle] as const)
  const commands = active ? ([...toggles, 'cancel'] as const) : (['dismiss'] as const)
  return {
    bar: { percent: waiting?.for === 'upload' ? waiting.percent : known, label: title, status },
    status: root,
    // The tray announces ends, and a row nothing.
    parts: parts.slice(0, -1),
    links: downloads.map(({ name, url }) => ({
      attributes: { href: url, download: name },
      text: wordOf(words, 'download')(name),
    })),
    buttons: commands.map((command) => ({
      // Pause and resume are one button, which keeps the focus.
      id: command === toggle ? 'toggle' : command,
      attributes: {
        type: 'button' as const,
        'aria-label': `${wordOf(words, command)}: ${title}`,
        'aria-disabled': status === 'cancelling' || undefined,
      },
      text: wordOf(words, command),
      act: run[command],
    })),
  }
}
