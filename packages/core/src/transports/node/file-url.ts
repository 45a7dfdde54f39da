import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { invalid } from '../../errors/checks.js'

/** Resolved at once, so that a later `chdir` does not move the file. */
export function toFileUrl(file: string | URL): URL {
  if (typeof file === 'string') {
    return /^(file|data):/.test(file) ? new URL(file) : pathToFileURL(resolve(file))
  }
  if (typeof file?.href !== 'string') throw invalid('The worker file', 'a path or a file URL')
  return new URL(file.href)
}
