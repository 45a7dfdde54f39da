// Everything that a thread and its caller say to each other. Each message is one post. It begins with
// a tag, which keeps it apart from a user's own messages, then the id of its run, and then its value.
import type { Progress } from '../seams/job.js'
import type { Channel } from '../seams/transport.js'
import type { PackedError } from '../values/error-codec.js'
import type { Fields } from '../values/kinds.js'
import type { ValueSlice } from '../values/slices.js'
import type { Slice } from '../values/transfer.js'
import type { Notes } from '../values/value-codec.js'
import type { FileNote, FileReply } from './files.js'
import type { Note } from './saves.js'

/** Raise it on any change in this folder, or to slices. */
export const PROTOCOL_VERSION = 5

/** The first two places of the handshake never change, so that any two versions can tell they differ. */
export type Hello = [
  tag: 'mw:hello',
  version: number,
  memory: ArrayBufferLike | undefined,
  token: string | undefined,
  heapMb: number | undefined,
]
/** With a factory, the thread takes no run until it has been set up. */
export type Ready = [tag: 'mw:ready', version: number, channel: Channel, hasFactory: boolean]
/** In place of `Ready`: the worker file failed before it called `expose`. */
export type Unfit = [tag: 'mw:unfit', cause: PackedError]

/** The runs sent to one thread count up from 1. A message about the thread itself has 0. */
export type RunId = number

/**
 * What is asked of a run. It starts at 0, and each pause and each resume adds 1, so an odd number
 * means paused. Of two commands the greater is the newer, whichever arrives first.
 */
export type Command = number
export const CANCEL: Command = 0x40000000
/** A cancel that is not the caller's wish. Only a thread sees it: to the pool it is a `CANCEL`. */
export const INTERRUPT: Command = 0x3ffffffe
export const isPause = (command: Command) => command % 2 === 1

// The flags of a run. The first four ask for messages.
export const WANTS_START = 1
export const WANTS_STATUS = 2
export const WANTS_CHUNKS = 4
export const WANTS_DURATION = 8
/** It is sent while the thread is busy, and waits for the runs before it. */
export const AHEAD = 16
/** Its input is a list of items of `parallel`, to be run in turn. */
export const BATCH = 32
/** Its input was moved, so it can go to no other thread. Even one that is retiring starts it. */
export const MOVED = 64
/** Its input is a `SlicedValue`. A set-up may have this flag too. */
export const SLICED = 128
/** Other runs may start while it awaits, so it neither blocks the thread nor has the shared status. */
export const OVERLAPS = 256

/** The most runs that a thread can hold. */
export const MAX_HELD = 2048

/** How many chunks a job may be ahead of a slow consumer. */
export const CHUNK_WINDOW = 16

/** A run's questions are numbered from 1. */
export type Question = { number: number; question: unknown }
export type Answer = { number: number; answer?: unknown; error?: PackedError }

/** Carries a message whose value has to be mended, with the notes that say how. */
export type Mended = [tag: 'mw:mended', id: 0, message: unknown[], notes: Notes]

export type RunMessage = [
  tag: 'mw:run',
  id: RunId,
  input: unknown,
  job: string,
  flags: number,
  token?: string | undefined,
  // A message of its own could come too late for the job's first step.
  command?: Command,
]

/** From the caller to a thread. */
export type Down =
  | RunMessage
  // Runs whose inputs are small, plain and share no object.
  | [tag: 'mw:runs', id: 0, runs: RunMessage[]]
  | [tag: 'mw:command', id: RunId, command: Command]
  // The consumer has taken this many more chunks. Where memory is shared, it has the count.
  | [tag: 'mw:taken', id: RunId, chunks: number]
  | [tag: 'mw:answer', id: RunId, answer: Answer]
  // Say if you do not hold this run. It has been sent this many answers.
  | [tag: 'mw:check', id: RunId, answers: number]
  // Return the runs that were sent ahead and have not started.
  | [tag: 'mw:recall', id: 0]
  // A slice of the input or set-up that comes next, or nothing if that was called off.
  | [tag: 'mw:items', id: 0, slice: Slice | undefined]
  // From the run's keeper: ahead of the run, in answer to a commit, and in answer to a file request.
  | [tag: 'mw:brief', id: RunId, brief: unknown]
  | [tag: 'mw:stored', id: RunId, isStored: boolean]
  | [tag: 'mw:file', id: RunId, reply: FileReply]
  | [tag: 'mw:setup', threadIndex: number, value: unknown, flags: number]
  // Begin the orderly stop.
  | [tag: 'mw:stop', id: 0]
  | Mended

/** What a run says before its end. */
export type RunEvent =
  | [tag: 'mw:started', id: RunId]
  | [tag: 'mw:status', id: RunId, status: Progress]
  // The job has come to rest because of this command.
  | [tag: 'mw:paused', id: RunId, command: Command]
  // Revoke this token to pause the job or, if it is paused on the token, to resume it.
  | [tag: 'mw:pause-token', id: RunId, token: { id: string; isPaused: boolean }]
  | [tag: 'mw:chunk', id: RunId, chunk: unknown]
  | [tag: 'mw:question', id: RunId, question: Question]
  // To the run's keeper.
  | [tag: 'mw:save', id: RunId, note: Note]
  | [tag: 'mw:file', id: RunId, request: FileNote]
  // What became of an IWorker's fields.
  | [tag: 'mw:fields', id: RunId, fields: Fields, deleted: string[]]
  // The results of the items of a batch that came before its last.
  | [tag: 'mw:results', id: RunId, results: unknown[]]
  // The job is over, and took this long. Its end may be slow to follow.
  | [tag: 'mw:duration', id: RunId, ms: number]

/** The last message about a run. */
export type RunEnd =
  | [tag: 'mw:completed', id: RunId, result: unknown, ms?: number | undefined]
  | [tag: 'mw:cancelled', id: RunId, result: unknown, ms?: number | undefined]
  | [tag: 'mw:failed', id: RunId, error: PackedError, ms?: number | undefined]
  // The thread will not start it.
  | [tag: 'mw:returned', id: RunId]
  | [tag: 'mw:missing', id: RunId]

/** What a thread says apart from any one run. */
export type ThreadMessage =
  | [tag: 'mw:set-up', id: 0]
  // Something arrived that could not be deserialised. It may have been a user's own message.
  | [tag: 'mw:unreadable', id: 0]
  // Send no more runs, and stop the thread once it holds none.
  | [tag: 'mw:retiring', id: 0]
  // An `onStop` function threw.
  | [tag: 'mw:fault', id: 0, error: PackedError]
  | [tag: 'mw:stopped', id: 0, exitsItself: boolean]
  // The thread is unfit for work, and starts no run after this one.
  | [tag: 'mw:dying', id: 0, cause: PackedError, lastStarted: RunId]
  // One slice of a large value, and after them all the message that it belongs in.
  | [tag: 'mw:slice', id: 0, slice: ValueSlice, index: number]
  | [tag: 'mw:joined', id: 0, message: unknown[], slices: number]
  | Mended

/** From a thread to its caller. */
export type Up = RunEvent | RunEnd | ThreadMessage
