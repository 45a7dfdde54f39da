import type { Progress } from '../seams/job.js'
import type { Channel } from '../seams/transport.js'
import type { Fields } from '../values/kinds.js'
import type { PackedError } from './error-codec.js'

// Messages are tuples because those clone faster than objects. The prefix keeps them apart from a
// user's own messages on the same worker.

/** Raise it on any change in this folder. `hello` and `ready` must keep it in second place. */
export const PROTOCOL_VERSION = 1

export type Command = 'go' | 'pause' | 'cancel'

/** Flags of a run: someone wants its status; someone wants its chunks; its input is a batch. */
export const WATCHED = 1
export const WANTS_CHUNKS = 2
export const BATCH = 4
/** A flag that the thread sets itself: another run of the same group follows. */
export const IN_BURST = 8

/** How many chunks a job may be ahead of its consumer. */
export const CHUNK_WINDOW = 16

/** Tickets number the runs sent to one thread. They wrap to stay positive 32-bit integers. */
export const nextTicket = (ticket: number) => (ticket % 2 ** 30) + 1

/** From the pool to a thread. Runs are only sent to a thread that has none. */
export type Down =
  | [type: 'mw:hello', version: number, memory: ArrayBufferLike | undefined, token?: string]
  | [type: 'mw:token', token: string]
  | [type: 'mw:run', ticket: number, name: string, flags: number, input: unknown]
  // A name is 0 where it is the same as the one before.
  | [type: 'mw:group', firstTicket: number, names: (string | 0)[], inputs: unknown[]]
  | [type: 'mw:command', ticket: number, command: Command, serial: number]
  | [type: 'mw:check', ticket: number]
  | [type: 'mw:taken', ticket: number, chunks: number]

/** From a thread to the pool. It has one job at a time, so each is about its oldest unfinished run. */
export type Up =
  | [type: 'mw:ready', version: number, channel: Channel]
  | [type: 'mw:started']
  | [type: 'mw:progress', progress: Progress]
  | [type: 'mw:paused', serial: number]
  | [type: 'mw:chunk', value: unknown]
  | [type: 'mw:fields', deleted: string[], fields: Fields]
  | [type: 'mw:completed', result: unknown]
  | [type: 'mw:cancelled', result: unknown]
  | [type: 'mw:failed', error: PackedError]
  | [type: 'mw:returned']
  // The unreadable message may have been a user's own. `check` and `missing` settle that.
  | [type: 'mw:unreadable']
  | [type: 'mw:missing', ticket: number]
  | [type: 'mw:fatal', error: PackedError, firstUnstarted: number]
