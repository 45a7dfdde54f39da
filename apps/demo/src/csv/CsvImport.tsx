import { useJob } from '@meanwhile/react'
import { useState } from 'react'
import { FileDrop } from '../shared/FileDrop.js'
import { RunControls } from '../shared/RunControls.js'
import { Table } from '../shared/Table.js'
import type { Row } from './find-header.js'
import { thread } from './thread.js'
import { sampleFile } from './sample.js'

const NO_ROWS = { count: 0, latest: [] as Row[] }

export function CsvImport() {
  const [rows, setRows] = useState(NO_ROWS)
  const [asked, setAsked] = useState<{ question: string; answer: (skip: boolean) => void }>()
  const task = useJob(thread.job('importCsv'), {
    start() {
      setRows(NO_ROWS)
      setAsked(undefined)
    },
    chunk: (more) =>
      setRows(({ count, latest }) => ({
        count: count + more.length,
        latest: [...latest, ...more].slice(-5),
      })),
    ask: (question) => new Promise((answer) => setAsked({ question, answer })),
  })

  return (
    <>
      <FileDrop onFile={(file) => void task.restart(file)} />
      <RunControls task={task}>
        <button onClick={() => void task.restart(sampleFile())}>Try a sample</button>
      </RunControls>
      {asked && task.status === 'running' && (
        <div className="question row" role="alert">
          <p>{asked.question}</p>
          <button className="primary" onClick={() => asked.answer(true)}>
            Skip
          </button>
          <button onClick={() => asked.answer(false)}>Give up</button>
        </div>
      )}
      <p className="result">
        Rows read: {rows.count.toLocaleString('en')}
        {!!task.result?.skipped && `. Skipped: ${task.result.skipped}`}
      </p>
      {!!task.result?.notes.length && (
        <div className="note">
          Skipped above the header:
          <ul>
            {task.result.notes.map((row, at) => (
              <li key={at}>{row.join(' ').trim()}</li>
            ))}
          </ul>
        </div>
      )}
      <Table label="The latest rows" columns={task.result?.columns} rows={rows.latest} />
    </>
  )
}
