import { createThread } from '@meanwhile/core'
import { inline } from '@meanwhile/core/testing'
import { useJob } from '@meanwhile/react'
import { useState } from 'react'
import { RunControls } from '../shared/RunControls.js'
import { sqrtJob } from '../sqrt/thread.js'
import { SqrtWorker } from '../sqrt/sqrt-worker.js'
import { jobs } from '../sqrt/sqrt.worker.js'
import { FrameGraph } from './FrameGraph.js'
import { LargeResult } from './LargeResult.js'

// The same worker file, on a transport that has no thread.
const blockingJob = createThread<typeof jobs>(inline(jobs)).job('SqrtWorker')

export function FreezeTest() {
  const [onMain, setOnMain] = useState(false)
  const task = useJob(onMain ? blockingJob : sqrtJob)
  const start = () => void task.start(new SqrtWorker(2_000_000, 500))

  return (
    <>
      <FrameGraph />
      <h2>Long work</h2>
      <label className="check">
        <input type="checkbox" role="switch" checked={onMain} onChange={() => setOnMain(!onMain)} />
        Run on the main thread
      </label>
      <RunControls task={task}>
        <button className="primary" disabled={task.active} onClick={start}>
          Start
        </button>
      </RunControls>
      <h2>A large result: 500,000 rows</h2>
      <LargeResult />
    </>
  )
}
