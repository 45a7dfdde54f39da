import { guardUnload } from '@meanwhile/core/web'
import { ActivityBar, JobStatus, ProgressBar, useJob } from '@meanwhile/react'
import { useEffect, useState, type SubmitEvent } from 'react'
import { summaryOf, workerFrom } from '../sqrt/form.js'
import { sqrtJob } from '../sqrt/thread.js'

export function SqrtForm() {
  const task = useJob(sqrtJob)
  const [summary, setSummary] = useState('')
  useEffect(() => guardUnload(task.controller), [task.controller])

  async function submit(event: SubmitEvent) {
    event.preventDefault()
    const worker = workerFrom(event.target)
    await task.start(worker, { title: 'Square roots' })
    setSummary(summaryOf(worker))
  }

  return (
    <form onSubmit={(event) => void submit(event)}>
      <div className="fields">
        <label>
          Roots in a round{' '}
          <input name="inner" type="number" min="1" defaultValue="2000000" required />
        </label>
        <label>
          Rounds <input name="outer" type="number" min="1" defaultValue="1000" required />
        </label>
      </div>
      <label className="check">
        <input name="fail" type="checkbox" /> Fail halfway
      </label>
      <div className="row">
        <button className="primary" disabled={task.active}>
          Start
        </button>
        <button type="button" disabled={!task.active} onClick={task.cancel}>
          Cancel
        </button>
        <ActivityBar active={task.active} label="Working" />
      </div>
      <JobStatus state={task.state} />
      <ProgressBar percent={task.percent} status={task.status} label="Progress" />
      <output className="result">{task.active ? '' : summary}</output>
    </form>
  )
}
