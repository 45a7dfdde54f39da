import { useJob } from '@meanwhile/vue'
import { createApp } from 'vue'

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
