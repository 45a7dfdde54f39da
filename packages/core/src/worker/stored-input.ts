import type { Brief } from '../protocol/saves.js'
import { fileHooks } from '../values/file-hooks.js'
import { isObject } from '../values/kinds.js'
import { rebuild } from '../values/rebuild.js'
import { placeOf, storedFile, type ReadBytes, type SealedFile } from '../values/stored-file.js'
import { surveyOf } from '../values/survey.js'
import { fileRequestsOf } from './file-requests.js'
import type { WorkerRun } from './worker-run.js'

const holdsStoredFile = (value: unknown) => !!surveyOf(value)?.special?.some(placeOf)

/** Puts a File that reads from the keeper's store wherever the run's input has a sealed one. */
export function openInput(run: WorkerRun): void {
  const seal = (run.brief as Brief | undefined)?.files?.seal
  if (!seal) return
  fileHooks.holdsStoredFile = holdsStoredFile
  const read: ReadBytes = (start, end) => fileRequestsOf(run).send({ type: 'read', start, end })
  const files = new Map<unknown, Blob>()
  function open(part: unknown) {
    if (!isObject(part) || part.seal !== seal) return part
    if (!files.has(part)) files.set(part, storedFile(part as unknown as SealedFile, read))
    return files.get(part)
  }
  run.input = rebuild(run.input, open)
}
