import { MeanwhileError, type ErrorCode, type ErrorReason } from '../errors/errors.js'

/** What a user is told of the library's own errors, by their `reason` or else their `code`. */
export type ErrorWords = Partial<Record<ErrorCode | ErrorReason | 'other', string>>

const NOT_STARTED = 'The task could not start. Check your connection and try again.'
const OUTDATED = 'This page is out of date. Reload the page.'

/** Each says what happened, and what to do. Only a fault in the app's own code is left to `other`. */
const ENGLISH: ErrorWords = {
  fileTooLarge: 'The file is too large. Choose a smaller one.',
  otherUser: 'Somebody else has signed in. Reload the page.',
  storageFull: 'The storage is full. Try again when there is room.',
  ALREADY_RUNNING: 'This task is already running elsewhere. Wait for it to end, and try again.',
  CANCELLED: 'The task was cancelled. Start it again.',
  INVALID_INPUT: 'The input is not valid. Correct it and try again.',
  JOB_FAILED: 'The task went wrong on the server. Try again, or report it.',
  LIMIT_EXCEEDED: 'A limit was reached. Try again later, or with less data.',
  NO_ANSWER: 'A question was not answered. Start again and answer it.',
  POOL_CLOSED: 'The service has stopped. Try again shortly.',
  PROTOCOL_MISMATCH: OUTDATED,
  QUEUE_FULL: 'Too many tasks are waiting. Try again later.',
  REDIS_REFUSED: 'The server cannot take the task now. Try again later.',
  RUN_LOST: 'The task was interrupted, and may be partly done. Check before you start it again.',
  SAVE_MISMATCH: 'The task cannot go on after an update. Start it again.',
  START_FAILED: NOT_STARTED,
  START_TIMEOUT: NOT_STARTED,
  STORAGE_FAILED: 'The storage is not working. Try again later.',
  THREAD_DIED: 'The task crashed. Try again, with less data if you can.',
  TIMEOUT: 'It took too long. Try again with less data.',
  UNAUTHORIZED: 'You are not signed in. Sign in again.',
  UNKNOWN_JOB: OUTDATED,
  UNREACHABLE: 'The server cannot be reached. Check your connection.',
  other: 'Something went wrong in the app. Please report it.',
}

const wordsFor = ({ reason, code }: MeanwhileError, words: ErrorWords = {}) =>
  (reason && words[reason]) ?? words[code] ?? words.other

/** The message of a job's own error is for its users. The library's are for developers. */
export function reasonOf(error: Error, words: ErrorWords | undefined): string {
  if (!(error instanceof MeanwhileError)) return error.message
  if (error.code === 'ITEM_FAILED') return reasonOf(error.cause as Error, words)
  return wordsFor(error, words) ?? wordsFor(error, ENGLISH)!
}
