import { JobTray, useJob, useRuns } from '@meanwhile/react'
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

/** Shows `runs` if it is given them, and else the list of `server`. */
export function mountTray(target, { server, runs, words, hasRow }) {
  const row = hasRow ? (run) => createElement('i', null, run.title) : undefined
  function Tray() {
    const listed = useRuns(server)
    return createElement(JobTray, { runs: runs ?? listed, words, row })
  }
  const root = createRoot(target)
  flushSync(() => root.render(createElement(StrictMode, null, createElement(Tray))))
  return () => root.unmount()
}
