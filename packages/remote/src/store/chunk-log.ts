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
  #chunks: Encoded[] = []
  /** The number of the first that is still here. */
  #first = 0

  add(chunk: Encoded): void {
    this.#chunks.push(chunk)
    this.size += sizeOfChunk(chunk)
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

  /** Gives the size that it has freed. */
  dropBefore(number: number): number {
    const dropped = this.#chunks.splice(0, Math.max(0, number - this.#first))
    const freed = dropped.reduce((sum, chunk) => sum + sizeOfChunk(chunk), 0)
    this.#first += dropped.length
    this.size -= freed
    return freed
  }
}
