// The seam between the rules for files and the place where their bytes are.
import { MeanwhileError } from '@meanwhile/core'
import { toError } from '@meanwhile/core/internal'

/** Where a server keeps its runs' files. `diskFiles` and `s3Files` make one. */
export interface Files {
  /** For @meanwhile packages only. */
  readonly '~files': object
}

/** Gives just these bytes of a file, or rejects. */
export type Reader = (start: number, end: number) => Promise<Uint8Array<ArrayBuffer>>

/**
 * Files by name. Names are of the library's own making, and other processes may be using the store too.
 * Each call is safe to repeat.
 */
export interface FileStore {
  /** Makes an empty file. To one that is there and empty, it gives a new `changedAt`. */
  create(name: string): Promise<void>
  /** `at` is no more than the file's size. What is stored there already is the same. */
  append(name: string, at: number, bytes: readonly Uint8Array[]): Promise<void>
  stat(name: string): Promise<{ size: number; changedAt: number } | undefined>
  open(name: string): Reader
  list(prefix: string): Promise<string[]>
  /** Does nothing if it is not there. */
  remove(name: string): Promise<void>
  /** Whether a call that failed with this may work if it is made again. */
  isPassing?(error: unknown): boolean
}

export const sizeOf = (bytes: readonly Uint8Array[]) =>
  bytes.reduce((sum, { length }) => sum + length, 0)

export const missingFile = () =>
  new MeanwhileError(
    'STORAGE_FAILED',
    'A file is not in the store, or not whole. All servers and workers of a queue need the same folder or bucket.',
  )

/** The HTTP status in an error of the AWS SDK. */
export const statusOf = (error: unknown) =>
  (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode

export function storeFailure(thrown: unknown): MeanwhileError {
  if (thrown instanceof MeanwhileError) return thrown
  const cause: Error & { code?: string } = toError(thrown)
  const isFull = cause.code === 'ENOSPC' || cause.code === 'EDQUOT' || statusOf(cause) === 507
  // Node gives no message where it has tried several addresses.
  const message = `The store for files ${isFull ? 'is full' : 'failed'}: ${cause.message || cause.code}`
  return new MeanwhileError('STORAGE_FAILED', message, {
    cause,
    reason: isFull ? 'storageFull' : undefined,
  })
}
