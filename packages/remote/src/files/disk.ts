import { invalid } from '@meanwhile/core/internal'
import { open, rm, stat, utimes, type FileHandle } from 'node:fs/promises'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { DiskFolders, shareWithGroup, unlessMissing } from './disk-folders.js'
import { missingFile, sizeOf, type Files, type FileStore } from './file-store.js'
import { filesIn } from './served-files.js'

/**
 * Keeps files in a folder, which it makes if need be. Several processes may share it. It touches only
 * the files and folders whose names begin with `meanwhile.`.
 *
 * @example
 * serveJobs(pool, { jobs, authorize, files: diskFiles('data/files') })
 */
export function diskFiles(folder: string | URL): Files {
  if (!(folder instanceof URL) && (typeof folder !== 'string' || !folder)) {
    throw invalid('folder', 'a path or a file URL')
  }
  const folders = new DiskFolders(folder instanceof URL ? fileURLToPath(folder) : resolve(folder))

  async function using<Result>(
    name: string,
    flags: 'r' | 'r+',
    work: (file: FileHandle) => Promise<Result>,
  ) {
    const file = await open(await folders.pathOf(name), flags).catch(unlessMissing)
    if (!file) throw missingFile()
    return work(file).finally(() => file.close())
  }

  const store: FileStore = {
    async create(name) {
      const path = await folders.pathOf(name)
      await folders.inFolderOf(path, async () => (await open(path, 'a', 0o600)).close())
      await shareWithGroup(path, 0o060)
      // Only its owner may. Another user finds it there only if both have just made it.
      await utimes(path, new Date(), new Date()).catch(() => {})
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
      const found = await stat(await folders.pathOf(name)).catch(unlessMissing)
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
    list: (prefix) => folders.list(prefix),
    async remove(name) {
      await rm(await folders.pathOf(name), { force: true })
      await folders.removed(name)
    },
  }
  return filesIn(() => store)
}
