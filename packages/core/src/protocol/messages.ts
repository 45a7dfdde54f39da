// Everything that a thread and its caller say to each other. After the handshake, each message begins
// with its type and the id of the run that it is about, and ends in a value. `packets.ts` has how they travel.
import type { Progress } from '../seams/job.js'
import type { Channel } from '../seams/transport.js'
import type { PackedError } from '../values/error-codec.js'
import type { Fields } from '../values/kinds.js'
import type { Slice } from '../values/transfer.js'

/** Raise it on any change in this folder, or to slices. */
export const PROTOCOL_VERSION = 4

/** The first two places of the handshake never change, so that any two versions can tell they differ. */
export type Hello = [
  type: 'mw:hello',
  version: number,
  memory: ArrayBufferLike | undefined,
  token: string | undefined,
  heapMb: number | undefined,
]
/** With a factory, the thread takes no run until `SETUP` is answered with `SET_UP`. */
export type Ready = [type: 'mw:ready', version: number, channel: Channel, hasFactory: boolean]
/** In place of `Ready`: the worker file failed before it called `expose`. */
export type Unfit = [type: 'mw:unfit', cause: PackedError]

/** The runs sent to one thread count up from 1. */
export type RunId = number
/** Stands in a message that is about the thread itself. */
export const NO_RUN = 0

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
/** It is sent while the thread is busy, and waits for the runs before it. It shares their token. */
export const AHEAD = 16
/** Its news may wait for that of the next run. If it does not complete, those sent ahead are returned. */
export const IN_GROUP = 32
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

export const RUN = 1
export const COMMAND = 2
export const TAKEN = 3
export const CHECK = 4
export const RECALL = 5
export const ANSWER = 6
export const SETUP = 7
export const STOP = 8
export const ITEMS = 9
export const FROM_KEEPER = 10

/** From the caller to a thread. */
export type Down =
  // An empty token means that of the run before.
  | [type: typeof RUN, id: RunId, job: string, flags: number, token: string, input: unknown]
  | [type: typeof COMMAND, id: RunId, command: Command]
  // The consumer has taken this many more chunks. Where memory is shared, it has the count.
  | [type: typeof TAKEN, id: RunId, chunks: number]
  // Answer with MISSING if you do not hold this run. It has been sent this many answers.
  | [type: typeof CHECK, id: RunId, answers: number]
  // Return the runs that were sent ahead and have not started.
  | [type: typeof RECALL, id: typeof NO_RUN, nothing: 0]
  | [type: typeof ANSWER, id: RunId, answer: Answer]
  | [type: typeof SETUP, threadIndex: number, flags: number, value: unknown]
  // A slice of the input or set-up that comes next, or nothing if that was called off.
  | [type: typeof ITEMS, id: typeof NO_RUN, slice: Slice | undefined]
  // Ahead of a run it is the keeper's brief, and later a reply to a note. `saves.ts` has both.
  | [type: typeof FROM_KEEPER, id: RunId, note: unknown]
  // Begin the orderly stop.
  | [type: typeof STOP, id: typeof NO_RUN, nothing: 0]

export const STARTED = 11
export const STATUS = 12
export const PAUSED = 13
export const CHUNK = 14
export const FIELDS = 15
export const FIELDS_DELETED = 16
export const DURATION = 17
export const COMPLETED = 18
export const CANCELLED = 19
export const FAILED = 20
export const RETURNED = 21
export const MISSING = 22
export const UNREADABLE = 23
export const DYING = 24
export const QUESTION = 25
export const SET_UP = 26
export const RETIRING = 27
export const FAULT = 28
export const STOPPED = 29
export const TO_KEEPER = 30
export const PAUSE_TOKEN = 31

/** From a thread to its caller. */
export type Up =
  | [type: typeof STARTED, id: RunId, nothing: 0]
  | [type: typeof STATUS, id: RunId, status: Progress]
  // The job has come to rest because of this command.
  | [type: typeof PAUSED, id: RunId, command: Command]
  // Revoke this token to pause the job or, if it is paused on the token, to resume it.
  | [type: typeof PAUSE_TOKEN, id: RunId, token: { id: string; isPaused: boolean }]
  | [type: typeof CHUNK, id: RunId, chunk: unknown]
  | [type: typeof QUESTION, id: RunId, question: Question]
  | [type: typeof TO_KEEPER, id: RunId, note: unknown]
  // What became of an IWorker's fields.
  | [type: typeof FIELDS, id: RunId, fields: Fields]
  | [type: typeof FIELDS_DELETED, id: RunId, keys: string[]]
  // The job is over, and took this long. Its end follows.
  | [type: typeof DURATION, id: RunId, ms: number]
  | [type: typeof COMPLETED, id: RunId, result: unknown]
  | [type: typeof CANCELLED, id: RunId, result: unknown]
  | [type: typeof FAILED, id: RunId, error: PackedError]
  // The thread will start neither this run nor those after it that it holds, unless they are `MOVED`.
  | [type: typeof RETURNED, id: RunId, nothing: 0]
  | [type: typeof MISSING, id: RunId, nothing: 0]
  // Something arrived that could not be deserialised. It may have been a user's own message.
  | [type: typeof UNREADABLE, id: typeof NO_RUN, nothing: 0]
  | [type: typeof SET_UP, id: typeof NO_RUN, nothing: 0]
  // Send no more runs, and stop the thread once it holds none.
  | [type: typeof RETIRING, id: typeof NO_RUN, nothing: 0]
  // An `onStop` function threw.
  | [type: typeof FAULT, id: typeof NO_RUN, error: PackedError]
  | [type: typeof STOPPED, id: typeof NO_RUN, exitsItself: boolean]
  // The thread is unfit for work, and starts no run after this one.
  | [type: typeof DYING, lastStarted: RunId, cause: PackedError]
