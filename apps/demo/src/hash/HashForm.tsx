import { useJob } from '@meanwhile/react'
import { useState } from 'react'
import { RunControls } from '../shared/RunControls.js'
import { pool } from './pool.js'

export function HashForm() {
  const task = useJob(pool.job('sha256'))
  const [isOver, setOver] = useState(false)

  function hash(files: FileList | null) {
    if (files?.[0]) void task.restart(files[0])
  }

  return (
    <>
      <label
        className={isOver ? 'drop over' : 'drop'}
        onDragOver={(event) => {
          event.preventDefault()
          setOver(true)
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault()
          setOver(false)
          hash(event.dataTransfer.files)
        }}
      >
        Drop a file here
        <input
          type="file"
          onClick={(event) => (event.currentTarget.value = '')}
          onChange={(event) => hash(event.target.files)}
        />
      </label>
      <RunControls task={task} canPause />
      <output className="result">
        {task.status === 'completed' && (
          <>
            {task.result.name}
            <br />
            <code>{task.result.digest}</code>
          </>
        )}
      </output>
    </>
  )
}
