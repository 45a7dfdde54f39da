import { readdir, stat } from 'node:fs/promises'
import { getSystemErrorMap } from 'node:util'

export interface Entry {
  /** The name's bytes, one to a character, since a name on disk need not be valid UTF-8. */
  path: string
  size: number
  /** Why it cannot be read, if that is already known. */
  problem?: string
}

export const toBytes = (path: string) => Buffer.from(path, 'latin1')

export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message
  return reason.replace(/^(i\/o|.)/, (first) => first.toUpperCase())
}

/**
 * Lists the files that an argument names. A folder gives its regular files, sorted by name, as
 * `find -type f` finds them: links, pipes and devices inside it are passed over.
 */
export const filesOf = (argument: string) => walk(Buffer.from(argument).toString('latin1'))

async function* walk(path: string): AsyncGenerator<Entry, void, void> {
  try {
    const stats = await stat(toBytes(path))
    if (!stats.isDirectory()) return yield { path, size: stats.size }
    const children = await readdir(toBytes(path), { encoding: 'latin1', withFileTypes: true })
    const names = children
      .filter((child) => child.isFile() || child.isDirectory())
      .map(({ name }) => name)
    for (const name of names.sort())
      yield* walk(path.endsWith('/') ? path + name : `${path}/${name}`)
  } catch (error) {
    yield { path, size: 0, problem: reasonOf(error) }
  }
}
