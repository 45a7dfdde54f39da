import { useJob } from '@meanwhile/react'
import { createElement, StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

export function mount(target, { job, client, setup }) {
  function Page() {
    const task = useJob(typeof job === 'function' ? job() : job, client)
    setup(task)
    return `${task.status} ${task.done} ${task.lastResult ?? 'none'}`
  }
  const root = createRoot(target)
  flushSync(() => root.render(createElement(StrictMode, null, createElement(Page))))
  return () => root.unmount()
}
