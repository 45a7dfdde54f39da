import type * as ui from '@meanwhile/core/ui'
import type { HTMLAttributes } from 'svelte/elements'

type WithAttributes<Props> = Props & Omit<HTMLAttributes<HTMLDivElement>, keyof Props | 'children'>

export type ProgressBarProps = WithAttributes<ui.ProgressBarProps>
export type ActivityBarProps = WithAttributes<ui.ActivityBarProps>
export type JobStatusProps = WithAttributes<ui.JobStatusProps>
