import '@meanwhile/core/styles.css'
import { JobStatus, ProgressBar, useJob } from '@meanwhile/react'
import { useState } from 'react'
import { countPrimes } from './primes'

export default function App() {
  const [limit, setLimit] = useState(20_000_000)
  const task = useJob(countPrimes)
  return (
    <main>
      <label>
        Count primes below{' '}
        <input type="number" value={limit} onChange={(event) => setLimit(+event.target.value)} />
      </label>
      <button onClick={() => task.start(limit)} disabled={task.active}>
        Start
      </button>
      <button onClick={task.cancel} disabled={!task.active}>
        Cancel
      </button>
      <ProgressBar percent={task.percent} status={task.status} label="Progress" />
      <JobStatus state={task.state} />
      <output>{task.result}</output>
    </main>
  )
}
