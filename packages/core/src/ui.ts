export { IDLE } from './controller/state.js'
export {
  activityBarAttributes,
  progressBarAttributes,
  type ActivityBarProps,
  type ProgressBarProps,
} from './ui/bars.js'
export { bindJob, type JobActions, type JobHost, type JobLife } from './ui/bind-job.js'
export { jobStatusAttributes, type JobStatusProps, type StatusWords } from './ui/job-status.js'
export { mountTray, type MountedTray } from './ui/mount-tray.js'
export type { TrayPanel } from './ui/tray-rows.js'
export { quietRestarts } from './ui/quiet-restarts.js'
export { trayAttributes, trayRowAttributes, type JobTrayProps, type TrayWords } from './ui/tray.js'
