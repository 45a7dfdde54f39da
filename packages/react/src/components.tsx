'use client'

import type * as ui from '@meanwhile/core/ui'
import {
  activityBarAttributes,
  jobStatusAttributes,
  progressBarAttributes,
  quietRestarts,
} from '@meanwhile/core/ui'
import { useEffect, useRef, type HTMLAttributes, type ReactElement } from 'react'

export type WithAttributes<Props> = Props &
  Omit<HTMLAttributes<HTMLDivElement>, keyof Props | 'children'>

export type ProgressBarProps = WithAttributes<ui.ProgressBarProps>
export type ActivityBarProps = WithAttributes<ui.ActivityBarProps>
export type JobStatusProps = WithAttributes<ui.JobStatusProps>

/** A bar for a known or unknown percent. It needs `@meanwhile/core/styles.css`. */
export function ProgressBar({
  percent,
  label,
  status,
  valueText,
  ...rest
}: ProgressBarProps): ReactElement {
  const { root, track, fill } = progressBarAttributes({ percent, label, status, valueText })
  return (
    <div {...root} {...rest}>
      <svg {...track}>
        <rect {...fill} />
      </svg>
    </div>
  )
}

/** A row of lights that shows work in hand. It needs `@meanwhile/core/styles.css`. */
export function ActivityBar({
  active,
  label,
  count,
  color,
  interval,
  style,
  ...rest
}: ActivityBarProps): ReactElement {
  const { root, variables } = activityBarAttributes({ active, label, count, color, interval })
  return (
    <div {...root} {...rest} style={{ ...variables, ...style }}>
      <span />
    </div>
  )
}

/** A run's status text, time left and percent. It needs `@meanwhile/core/styles.css`. */
export function JobStatus({ state, words, ...rest }: JobStatusProps): ReactElement {
  const { root, parts } = jobStatusAttributes({ state, words })
  // The root's ref is left to the user.
  const region = useRef<HTMLSpanElement>(null)
  useEffect(() => quietRestarts(region.current?.parentElement), [])
  return (
    <div {...root} {...rest}>
      {parts.map(({ id, attributes, text }) => (
        <span key={id} ref={attributes.role && region} {...attributes}>
          {text}
        </span>
      ))}
    </div>
  )
}
