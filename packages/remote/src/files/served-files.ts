import { later } from '../store/later.js'
import type { FilesOrder, RunName } from '../store/run-store.js'
import { AttemptFiles } from './attempt-files.js'
import { runDigestOf } from './entries.js'
import { storeFailure, type Files, type FileStore } from './file-store.js'
import { Holdings, type OwnerLimits, type Scope } from './holdings.js'
import { Readers } from './readers.js'
import { newPoolScope, removeAll, Sweeper } from './sweep.js'
import { Uploads, type Upload } from './uploads.js'

/** A pool gives no `name`. A queue's worker gives no `sweepMs`, and leaves sweeps to the servers. */
type Opening = Omit<Scope, 'name'> & {
  readonly name?: string | undefined
  readonly sweepMs?: number
}

/** What `Files` holds. The handler gets all of this from there, so it loads none of it without that option. */
export interface FilesInside {
  open(opening: Opening): ServedFiles
}

/**
 * How long a store may fail before a call of it does. A page that waits for a reply repeats its request
 * by itself, but nobody would repeat a job's read, or half a download.
 */
const RETRY_MS = { prompt: 6000, patient: 30_000 }

/** Gives a store that repeats a call for so long, if its faults may pass. */
type StoreOf = (retryMs: number) => FileStore

export function filesIn(storeOf: StoreOf): Files {
  return {
    '~files': { open: (opening) => new ServedFiles(storeOf, opening) } satisfies FilesInside,
  }
}

const explain = (error: unknown) => Promise.reject(storeFailure(error))

/** The files of one handler or worker. Its methods reject with `STORAGE_FAILED` if the store does. */
export class ServedFiles {
  readonly digestOf = runDigestOf
  readonly #holdings: Holdings
  readonly #patient: Holdings
  readonly #uploads: Uploads
  readonly #readers: Readers
  readonly #sweeper: Sweeper
  readonly #isOfPool: boolean
  #stopTimer: (() => void) | undefined
  #isClosed = false
  /** The last sweep failed, and that has been told. */
  #isFailing = false

  constructor(storeOf: StoreOf, { name, sweepMs, ...opening }: Opening) {
    const failed = (error: unknown) => opening.failed(storeFailure(error))
    const scope = { ...opening, name: name ?? newPoolScope(sweepMs!), failed }
    this.#isOfPool = name === undefined
    this.#holdings = new Holdings(storeOf(RETRY_MS.prompt), scope)
    this.#patient = new Holdings(storeOf(RETRY_MS.patient), scope)
    this.#uploads = new Uploads(this.#holdings)
    this.#readers = new Readers(this.#patient, (run) => this.#afterRead(run))
    this.#sweeper = new Sweeper(this.#holdings)
    if (sweepMs) this.#sweepEvery(sweepMs)
  }

  #sweepEvery(ms: number) {
    const sweepNow = async () => {
      const error = await this.#sweeper.sweep().catch(storeFailure)
      if (error && !this.#isFailing) this.#report(error)
      this.#isFailing = !!error
      if (!this.#isClosed) this.#sweepEvery(ms)
    }
    this.#stopTimer = later(ms, () => void sweepNow())
  }

  readonly #report = (error: Error) => this.#holdings.scope.failed(error)

  /** Whether a call that rejected with this may work later. */
  isPassing(error: unknown): boolean {
    const { code, cause } = error as Error & { code?: string }
    return code === 'STORAGE_FAILED' && !!cause && !!this.#holdings.store.isPassing?.(cause)
  }

  beginUpload(upload: Upload, limits: OwnerLimits): Promise<number> {
    this.#sweeper.noteOwn(runDigestOf(upload))
    return this.#uploads.begin(upload, limits).catch(explain)
  }

  addPiece(upload: Upload, at: number, bytes: Uint8Array[]): Promise<number> {
    return this.#uploads.add(upload, at, bytes).catch(explain)
  }

  /** Removes now what a run no longer needs, an upload that has no run included. It never rejects. */
  release(run: RunName): Promise<void> {
    return this.#uploads.release(run).catch(this.#report)
  }

  forAttempt(run: RunName, attempt: number, order: FilesOrder): AttemptFiles {
    return new AttemptFiles(this.#patient, run, attempt, order)
  }

  /** Whether the store has all of it. */
  async hasDownload(run: RunName, file: string, size: number): Promise<boolean> {
    const stored = await this.#holdings.store.stat(this.#holdings.nameOf(run, file)).catch(explain)
    return stored?.size === size
  }

  readDownload(run: RunName, file: string, start: number, end: number): Promise<BodyInit> {
    return this.#readers.bodyOf(run, file, start, end).catch(explain)
  }

  /** Removes what was left in place for a reader. A closed queue leaves that to another server's sweep. */
  async #afterRead(run: RunName) {
    if (!this.#isClosed) await this.release(run)
    else if (this.#isOfPool) await removeAll(this.#holdings).catch(this.#report)
  }

  /** First waits up to `ms` for the downloads that are being read, unless they stand still for `stillMs`. */
  async close(stillMs: number, ms: number): Promise<void> {
    await this.#readers.drain(stillMs, ms)
    this.#isClosed = true
    this.#stopTimer?.()
    if (this.#isOfPool) await removeAll(this.#holdings).catch(this.#report)
  }
}
