'use client'

export { ActivityBar, JobStatus, ProgressBar } from './components.js'
export type { ActivityBarProps, JobStatusProps, ProgressBarProps } from './components.js'
export { useControllerState } from './use-controller-state.js'
export { useJob, type Task } from './use-job.js'
