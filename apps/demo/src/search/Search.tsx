import { ActivityBar, useJob } from '@meanwhile/react'
import { useEffect, useState } from 'react'
import { Table } from '../shared/Table.js'
import { pool } from './pool.js'

export function Search() {
  const [text, setText] = useState('copper')
  const { restart, lastResult, active, error } = useJob(pool.job('search'))
  useEffect(() => void restart(text), [restart, text])

  const hang = useJob(pool.job('hang'))
  const kill = () => hang.start(undefined, { timeout: 0, forceAfter: 0 }).then(() => restart(text))

  return (
    <>
      <div className="fields one">
        <label>
          Search 20,000 products
          <input type="search" value={text} onChange={(event) => setText(event.target.value)} />
        </label>
      </div>
      <div className="row">
        <button onClick={() => void kill()} disabled={hang.active}>
          Kill the thread
        </button>
        <ActivityBar active={active} label="Searching" />
      </div>
      <p className="row apart">
        <output>
          {error?.message ?? (lastResult && `${lastResult.count.toLocaleString('en')} found`)}
        </output>
        <span className="note">
          {lastResult && (
            <>
              Index built at{' '}
              <time dateTime={lastResult.builtAt.toISOString()}>
                {lastResult.builtAt.toLocaleTimeString()}
              </time>
            </>
          )}
        </span>
      </p>
      <Table
        label="The best matches"
        columns={['Product', 'City']}
        rows={lastResult?.best.map(({ name, city }) => [name, city]) ?? []}
      />
    </>
  )
}
