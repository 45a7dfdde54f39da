'use client'

export { ActivityBar, JobStatus, ProgressBar } from './components.js'
export type { ActivityBarProps, JobStatusProps, ProgressBarProps } from './components.js'
export { JobTray, type JobTrayProps } from './job-tray.js'
export { useControllerState } from './use-controller-state.js'
export { useJob, type Task } from './use-job.js'
export { useRuns } from './use-runs.js'
