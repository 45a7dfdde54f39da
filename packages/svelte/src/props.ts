import type { ListedRun } from '@meanwhile/core/runs'
import type * as ui from '@meanwhile/core/ui'
import type { Snippet } from 'svelte'
import type { HTMLAttributes } from 'svelte/elements'

type WithAttributes<Props> = Props & Omit<HTMLAttributes<HTMLDivElement>, keyof Props | 'children'>

export type ProgressBarProps = WithAttributes<ui.ProgressBarProps>
export type ActivityBarProps = WithAttributes<ui.ActivityBarProps>
export type JobStatusProps = WithAttributes<ui.JobStatusProps>
export type JobTrayProps = WithAttributes<
  ui.JobTrayProps & {
    /** Gives what a row holds, in place of the title, bar, status and buttons. */
    row?: Snippet<[run: ListedRun]> | undefined
  }
>
