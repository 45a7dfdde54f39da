import { JobTray, useJob, useRuns } from '@meanwhile/vue'
import { createApp, h } from 'vue'

export { reactive, watchEffect as effect } from 'vue'
export const ReactiveMap = Map

export function mount(target, { job, client, setup }) {
  const app = createApp({
    setup() {
      const task = useJob(job, client)
      setup(task)
      return () => `${task.status.value} ${task.done.value} ${task.lastResult.value ?? 'none'}`
    },
  })
  app.mount(target)
  return () => app.unmount()
}

export function mountTray(target, { server, runs, words, hasRow }) {
  const slots = hasRow ? { row: ({ run }) => h('i', run.title) } : undefined
  const app = createApp({
    setup() {
      const listed = useRuns(server)
      return () => h(JobTray, { runs: runs ?? listed.value, words }, slots)
    },
  })
  app.mount(target)
  return () => app.unmount()
}
