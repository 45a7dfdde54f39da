// All that goes between a client and a server. An open page outlives a deploy, so a change that either
// side would misread or refuse needs a new VERSION. `docs/architecture.md` explains the exchange.
import type { ErrorCode, ErrorReason, Progress, Waiting } from '@meanwhile/core'
import type { ListUpdate } from '@meanwhile/core/internal'

export const VERSION = 1

/** A value as `encode` writes it, or an error as `encodeFailure` does. */
export type Encoded = string

/** The most orders in one request. */
export const MAX_ORDERS = 100

/** The longest key, affinity or name of a job. */
export const MAX_NAME = 256

/** The type of a request with a piece: its JSON, a line break, and then the bytes. */
export const WITH_BYTES = 'application/octet-stream'

/** Only an upload's last piece may be smaller. */
export const LEAST_PIECE = 16_000

/** Stands for an owner, whose id may be a secret. */
export type OwnerTag = string

/** Counts a run's pauses and resumes, so that a late one cannot undo a newer. An odd one is a pause. */
export type Toggles = number

export interface StartOrder {
  type: 'start'
  /** The client makes it, so that a start which arrives twice is one run. */
  id: string
  job: string
  key?: string | undefined
  input: Encoded
  wantsChunks: boolean
  toggles: Toggles
  /** When it was first sent, if that try may have arrived. By the server's clock, and never too late. */
  firstSentAt?: number | undefined
  priority?: number | undefined
  timeout?: number | undefined
  forceAfter?: number | undefined
  affinity?: string | undefined
  title?: string | undefined
  /** Pieces of its files have been sent, so it is worth waiting for a store that is down. */
  hasPieces?: boolean | undefined
}

/** Each may arrive twice, or late. */
export type Order =
  | StartOrder
  /** `isEarly` says that the start is still on its way. */
  | { type: 'cancel'; id: string; isEarly: boolean; forceAfter?: number | undefined }
  | { type: 'toggle'; id: string; toggles: Toggles }
  /** The consumer has finished with this many chunks. */
  | { type: 'taken'; id: string; count: number }
  | { type: 'answer'; id: string; number: number; answer: Encoded; isError: boolean }
  /** The request's bytes are those of a start's files from `at` on. `size` is that of them all. */
  | { type: 'piece'; id: string; at: number; size: number }
  | { type: 'find'; job: string; key: string }
  /** `isUnread` says that nobody has had its result, and so nobody can fetch its downloads. */
  | { type: 'forget'; id: string; isUnread?: boolean | undefined }
  /** Takes a run off its owner's list. */
  | { type: 'dismiss'; id: string }

/** Asks for a run's updates, under a number of the client's choice, and for its chunks from that one on. */
export type Watch = [watch: number, id: string, from: number]

/** The body of a request. */
export interface RequestBody {
  meanwhile: typeof VERSION
  /** One for each call of `connect`. A page has one stream. */
  page: string
  /** It rises with each request. If the response becomes the page's stream, this is the stream's number. */
  number: number
  /** The stream that is to carry `watch`, if the server still holds it. */
  join?: number | undefined
  /** Whom the request was made for. Under any other login, it is refused. */
  owner?: OwnerTag | undefined
  /** The option `owner` of `connect`. Under any other login, the request is refused. */
  ownerId?: string | undefined
  /** What the page calls the handler. Only the page knows that, behind a proxy or on another origin. */
  url?: string | URL | undefined
  orders: Order[]
  watch: Watch[]
}

/** Why a start or a piece was refused, or the id that was found. A number says how many bytes of an upload are stored. */
export type Reply = string | number | null

/** The first event of a response. */
export interface Receipt {
  meanwhile: typeof VERSION
  /** One for each order. */
  replies: Reply[]
  /** The stream that carries `watch`. */
  stream: number | null
  /** A stream is never silent for longer than this. */
  heartbeat: number
  /** The largest request that the server takes. Null means any. */
  maxBody: number | null
  /** A start may give only the sizes of its files, whose bytes then go in pieces. */
  takesFiles?: true | undefined
  /** The server's `Date.now()`. */
  now: number
  /** Who is signed in. */
  owner: OwnerTag
}

/** In a stored result, `file` stands where the download's URL will. */
export interface StoredDownload {
  readonly file: string
  readonly name: string
  readonly type: string
  readonly size: number
}

export type End = {
  /** It is only stored, and not sent. */
  downloads?: StoredDownload[] | undefined
  /** The fields of an IWorker that changed, and the names of those that it deleted. */
  fields?: Encoded | undefined
} & ({ status: 'completed' | 'cancelled'; result: Encoded } | { status: 'failed'; error: Encoded })

/** Where a run stands. All but the chunks are latest values. */
export interface RunState {
  isStarted?: boolean
  progress?: Progress | undefined
  waiting?: Waiting | undefined
  toggles?: Toggles
  /** The job has come to rest after `toggles`. */
  isAtRest?: boolean
  isCancelled?: boolean
  /** The number of the first of `chunks`. */
  from?: number
  chunks?: Encoded[]
  questions?: [number: number, question: Encoded][]
  end?: End | undefined
  /** The watch of `LIST_ID` gets only this. */
  list?: ListUpdate
}

/** Each later event of a stream. An empty one is a heartbeat. */
export type Updates = [watch: number, state: RunState][]

/** The body of a response to a request of which nothing was carried out. */
export interface Refusal {
  meanwhile: number
  code: ErrorCode
  reason?: ErrorReason | undefined
  message: string
  /** Who is signed in, if the request was made for somebody else. */
  owner?: OwnerTag | undefined
}
