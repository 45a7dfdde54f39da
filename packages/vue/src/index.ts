export type { ActivityBarProps, JobStatusProps, ProgressBarProps } from '@meanwhile/core/ui'
export { ActivityBar, JobStatus, ProgressBar } from './components.js'
export { useControllerState } from './use-controller-state.js'
export { useJob, type MaybeRefs, type Task } from './use-job.js'
