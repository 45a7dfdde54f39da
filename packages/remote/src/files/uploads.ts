import { MeanwhileError } from '@meanwhile/core'
import type { RunName } from '../store/run-store.js'
import { runLost } from '../wire/failures.js'
import { LEAST_PIECE } from '../wire/messages.js'
import { UPLOAD } from './entries.js'
import { sizeOf } from './file-store.js'
import type { Holdings, OwnerLimits } from './holdings.js'

/** The files of a run's input, one after another. `size` is that of them all. */
export interface Upload extends RunName {
  readonly size: number
}

const badPiece = (message: string) => new MeanwhileError('BAD_REQUEST', message)

/** Takes uploads, piece by piece. All that it knows is in the store, so any server can take any piece. */
export class Uploads {
  readonly #holdings: Holdings
  /** By run, the end of the work on its upload in this process. */
  readonly #busy = new Map<string, Promise<unknown>>()

  constructor(holdings: Holdings) {
    this.#holdings = holdings
  }

  #nameOf(upload: Upload) {
    return this.#holdings.nameOf(upload, UPLOAD, upload.size)
  }

  /** Gives how many bytes are stored. If it is new, it first reserves room for all. */
  async begin(upload: Upload, limits: OwnerLimits): Promise<number> {
    const stored = await this.#holdings.store.stat(this.#nameOf(upload))
    if (stored) return stored.size
    await this.#holdings.claim(upload)
    await this.#holdings.reserve(upload, UPLOAD, upload.size, limits)
    return 0
  }

  /** Gives how many bytes are stored after this piece. One that comes twice is stored once. */
  add(upload: Upload, at: number, bytes: Uint8Array[]): Promise<number> {
    return this.#inTurn(upload, () => this.#add(upload, at, bytes))
  }

  /** It waits for a piece that is being stored, which in S3 would bring the upload back. */
  release(run: RunName): Promise<void> {
    return this.#inTurn(run, () => this.#holdings.release(run))
  }

  #inTurn<Result>(run: RunName, work: () => Promise<Result>) {
    const name = this.#holdings.nameOf(run, UPLOAD)
    const working = (this.#busy.get(name)?.then(work, work) ?? work()).finally(() => {
      if (this.#busy.get(name) === working) this.#busy.delete(name)
    })
    this.#busy.set(name, working)
    return working
  }

  async #add(upload: Upload, at: number, bytes: Uint8Array[]) {
    const { store } = this.#holdings
    const name = this.#nameOf(upload)
    const end = at + sizeOf(bytes)
    const stored = (await store.stat(name))?.size
    if (stored === undefined) {
      throw runLost(
        'The server does not have this upload. It has expired, its size is wrong, or the server has restarted or does not share its store.',
      )
    }
    if (end > upload.size) throw badPiece(`The upload is over its ${upload.size} bytes.`)
    if (at > stored) throw badPiece(`The upload lacks its bytes from ${stored} to ${at}.`)
    if (end < upload.size && end - at < LEAST_PIECE) {
      throw badPiece(`Only the last piece may be under ${LEAST_PIECE} bytes.`)
    }
    if (at === stored) {
      await store.append(name, at, bytes)
      return end
    }
    const known = await store.open(name)(at, Math.min(end, stored))
    if (Buffer.concat(bytes, known.length).equals(known)) return stored
    throw badPiece(`The piece at ${at} came twice, with other bytes.`)
  }
}
