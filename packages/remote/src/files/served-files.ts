import { later } from '../store/later.js'
import type { FilesOrder, RunName } from '../store/run-store.js'
import { AttemptFiles } from './attempt-files.js'
import { runDigestOf } from './entries.js'
import { storeFailure, type Files, type FileStore, type Reader } from './file-store.js'
import { Holdings, type OwnerLimits, type Scope } from './holdings.js'
import { newPoolScope, removeAll, sweep } from './sweep.js'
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

export function filesIn(store: FileStore): Files {
  return { '~files': { open: (opening) => new ServedFiles(store, opening) } satisfies FilesInside }
}

const explain = (error: unknown) => Promise.reject(storeFailure(error))

/** The files of one handler or worker. Its methods reject with `STORAGE_FAILED` if the store does. */
export class ServedFiles {
  readonly digestOf = runDigestOf
  readonly #holdings: Holdings
  readonly #uploads: Uploads
  readonly #isOfPool: boolean
  #stopTimer: (() => void) | undefined
  #isClosed = false
  /** The last sweep failed, and that has been told. */
  #isFailing = false

  constructor(store: FileStore, { name, sweepMs, ...scope }: Opening) {
    this.#isOfPool = name === undefined
    this.#holdings = new Holdings(store, { ...scope, name: name ?? newPoolScope(sweepMs!) })
    this.#uploads = new Uploads(this.#holdings)
    if (sweepMs) this.#sweepEvery(sweepMs)
  }

  #sweepEvery(ms: number) {
    const sweepNow = async () => {
      const error = await sweep(this.#holdings).catch(storeFailure)
      if (error && !this.#isFailing) this.#report(error)
      this.#isFailing = !!error
      if (!this.#isClosed) this.#sweepEvery(ms)
    }
    this.#stopTimer = later(ms, () => void sweepNow())
  }

  readonly #report = (error: unknown) => this.#holdings.scope.failed(storeFailure(error))

  beginUpload(upload: Upload, limits: OwnerLimits): Promise<number> {
    return this.#uploads.begin(upload, limits).catch(explain)
  }

  addPiece(upload: Upload, at: number, bytes: Uint8Array[]): Promise<number> {
    return this.#uploads.add(upload, at, bytes).catch(explain)
  }

  /** Removes now what a run no longer needs, an upload that has no run included. It never rejects. */
  release(run: RunName): Promise<void> {
    return this.#holdings.release(run).catch(this.#report)
  }

  forAttempt(run: RunName, attempt: number, order: FilesOrder): AttemptFiles {
    return new AttemptFiles(this.#holdings, run, attempt, order)
  }

  /** Undefined if the store does not have all of it. */
  async openDownload(run: RunName, file: string, size: number): Promise<Reader | undefined> {
    const { store } = this.#holdings
    const name = this.#holdings.nameOf(run, file)
    const stored = await store.stat(name).catch(explain)
    if (stored?.size !== size) return
    const read = store.open(name)
    return (start, end) => read(start, end).catch(explain)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    this.#stopTimer?.()
    if (this.#isOfPool) await removeAll(this.#holdings).catch(this.#report)
  }
}
