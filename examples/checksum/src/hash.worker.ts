import { expose, type IController } from '@meanwhile/core/worker'
import { createHash } from 'node:crypto'
import { closeSync, openSync, readSync } from 'node:fs'
import { basename } from 'node:path'
import { reasonOf, toBytes, type Entry } from './files.js'

export type Hashed = { digest: string } | { problem: string }

// One buffer serves every read, so memory stays flat whatever the size of a file.
const buffer = Buffer.allocUnsafe(1 << 20)

export const jobs = expose({
  hashFile({ path, size, problem }: Entry, controller: IController): Hashed {
    if (problem) return { problem }
    controller.display(basename(toBytes(path).toString()))
    const hash = createHash('sha256')
    let file: number | undefined
    try {
      file = openSync(toBytes(path), 'r')
      for (let done = 0, read; (read = readSync(file, buffer));) {
        hash.update(buffer.subarray(0, read))
        controller.setProgress((done += read), size)
        if (!controller.running) return { problem: 'Cancelled' }
      }
      return { digest: hash.digest('hex') }
    } catch (error) {
      // Returned and not thrown, since a failure would cancel the other files.
      return { problem: reasonOf(error) }
    } finally {
      if (file !== undefined) closeSync(file)
    }
  },
})
