// The files of an input whose bytes come in pieces.
import { invalid, placeOf, rebuild, storedFile, type SealedFile } from '@meanwhile/core/internal'

const readTooSoon = () =>
  invalid("A file's bytes", 'read by the job. A schema sees only its name, type and size')

/** Makes the Files that a schema sees. */
export class UploadedFiles {
  /** That of all of them, one after another. */
  readonly size: number = 0
  #reject!: (error: Error) => void
  /** Rejects if the schema reads a file. The read itself never ends, since Zod would leave its rejection unhandled. */
  readonly misread = new Promise<never>((_, reject) => (this.#reject = reject))
  readonly #starts: number[] = []
  readonly #sizes: number[]

  /** Throws if these are no sizes. */
  constructor(sizes: unknown[]) {
    this.#sizes = sizes as number[]
    for (const size of this.#sizes) {
      if (!Number.isSafeInteger(size) || size < 0) throw new TypeError()
      this.#starts.push(this.size)
      this.size += size
    }
    if (this.size >= 1e15) throw new TypeError()
  }

  /** @param empty A real one with no bytes, so that its name and type are as the platform makes them. */
  file(index: number, empty: Partial<File> & Blob): Blob {
    const { type, name, lastModified } = empty
    const place = { start: this.#starts[index]!, size: this.#sizes[index]! }
    const read = () => new Promise<never>(() => this.#reject(readTooSoon()))
    return storedFile({ ...place, type, name, lastModified }, read)
  }
}

/** Gives the input as it can go to a thread or to Redis. It has no `seal` if the schema has kept no file. */
export function sealFiles(value: unknown): { input: unknown; seal: string | undefined } {
  const seal = crypto.randomUUID()
  const sealed = new Map<unknown, SealedFile>()
  const input = rebuild(value, (part) => {
    const place = placeOf(part)
    if (place && !sealed.has(part)) sealed.set(part, { ...place, seal })
    return sealed.get(part) ?? part
  })
  return { input, seal: sealed.size ? seal : undefined }
}
