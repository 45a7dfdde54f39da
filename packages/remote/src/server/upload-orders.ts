// The two orders of an upload: a start that has only the sizes of its files, and a piece.
import { MeanwhileError } from '@meanwhile/core'
import type { NewRun } from '../store/run-store.js'
import { keyIsTaken } from '../wire/failures.js'
import type { Order, Reply } from '../wire/messages.js'
import type { Desk } from './desk.js'
import { BadValue } from './read-value.js'
import { Refused } from './refusal.js'
import { tell } from './shown-errors.js'

/** The store's own error may name a path or a bucket. */
export const notStored = ({ reason }: MeanwhileError) =>
  new MeanwhileError('STORAGE_FAILED', 'The server could not store the file. Its log says why.', {
    reason,
  })

/** Gives how many bytes of its files are stored, until all are. Then it starts the run. */
export async function startWithUpload(run: NewRun, { store, files }: Desk): Promise<number | void> {
  const { owner, id, job, key } = run
  const { limits, upload } = run.files!
  if (await store.has(run)) return
  // Or the user would hear of this only after the whole upload.
  const older = key === undefined ? undefined : await store.find(owner, job, key)
  const olderStage = older && (await store.stageOf(files!.digestOf({ owner, id: older })))
  if (olderStage === 'active' && older !== id) throw new BadValue(keyIsTaken())
  const stored = await files!.beginUpload({ owner, id, size: upload!.size }, limits)
  if (stored < upload!.size) return stored
  await store.start(run)
  // A refusal may have been stored as its end.
  await files!.release(run)
}

/** Its reply is how many bytes are stored, or why the upload has ended. */
export async function addPiece(
  { id, at, size }: Order & { type: 'piece' },
  desk: Desk,
): Promise<Reply> {
  const { files, settings, owner, bytes } = desk
  if (!files || !bytes) {
    return tell(
      new MeanwhileError('BAD_REQUEST', 'The server takes no files, or the piece has no bytes.'),
    )
  }
  try {
    return await files.addPiece({ owner, id, size }, at, bytes)
  } catch (thrown) {
    const error = thrown as MeanwhileError
    const isOfStore = error.code === 'STORAGE_FAILED'
    if (isOfStore) settings.failed(error)
    // The page sends a piece that was refused again, so what is stored stays.
    if (files.isPassing(error)) throw new Refused(503, notStored(error))
    await files.release({ owner, id })
    return tell(isOfStore ? notStored(error) : error)
  }
}
