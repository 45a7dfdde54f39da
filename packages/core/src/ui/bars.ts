import type { Status } from '../controller/state.js'

// The stylesheet selects on `data-meanwhile`, which leaves `class` wholly to the user.

export interface ProgressBarProps {
  /** From 0 to 100, or null while unknown. */
  percent: number | null
  /** The accessible name. */
  label: string
  /** Gives the looks for paused, cancelled and failed, and ends an indeterminate bar. */
  status?: Status | undefined
  /** What a screen reader says for the value. By default it says the percent, in its own language. */
  valueText?: string | ((percent: number) => string) | undefined
}

/** To a screen reader, a bar with no value is busy. So it has one when no work is in hand. */
const PERCENT_AT_REST: Partial<Record<Status, number>> = {
  idle: 0,
  completed: 100,
  cancelled: 0,
  failed: 0,
}

/**
 * The attributes of `<div root><svg track><rect fill /></svg></div>`. The fill is SVG because its
 * width can be an attribute there, and `style-src 'self'` forbids a server-rendered `style`.
 */
export function progressBarAttributes({ percent, label, status, valueText }: ProgressBarProps) {
  const known = typeof percent === 'number' && !Number.isNaN(percent)
  const exact = known ? Math.min(Math.max(percent, 0), 100) : status && PERCENT_AT_REST[status]
  const whole = exact && Math.floor(exact)
  const describe = (text: (percent: number) => string) =>
    whole === undefined ? whole : text(whole)
  return {
    root: {
      'data-meanwhile': 'progress',
      'data-status': status,
      role: 'progressbar',
      'aria-label': label,
      'aria-valuemin': 0,
      'aria-valuemax': 100,
      'aria-valuenow': whole,
      'aria-valuetext': typeof valueText === 'function' ? describe(valueText) : valueText,
    },
    track: { 'aria-hidden': true },
    fill: { width: `${exact ?? 35}%`, height: '100%' },
  } as const
}

export interface ActivityBarProps {
  active: boolean
  /** The accessible name. */
  label: string
  /** The number of lights. Default: 7. */
  count?: number | undefined
  /** The CSS colour of the lit light. Default: green. */
  color?: string | undefined
  /** Milliseconds from one light to the next. Default: 300. */
  interval?: number | undefined
}

/** The attributes of `<div root><span /></div>`, and the CSS variables for its `style`. */
export function activityBarAttributes({ active, label, count, color, interval }: ActivityBarProps) {
  const variables: Record<string, string> = {}
  if (count && count >= 1) variables['--meanwhile-light-count'] = `${Math.floor(count)}`
  // A semicolon would start a declaration of its own in a server-rendered style.
  if (color && !color.includes(';')) variables['--meanwhile-light-color'] = color
  if (interval && interval > 0) variables['--meanwhile-light-interval'] = `${interval}ms`
  return {
    root: {
      'data-meanwhile': 'activity',
      'data-active': active ? '' : undefined,
      role: 'progressbar',
      'aria-label': label,
      // To a screen reader, a progress bar with no value means work in hand.
      'aria-hidden': active ? undefined : true,
    },
    variables,
  } as const
}
