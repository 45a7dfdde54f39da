// Where a file is on disk. Each owner has a folder, so that to count one owner's files reads no other's.
import { chmod, mkdir, readdir, rmdir, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { ownerPrefixOf, PREFIX } from './entries.js'

const MAX_TRIES = 10

export function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error
}

/**
 * A worker may run as another user of the same group, whatever the umask. Only the owner of a path can
 * allow that, and some file systems have no modes.
 */
export const shareWithGroup = (path: string, bits: number) =>
  stat(path)
    .then(({ mode }) => chmod(path, mode | bits))
    .catch(() => {})

async function makeFolder(path: string) {
  if (await mkdir(path, { recursive: true, mode: 0o700 })) await shareWithGroup(path, 0o070)
}

/** It fails unless the folder is empty. */
const removeIfEmpty = (path: string) => rmdir(path).catch(() => {})

export class DiskFolders {
  readonly #root: string
  /** The files in the root, as last listed. The first format kept all of them there. */
  #loose: Promise<Set<string>> | undefined

  constructor(root: string) {
    this.#root = root
  }

  #folderOf(name: string) {
    const prefix = ownerPrefixOf(name)
    return prefix && join(this.#root, prefix.slice(0, -1))
  }

  async #readRoot() {
    const all = (await readdir(this.#root, { withFileTypes: true }).catch(unlessMissing)) ?? []
    const own = all.filter(({ name }) => name.startsWith(PREFIX))
    const loose = new Set(own.filter((each) => !each.isDirectory()).map(({ name }) => name))
    this.#loose = Promise.resolve(loose)
    return { loose, folders: own.map(({ name }) => name).filter((name) => !loose.has(name)) }
  }

  #looseNames() {
    return (this.#loose ??= this.#readRoot().then(
      ({ loose }) => loose,
      (error: unknown) => {
        this.#loose = undefined
        throw error
      },
    ))
  }

  async pathOf(name: string): Promise<string> {
    const isLoose = (await this.#looseNames()).has(name)
    return join((!isLoose && this.#folderOf(name)) || this.#root, name)
  }

  /** Calls `make` with the folder of `path` in place. Another process may remove that while it is empty. */
  async inFolderOf(path: string, make: () => Promise<void>): Promise<void> {
    for (let tries = 1; tries < MAX_TRIES; tries++) {
      if (await make().then(() => true, unlessMissing)) return
      await mkdir(dirname(this.#root), { recursive: true })
      await makeFolder(this.#root)
      await makeFolder(dirname(path)).catch(unlessMissing)
    }
    await make()
  }

  async list(prefix: string): Promise<string[]> {
    const folder = this.#folderOf(prefix)
    const names = folder ? await this.#ofOwner(folder) : await this.#ofAll()
    return names.filter((name) => name.startsWith(prefix))
  }

  async #ofOwner(folder: string) {
    return [...(await this.#looseNames()), ...((await readdir(folder).catch(unlessMissing)) ?? [])]
  }

  async #ofAll() {
    const { loose, folders } = await this.#readRoot()
    const lists = [[...loose]]
    for (const folder of folders) {
      const path = join(this.#root, folder)
      const names = (await readdir(path).catch(unlessMissing)) ?? []
      if (!names.length) await removeIfEmpty(path)
      lists.push(names)
    }
    return lists.flat()
  }

  async removed(name: string): Promise<void> {
    const folder = this.#folderOf(name)
    const loose = await this.#looseNames()
    loose.delete(name)
    if (folder) await removeIfEmpty(folder)
  }
}
