// A download that has begun must arrive whole, though its run is reset, expires or is replaced, or its
// server closes. Any process may be the one that removes it, so a reader leaves a mark in the store.
import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { RunName } from '../store/run-store.js'
import { READER } from './entries.js'
import { storeFailure } from './file-store.js'
import type { Holdings } from './holdings.js'

/** How much is read from the store at once. */
const PIECE = 2 ** 20
/** A reader renews its mark this often at least, while it moves. */
const RENEW_MS = 2000

/** The downloads that one handler is sending. */
export class Readers {
  readonly #holdings: Holdings
  readonly #finished: (run: RunName) => Promise<void>
  /** When any of them last took a piece. */
  #movedAt = 0
  #count = 0

  /** @param finished Called when a reader's mark has gone. */
  constructor(holdings: Holdings, finished: (run: RunName) => Promise<void>) {
    this.#holdings = holdings
    this.#finished = finished
  }

  /** Gives these bytes of a run's download. */
  async bodyOf(run: RunName, file: string, start: number, end: number): Promise<BodyInit> {
    const { store, scope } = this.#holdings
    const read = store.open(this.#holdings.nameOf(run, file))
    if (end - start <= PIECE) return read(start, end)

    const mark = this.#holdings.nameOf(run, READER + randomBytes(8).toString('hex'))
    await store.create(mark)
    let markedAt = performance.now()
    let at = start
    let isThrough = false
    let reading: Promise<unknown> | undefined
    let finishing: Promise<void> | undefined
    const next = async () => {
      this.#movedAt = performance.now()
      if (this.#movedAt - markedAt > Math.min(RENEW_MS, scope.uploadMs / 4)) {
        markedAt = this.#movedAt
        await store.create(mark)
      }
      const from = at
      at = Math.min(at + PIECE, end)
      return read(from, at)
    }
    const removeMark = async () => {
      // A read that is under way may be renewing it.
      await Promise.allSettled([reading])
      await store.remove(mark).catch((error: Error) => scope.failed(error))
      await this.#finished(run)
      this.#count--
    }
    const finish = () => void (finishing ??= removeMark())
    this.#count++
    return new ReadableStream<Uint8Array>({
      async pull(controller) {
        if (isThrough) {
          controller.close()
          return finish()
        }
        const bytes = await (reading = next()).catch((error: Error) => {
          scope.failed(error)
          finish()
          throw storeFailure(error)
        })
        if (finishing) return
        controller.enqueue(bytes)
        isThrough = at === end
        // The HTTP server asks for this only once it has written the last bytes, and an exit is safe.
        if (isThrough) controller.enqueue(new Uint8Array())
      },
      cancel: finish,
    })
  }

  /** Resolves once all have ended, or have stood still for `stillMs`, or after `ms`. */
  async drain(stillMs: number, ms: number): Promise<void> {
    const deadline = performance.now() + ms
    while (this.#count && performance.now() < Math.min(this.#movedAt + stillMs, deadline)) {
      await sleep(20)
    }
  }
}
