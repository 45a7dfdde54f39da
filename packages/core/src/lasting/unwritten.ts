import type { Save } from '../protocol/saves.js'
import type { Stored } from '../saves/attempt.js'
import { weigh } from '../values/weigh.js'
import { isSameData } from './same-data.js'
import type { Tables } from './tables.js'
import type { RunRecord } from './format.js'

/** A job is held once chunks of this size wait to be stored. Each counts for `CHUNK_BYTES` more. */
const LEAD = 1_000_000
const CHUNK_BYTES = 100

/** The chunks and the save of one attempt, on their way to IndexedDB. */
export class Unwritten {
  #chunks: unknown[] = []
  #size = 0
  /** How many chunks are stored, covered by a save or not. */
  #count: number
  /** The latest, and how many of `#chunks` came before it. That is below 0 if later ones are stored already. */
  #save: { save: Save; covered: number } | undefined
  #storedSave: Save | undefined
  #commits: Stored[] = []
  /** The commits of the write that is under way. */
  #writing: Stored[] = []
  #hold: { promise: Promise<void>; release: () => void } | undefined
  #isClosed = false

  constructor({ chunks }: RunRecord, save: Save | undefined) {
    this.#count = chunks
    this.#storedSave = save
  }

  /** Gives a promise if the job is too far ahead. */
  addChunk(value: unknown): Promise<void> | undefined {
    if (this.#isClosed) return
    this.#chunks.push(value)
    this.#size += CHUNK_BYTES + weigh(value, LEAD)
    if (this.#size > LEAD && !this.#hold) {
      let release!: () => void
      this.#hold = { promise: new Promise((resolve) => (release = resolve)), release }
    }
    return this.#hold?.promise
  }

  addSave(save: Save, chunksAfter: number, stored: Stored | undefined): void {
    if (this.#isClosed) return stored?.(false)
    this.#save = { save, covered: this.#chunks.length - chunksAfter }
    if (stored) this.#commits.push(stored)
  }

  /** Stores all that waits. A reader gets what the save covers, or all of it if the run ends with this. */
  async writeTo(tables: Tables, record: RunRecord, isLast: boolean): Promise<void> {
    const chunks = this.#chunks.splice(0)
    const isLate = (this.#save?.covered ?? 0) < 0
    const put = (list: unknown[]) => {
      this.#count += list.length
      if (list.length) tables.putValue(record.id, this.#count, list, 'chunks')
    }
    if (this.#save) {
      const { save, covered } = this.#save
      const coveredCount = this.#count + covered
      put(chunks.splice(0, covered))
      tables.putValue(record.id, 'save', save)
      const isRepeated = record.deaths > 0 && isSameData(save, this.#storedSave)
      if (!isRepeated || record.chunks < coveredCount) record.deaths = 0
      record.hasSave = true
      record.chunks = coveredCount
      this.#storedSave = save
      this.#save = undefined
    }
    put(chunks)
    if (isLast || !record.hasSave) record.chunks = this.#count
    this.#writing = this.#commits.splice(0)
    this.#release()
    if (isLate) await tables.splitChunks(record.id, record.chunks)
  }

  /** The write is stored. */
  confirm(): void {
    for (const tell of this.#writing.splice(0)) tell(true)
  }

  /** Nothing more will be stored. */
  close(): void {
    this.#isClosed = true
    this.#chunks = []
    for (const tell of [...this.#writing.splice(0), ...this.#commits.splice(0)]) tell(false)
    this.#release()
  }

  #release() {
    this.#size = 0
    this.#hold?.release()
    this.#hold = undefined
  }
}
