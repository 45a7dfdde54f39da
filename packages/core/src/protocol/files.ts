// What a run's thread and its keeper say to each other of files.
import type { ErrorCode, ErrorReason } from '../errors/errors.js'

export type FileRequest =
  // Gives these bytes of the run's upload.
  | { type: 'read'; start: number; end: number }
  // Adds to the download that is being written, or begins one.
  | { type: 'write'; bytes: Uint8Array }
  // Ends that download, and gives what stands for its URL.
  | { type: 'close'; name: string; mediaType: string }

export interface FileNote {
  readonly number: number
  readonly file: FileRequest
}

export interface FileReply {
  readonly number: number
  readonly value?: unknown
  readonly error?: [code: ErrorCode, message: string, options: { reason: ErrorReason | undefined }]
}
