export type {
  ActivityBarProps,
  JobStatusProps,
  JobTrayProps,
  ProgressBarProps,
} from '@meanwhile/core/ui'
export { ActivityBar, JobStatus, ProgressBar } from './components.js'
export { JobTray } from './job-tray.js'
export { useControllerState } from './use-controller-state.js'
export { useJob, type MaybeRefs, type Task } from './use-job.js'
export { useRuns } from './use-runs.js'
