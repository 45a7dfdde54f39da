import type { State } from '@meanwhile/core'
import { ActivityBar, JobStatus, ProgressBar } from '@meanwhile/react'
import type { ReactNode } from 'react'

interface Props {
  task: { state: State; cancel: () => void; pause: () => void; resume: () => void }
  canPause?: boolean
  children?: ReactNode
}

/** A run's buttons, after any `children`, and its status and bar. */
export function RunControls({ task, canPause, children }: Props) {
  const { active, status, percent } = task.state
  const isHeld = status === 'pausing' || status === 'paused'
  return (
    <>
      <div className="row">
        {children}
        {canPause && (
          <button disabled={!active} onClick={isHeld ? task.resume : task.pause}>
            {isHeld ? 'Resume' : 'Pause'}
          </button>
        )}
        <button disabled={!active} onClick={task.cancel}>
          Cancel
        </button>
        <ActivityBar active={active && status !== 'paused'} label="Working" />
      </div>
      <JobStatus state={task.state} />
      <ProgressBar percent={percent} status={status} label="Progress" />
    </>
  )
}
