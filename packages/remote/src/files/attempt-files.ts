import type { FileRequest } from '@meanwhile/core/internal'
import { randomBytes } from 'node:crypto'
import type { FilesOrder, RunName } from '../store/run-store.js'
import type { End, StoredDownload } from '../wire/messages.js'
import { UPLOAD } from './entries.js'
import { storeFailure, type Reader } from './file-store.js'
import type { Holdings } from './holdings.js'

/** A download goes to the store in pieces of this size. Each is an object in S3. */
const PIECE = 8e6
/** Its size is counted against its owner at these steps, and at its end. */
const COUNT_EVERY = 64e6

/** The download that is being written. */
interface Writing {
  readonly file: string
  readonly waiting: Uint8Array[]
  size: number
  stored: number
  counted: number
}

/** The files of one attempt at a run: it reads the upload for the job, and stores the job's downloads. */
export class AttemptFiles {
  readonly downloads: StoredDownload[] = []
  readonly #holdings: Holdings
  readonly #run: RunName
  readonly #attempt: number
  readonly #order: FilesOrder
  #read: Reader | undefined
  #writing: Writing | undefined
  /** How many downloads it has begun. */
  #begun = 0
  /** Settles when the writes so far have. */
  #written: Promise<unknown> = Promise.resolve()

  constructor(holdings: Holdings, run: RunName, attempt: number, order: FilesOrder) {
    this.#holdings = holdings
    this.#run = run
    this.#attempt = attempt
    this.#order = order
  }

  get #uploadName() {
    return this.#holdings.nameOf(this.#run, UPLOAD, this.#order.upload?.size)
  }

  async serve(request: FileRequest): Promise<unknown> {
    try {
      if (request.type === 'read') {
        this.#read ??= this.#holdings.store.open(this.#uploadName)
        return await this.#read(request.start, request.end)
      }
      const writing = request.type === 'write' ? this.#write(request.bytes) : this.#close(request)
      this.#written = Promise.allSettled([writing])
      return await writing
    } catch (error) {
      throw storeFailure(error)
    }
  }

  async #begin(): Promise<Writing> {
    const isFirst = ++this.#begun === 1
    // A sweep claims it too, so the run need not fail for this.
    if (isFirst) this.#holdings.claim(this.#run).catch(() => {})
    // A worker that died has left its own. One that only seemed dead must not remove a later attempt's.
    if (isFirst && this.#attempt > 1) await this.#remove((file) => parseInt(file) < this.#attempt)
    const file = `${this.#attempt}-${randomBytes(12).toString('hex')}`
    await this.#holdings.store.create(this.#holdings.nameOf(this.#run, file))
    return { file, waiting: [], size: 0, stored: 0, counted: 0 }
  }

  async #write(bytes: Uint8Array) {
    const writing = (this.#writing ??= await this.#begin())
    writing.waiting.push(bytes)
    writing.size += bytes.length
    const isDue = writing.size - writing.counted >= COUNT_EVERY
    if (isDue || writing.size > this.#order.limits.files) await this.#count(writing)
    if (writing.size - writing.stored >= PIECE) await this.#store(writing)
  }

  async #close({ name, mediaType }: FileRequest & { type: 'close' }) {
    const writing = this.#writing ?? (await this.#begin())
    this.#writing = undefined
    await this.#count(writing)
    await this.#store(writing)
    this.downloads.push({ file: writing.file, name, type: mediaType, size: writing.size })
    return writing.file
  }

  async #count(writing: Writing) {
    const { file, size, counted } = writing
    const holdings = this.#holdings
    if (size === counted) return
    await holdings.reserve(this.#run, file, size, this.#order.limits)
    if (counted) await holdings.store.remove(holdings.nameOf(this.#run, file, counted))
    writing.counted = size
  }

  async #store(writing: Writing) {
    const { file, waiting, stored, size } = writing
    const name = this.#holdings.nameOf(this.#run, file)
    if (waiting.length) await this.#holdings.store.append(name, stored, waiting.splice(0))
    writing.stored = size
  }

  async #remove(isUnwanted: (file: string) => boolean) {
    for (const { file, name } of await this.#holdings.ofRun(this.#run)) {
      if (isUnwanted(file)) await this.#holdings.store.remove(name)
    }
  }

  /**
   * Removes what is not needed once the attempt is over. It never rejects, since a sweep does what is left.
   *
   * @param end The run's, if it is to have no other attempt.
   */
  async tidy(end?: End): Promise<void> {
    const isKept = (file: string) => end?.downloads?.some((each) => each.file === file)
    const areAllKept = this.#attempt === 1 && this.#begun === (end?.downloads?.length ?? 0)
    try {
      await this.#written
      this.#writing = undefined
      if (end && this.#order.upload) await this.#holdings.store.remove(this.#uploadName)
      if (areAllKept) return
      await this.#remove((file) => parseInt(file) <= this.#attempt && !isKept(file))
    } catch (error) {
      this.#holdings.scope.failed(error as Error)
    }
  }
}
