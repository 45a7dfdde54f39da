import type { Encoded } from '../wire/messages.js'
import { sizeOfText } from './text-size.js'

/** What a chunk counts for besides its text, so that a log of tiny ones is bounded too. */
const OVERHEAD = 100
/** About how much one read gives. */
const PIECE = 256_000

export const sizeOfChunk = (chunk: Encoded) => sizeOfText(chunk) + OVERHEAD

/** A run's chunks, numbered from 0. */
export class ChunkLog {
  size = 0
  /** The size of those that no save covers. It is undefined for a job without a save point. */
  unsavedSize: number | undefined
  #chunks: Encoded[] = []
  /** The number of the first that is still here. */
  #first = 0
  /** The size of the chunks of earlier attempts, which are kept elsewhere. */
  #earlierSize = 0

  /** How many there have been. */
  get count(): number {
    return this.#first + this.#chunks.length
  }

  /** The size of those that a reader may have. */
  get readableSize(): number {
    return this.size - (this.unsavedSize ?? 0)
  }

  /** For a resumed run, before its first chunk. */
  goOnFrom(count: number, size: number): void {
    this.#first = count
    this.#earlierSize = size
    this.size = size
    this.unsavedSize = 0
  }

  add(chunk: Encoded): void {
    const size = sizeOfChunk(chunk)
    this.#chunks.push(chunk)
    this.size += size
    if (this.unsavedSize !== undefined) this.unsavedSize += size
  }

  /** For a save that covers all but the last few. Gives how many it covers. */
  cover(chunksAfter: number): number {
    const covered = this.count - chunksAfter
    this.unsavedSize = this.slice(covered, Infinity).reduce(
      (sum, chunk) => sum + sizeOfChunk(chunk),
      0,
    )
    return covered
  }

  /** A late request may ask for chunks that its caller has taken since, and those are left out. */
  read(wanted: number): { from: number; chunks: Encoded[]; hasMore: boolean } {
    const from = Math.max(wanted, this.#first)
    const start = from - this.#first
    let end = start
    for (let size = 0; size < PIECE && end < this.#chunks.length; end++) {
      size += sizeOfChunk(this.#chunks[end]!)
    }
    return { from, chunks: this.#chunks.slice(start, end), hasMore: end < this.#chunks.length }
  }

  slice(from: number, to: number): Encoded[] {
    return this.#chunks.slice(from - this.#first, to - this.#first)
  }

  /** Gives the size that it has freed. */
  dropBefore(number: number): number {
    if (number < this.#first) return 0
    const dropped = this.#chunks.splice(0, number - this.#first)
    const freed = dropped.reduce((sum, chunk) => sum + sizeOfChunk(chunk), this.#earlierSize)
    this.#earlierSize = 0
    this.#first += dropped.length
    this.size -= freed
    return freed
  }
}
