import { expose } from '@meanwhile/core/worker'
import { appendFileSync, createWriteStream } from 'node:fs'

const leaked = []

expose(({ file, isBusy }, thread) => {
  const rows = []
  const stream = createWriteStream(file, { flags: 'a' })
  if (isBusy) setInterval(() => {}, 1000)
  // Not awaited: the thread is left to finish the write by itself.
  thread.onStop(() => void stream.end(rows.join('')))
  thread.onStop(() => rows.push('last added, '))
  process.on('exit', () => appendFileSync(file, 'exit'))
  return {
    add: (row) => rows.push(row),
    leak: () => leaked.push(new Array(131_072).fill(0.5)),
    leakBuffer: () => leaked.push(Buffer.alloc(1 << 20)),
  }
})
