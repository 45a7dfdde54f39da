import { invalid } from '@meanwhile/core/internal'
import { mkdir, open, readdir, rm, stat, utimes, type FileHandle } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { missingFile, sizeOf, type Files } from './file-store.js'
import { filesIn } from './served-files.js'

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}

/**
 * Keeps files in a folder, which it makes if need be. Several processes may share it. It touches only
 * the files whose names begin with `meanwhile.`.
 *
 * @example
 * serveJobs(pool, { jobs, authorize, files: diskFiles('data/files') })
 */
export function diskFiles(folder: string | URL): Files {
  if (!(folder instanceof URL) && (typeof folder !== 'string' || !folder)) {
    throw invalid('folder', 'a path or a file URL')
  }
  const root = folder instanceof URL ? fileURLToPath(folder) : resolve(folder)

  async function using<Result>(
    name: string,
    flags: 'r' | 'r+',
    work: (file: FileHandle) => Promise<Result>,
  ) {
    const file = await open(join(root, name), flags).catch(unlessMissing)
    if (!file) throw missingFile()
    return work(file).finally(() => file.close())
  }

  return filesIn({
    async create(name) {
      const path = join(root, name)
      await mkdir(root, { recursive: true })
      // Other users of the machine may not read it. A worker may run as another user of the same group.
      await (await open(path, 'a', 0o660)).close()
      await utimes(path, new Date(), new Date())
    },
    append: (name, at, bytes) =>
      using(name, 'r+', async (file) => {
        const { bytesWritten } = await file.writev(bytes as Uint8Array[], at)
        if (bytesWritten === sizeOf(bytes)) return
        // A disk that fills up takes what fits, and says why only at the next write.
        const rest = Buffer.concat(bytes)
        for (let done = bytesWritten; done < rest.length;) {
          done += (await file.write(rest, done, rest.length - done, at + done)).bytesWritten
        }
      }),
    async stat(name) {
      const found = await stat(join(root, name)).catch(unlessMissing)
      return found && { size: found.size, changedAt: found.mtimeMs }
    },
    open: (name) => (start, end) =>
      using(name, 'r', async (file) => {
        const bytes = new Uint8Array(end - start)
        for (let done = 0; done < bytes.length;) {
          const { bytesRead } = await file.read(bytes, done, bytes.length - done, start + done)
          if (!bytesRead) throw missingFile()
          done += bytesRead
        }
        return bytes
      }),
    async list(prefix) {
      const names = (await readdir(root).catch(unlessMissing)) ?? []
      return names.filter((name) => name.startsWith(prefix))
    },
    remove: (name) => rm(join(root, name), { force: true }),
  })
}
