import { useJob } from '@meanwhile/react'
import { useState } from 'react'
import { RunControls } from '../shared/RunControls.js'
import { server } from './server.js'
import { thread } from './thread.js'

const inTab = thread.job('longestChain')
// The key is what lets a run outlive the page.
const onServer = server.job('longestChain', { key: 'chains' })

export function Chains({ isOnServer }: { isOnServer: boolean }) {
  const task = useJob(isOnServer ? onServer : inTab)
  const [limit, setLimit] = useState(20_000_000)
  const { result, active } = task
  // The title is what puts a run in the tray.
  const start = () =>
    void task.start(limit, { title: `Chains below ${limit.toLocaleString('en')}` })
  return (
    <>
      <div className="fields one">
        <label>
          Find the longest Collatz chain that starts below
          <input type="number" value={limit} onChange={({ target }) => setLimit(+target.value)} />
        </label>
      </div>
      <RunControls task={task} canPause={isOnServer}>
        <button className="primary" disabled={active} onClick={start}>
          Start
        </button>
      </RunControls>
      <output className="result">
        {result && `${result.start.toLocaleString('en')} takes ${result.steps} steps`}
      </output>
    </>
  )
}
