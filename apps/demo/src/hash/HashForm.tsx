import { lasting } from '@meanwhile/core/web'
import { useJob } from '@meanwhile/react'
import { FileDrop } from '../shared/FileDrop.js'
import { RunControls } from '../shared/RunControls.js'
import { thread } from './thread.js'

const sha256 = lasting(thread.job('sha256'), { key: 'demo' })

export function HashForm() {
  const task = useJob(sha256)

  return (
    <>
      <FileDrop onFile={(file) => void task.restart(file, { title: `Hashing ${file.name}` })} />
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
