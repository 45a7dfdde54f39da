import { useState } from 'react'

/** Takes a file that is chosen or dropped, and the same one again. */
export function FileDrop({ onFile }: { onFile: (file: File) => void }) {
  const [isOver, setOver] = useState(false)
  const take = (files: FileList | null) => files?.[0] && onFile(files[0])

  return (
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
        take(event.dataTransfer.files)
      }}
    >
      Drop a file here
      <input
        type="file"
        onClick={(event) => (event.currentTarget.value = '')}
        onChange={(event) => take(event.target.files)}
      />
    </label>
  )
}
